package org.efmfit.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.efmfit.base.Notices;
import org.efmfit.table.unit.Unit;

/** Users' text, made fit for comparing and for messages. */
public final class CellText {
  /** No name or number is longer, so the rest of a cell is never needed. */
  private static final int LONGEST_CELL = 1000;

  private static final int LONGEST_UNIT = 50;
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;
  private static final char ESCAPE = 0x1b;

  private CellText() {}

  /** The text on one line, without invisible characters, colour codes or stray spaces. */
  public static String tidy(String raw) {
    String text = raw.strip();
    boolean plain = text.length() <= LONGEST_CELL;
    for (int k = 0; plain && k < text.length(); k++) {
      plain = text.charAt(k) >= ' ' && text.charAt(k) <= '~';
    }
    if (plain) {
      return text;
    }
    StringBuilder tidy = new StringBuilder();
    int at = 0;
    while (at < text.length() && tidy.length() < LONGEST_CELL) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == ESCAPE && text.startsWith("[", at)) {
        while (at < text.length() && !Character.isLetter(text.charAt(at))) {
          at++;
        }
        at++;
      } else if (Character.isSpaceChar(c) || Character.isISOControl(c)) {
        tidy.append(' ');
      } else if (isVisible(c)) {
        tidy.appendCodePoint(c);
      }
    }
    tidy.append(at < text.length() ? "…" : "");
    return Normalizer.normalize(tidy, Normalizer.Form.NFC).strip();
  }

  private static boolean isVisible(int c) {
    int type = Character.getType(c);
    return type != Character.FORMAT && type != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }

  /** The runs of letters and digits, in lower case. Subscripts count as digits. */
  public static List<String> words(String text) {
    char[] signs = folded(text);
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int k = 0; k <= signs.length; k++) {
      if (k == signs.length || signs[k] == ' ') {
        if (k > start) {
          words.add(new String(signs, start, k - start));
        }
        start = k + 1;
      }
    }
    return words;
  }

  /** The letters and digits alone, in lower case. */
  public static String key(String text) {
    return new String(folded(text)).replace(" ", "");
  }

  /**
   * In lower case, with a space for what is no letter or digit. Every id of a model passes here.
   */
  private static char[] folded(String text) {
    char[] signs = text.toLowerCase(Locale.ROOT).toCharArray();
    for (int k = 0; k < signs.length; k++) {
      char c = signs[k];
      if ((c < 'a' || c > 'z') && (c < '0' || c > '9')) {
        signs[k] =
            c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : Character.isLetterOrDigit(c) ? c : ' ';
      }
    }
    return signs;
  }

  /** Whether a text reads as a unit, such as {@code mmol/gDW/h} or {@code (h-1)}. */
  public static boolean isUnit(String text) {
    List<String> words = words(text);
    boolean quotient = text.contains("/") || text.contains("⁻¹") || words.contains("per");
    boolean bracketed = text.startsWith("(") || text.startsWith("[");
    for (int k = 0; k < words.size(); k++) {
      String word = words.get(k);
      if (List.of(
              "h", "hr", "hour", "d", "day", "min", "s", "l", "g", "gdw", "gdcw", "cell", "cells")
          .contains(word)) {
        boolean inverse = text.contains("-1") || text.contains("−1") || text.contains("–1");
        if (quotient
            || (inverse && !word.equals("day") && (bracketed || (k == 0 && words.size() == 2)))) {
          return true;
        }
      } else if ((word.endsWith("mol") && word.length() <= 5) || word.equals("mm")) {
        return true;
      }
    }
    return isSpecificRate(text);
  }

  /** Few texts have a quotient's marks, and the others are spared the parser. */
  private static boolean isSpecificRate(String text) {
    return (text.contains("1") || text.contains("¹") || text.contains("/") || text.contains("per"))
        && Unit.isSpecificRate(text);
  }

  /** The text without a unit at its end, be it in brackets or after a comma or a space. */
  public static String withoutUnit(String text) {
    for (int k = Math.max(1, text.length() - LONGEST_UNIT); k < text.length(); k++) {
      char c = text.charAt(k);
      if (c != '(' && c != '[' && c != ',' && c != ' ') {
        continue;
      }
      int end = c == '(' ? text.indexOf(')', k) : c == '[' ? text.indexOf(']', k) : -1;
      end = end >= 0 ? end : text.indexOf(' ', k + 2);
      String start = text.substring(k, end < 0 ? text.length() : end);
      boolean closed =
          c == ' ' || c == ',' || end < 0 || end == text.length() - 1 || start.lastIndexOf(c) > 0;
      if ((closed && isUnit(start)) || isSpecificRate(text.substring(k))) {
        return text.substring(0, k).strip();
      }
    }
    return text;
  }

  /** Whether a text fits a pattern in which {@code *} stands for any run, in any letter case. */
  public static boolean fits(String pattern, String text) {
    String[] pieces = pattern.toLowerCase(Locale.ROOT).split("\\*", -1);
    String lower = text.toLowerCase(Locale.ROOT);
    if (pieces.length == 1 || !lower.startsWith(pieces[0])) {
      return lower.equals(pieces[0]) && pieces.length == 1;
    }
    int at = pieces[0].length();
    for (int k = 1; k < pieces.length - 1; k++) {
      at = lower.indexOf(pieces[k], at);
      if (at < 0) {
        return false;
      }
      at += pieces[k].length();
    }
    String last = pieces[pieces.length - 1];
    return lower.length() - last.length() >= at && lower.endsWith(last);
  }

  /** The text in quotes, shortened if it is long. */
  public static String quote(String text) {
    String tidy = tidy(text);
    if (tidy.codePointCount(0, tidy.length()) > LONGEST_QUOTE) {
      tidy = tidy.substring(0, tidy.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    return "\"" + tidy + "\"";
  }

  /** Items as a phrase such as {@code a, b and c}, with the end of a long list counted. */
  public static String list(List<String> items) {
    return Notices.inProse(items, LONGEST_LIST);
  }
}
