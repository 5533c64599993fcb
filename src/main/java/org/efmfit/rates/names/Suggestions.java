package org.efmfit.rates.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.efmfit.network.Biomass;
import org.efmfit.network.Ids;
import org.efmfit.network.Network;
import org.efmfit.network.Reaction;
import org.efmfit.network.Species;
import org.efmfit.table.CellText;

/** Suggests what a name that matches nothing may have been meant as. */
public final class Suggestions {
  private static final int MOST = 3;

  private record Spelling(String key, String id, boolean inside) {}

  private record Near(Spelling spelling, int distance) {}

  private final Network network;
  private final List<Spelling> spellings = new ArrayList<>();

  Suggestions(Network network, Metabolites metabolites) {
    this.network = network;
    for (Reaction reaction : network.reactions()) {
      spellings.add(new Spelling(key(reaction.id()), reaction.id(), false));
    }
    for (int i = 0; i < network.species().size(); i++) {
      Species species = network.species().get(i);
      for (String key :
          List.of(
              key(species.id()), Chemical.ofId(species).base(), Chemical.ofName(species).base())) {
        spellings.add(new Spelling(key, species.id(), !metabolites.isEligible(i)));
      }
    }
  }

  private static String key(String id) {
    return CellText.key(Ids.decode(Ids.withoutPrefix(id)));
  }

  /** The ids within a few keystrokes, the nearest first. */
  List<String> of(String name) {
    List<Integer> growth = Biomass.speaksOfGrowth(name) ? Biomass.candidates(network) : List.of();
    if (!growth.isEmpty()) {
      return growth.stream().limit(MOST).map(j -> network.reactions().get(j).id()).toList();
    }
    String key = key(name);
    String base = Chemical.of(CellText.withoutUnit(name)).base();
    Compound compound = Compound.of(base);
    // A known word is no slip of the pen, and any three letters are near some others.
    int reach = compound == null ? Math.min(3, key.length() / 4) : 0;
    List<String> synonyms = compound == null ? List.of(base) : compound.names();
    List<Near> near = new ArrayList<>();
    for (Spelling spelling : spellings) {
      int distance = synonyms.contains(spelling.key()) ? 0 : distance(key, spelling.key(), reach);
      if (distance <= reach && !spelling.key().isEmpty()) {
        near.add(new Near(spelling, distance));
      }
    }
    near.sort(Comparator.comparingInt(Near::distance).thenComparing(n -> n.spelling().inside()));
    return near.stream().map(n -> n.spelling().id()).distinct().limit(MOST).toList();
  }

  /** Those of any words that are within a few keystrokes of a name, the nearest first. */
  public static List<String> among(Collection<String> words, String name) {
    String key = key(name);
    int reach = Math.max(1, Math.min(3, key.length() / 3));
    List<Near> near = new ArrayList<>();
    for (String word : words) {
      int distance = distance(key, key(word), reach);
      if (distance <= reach) {
        near.add(new Near(new Spelling(key(word), word, false), distance));
      }
    }
    near.sort(Comparator.comparingInt(Near::distance));
    return near.stream().map(n -> n.spelling().id()).distinct().limit(MOST).toList();
  }

  /** Levenshtein's distance, or some number above the reach if it is. */
  private static int distance(String first, String second, int reach) {
    if (Math.abs(first.length() - second.length()) > reach) {
      return reach + 1;
    }
    char[] a = first.toCharArray();
    char[] b = second.toCharArray();
    int[] row = new int[b.length + 1];
    for (int k = 0; k < row.length; k++) {
      row[k] = k;
    }
    for (int i = 1; i <= a.length; i++) {
      int diagonal = row[0];
      row[0] = i;
      int least = i;
      for (int k = 1; k < row.length; k++) {
        int replace = diagonal + (a[i - 1] == b[k - 1] ? 0 : 1);
        diagonal = row[k];
        row[k] = Math.min(replace, Math.min(row[k], row[k - 1]) + 1);
        least = Math.min(least, row[k]);
      }
      if (least > reach) {
        return least;
      }
    }
    return row[b.length];
  }
}
