package org.efmfit.sbml.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.efmfit.sbml.file.Literals;

/** Reads the {@code KEY: value} lines that models kept in their notes before fbc and RDF. */
public final class Notes {
  private static final String RESOLVER = "https://identifiers.org/";
  private static final List<String> NO_VALUE = List.of("", "na", "n/a", "none", "null", "nan", "-");
  private static final Pattern GENE_RULE =
      Pattern.compile(
          "gene[ _]?(association|reaction[ _]rule|rule)|gpr([ _]association)?|grrules?");

  private Notes() {}

  /** The value of the {@code FORMULA} line; empty if there is none. */
  public static String formula(String notes) {
    for (String line : entries(notes)) {
      if (key(line).equals("formula") && !value(line).isEmpty()) {
        return value(line);
      }
    }
    return "";
  }

  /** The value of the {@code GENE_ASSOCIATION} line, in any spelling; empty if there is none. */
  static String geneRule(String notes) {
    for (String line : entries(notes)) {
      String key = key(line);
      if (key.startsWith("g") && GENE_RULE.matcher(key).matches() && !value(line).isEmpty()) {
        return value(line);
      }
    }
    return "";
  }

  /** The KEGG, ChEBI and BiGG entries, as URIs. */
  public static List<String> identifiers(String notes) {
    List<String> uris = new ArrayList<>();
    for (String line : entries(notes)) {
      String key = key(line);
      if (key.startsWith("kegg") || key.startsWith("chebi") || key.startsWith("bigg")) {
        for (StringTokenizer ids = new StringTokenizer(value(line), " \t,;|[]'\"");
            ids.hasMoreTokens(); ) {
          String path = path(key, ids.nextToken());
          if (!path.isEmpty()) {
            uris.add(RESOLVER + path);
          }
        }
      }
    }
    return uris;
  }

  /** The lines that have a colon. Most are empty. */
  private static List<String> entries(String notes) {
    List<String> lines = new ArrayList<>();
    for (int colon = notes.indexOf(':'); colon >= 0; ) {
      int end = notes.indexOf('\n', colon);
      lines.add(
          notes.substring(notes.lastIndexOf('\n', colon) + 1, end < 0 ? notes.length() : end));
      colon = end < 0 ? -1 : notes.indexOf(':', end);
    }
    return lines;
  }

  private static String path(String key, String id) {
    if (key.startsWith("bigg")) {
      String kind = key.contains("reaction") ? "bigg.reaction/" : "bigg.metabolite/";
      return Literals.isId("_" + id) ? kind + id : "";
    }
    String bare = id.substring(id.lastIndexOf(':') + 1);
    if (key.startsWith("chebi")) {
      return isNumber(bare) ? "chebi/CHEBI:" + bare : "";
    }
    if (bare.length() != 6 || !isNumber(bare.substring(1))) {
      return "";
    }
    return switch (bare.charAt(0)) {
      case 'C' -> "kegg.compound/" + bare;
      case 'D' -> "kegg.drug/" + bare;
      case 'G' -> "kegg.glycan/" + bare;
      case 'R' -> "kegg.reaction/" + bare;
      default -> "";
    };
  }

  private static boolean isNumber(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static String key(String line) {
    return line.substring(0, line.indexOf(':')).strip().toLowerCase(Locale.ROOT);
  }

  private static String value(String line) {
    String value = line.substring(line.indexOf(':') + 1).strip();
    // Na is sodium, and NA is not.
    return NO_VALUE.contains(value.toLowerCase(Locale.ROOT)) && !value.equals("Na") ? "" : value;
  }
}
