package org.efmfit.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds small networks for tests from equations. */
public final class Networks {
  private Networks() {}

  /**
   * Reads lines such as {@code "r1: 2 A + $B -> C"}. The arrow is {@code ->}, {@code <-} or {@code
   * <->}; a dollar sign marks a boundary species; {@code [lower,upper]} at the end states bounds,
   * which then decide the direction.
   */
  public static Network of(String... equations) {
    List<Species> species = new ArrayList<>();
    List<Reaction> reactions = new ArrayList<>();
    Map<String, Integer> positions = new HashMap<>();
    for (String equation : equations) {
      String[] words = equation.trim().split("\\s+");
      Map<Integer, Double> column = new HashMap<>();
      Direction direction = Direction.CLOSED;
      double[] bounds = {Double.NaN, Double.NaN};
      double side = -1;
      double amount = 1;
      for (String word : List.of(words).subList(1, words.length)) {
        if (word.matches("<->|->|<-")) {
          direction = Direction.of(word.endsWith(">"), word.startsWith("<"));
          side = 1;
        } else if (word.startsWith("[")) {
          String[] ends = word.substring(1, word.length() - 1).split(",");
          bounds = new double[] {Double.parseDouble(ends[0]), Double.parseDouble(ends[1])};
          direction = Direction.of(bounds[1] > 0, bounds[0] < 0);
        } else if (Character.isDigit(word.charAt(0))) {
          amount = Double.parseDouble(word);
        } else if (!word.equals("+")) {
          String id = word.replace("$", "");
          if (positions.putIfAbsent(id, species.size()) == null) {
            species.add(new Species(id, "", "c", word.startsWith("$"), ""));
          }
          column.merge(positions.get(id), side * amount, Double::sum);
          amount = 1;
        }
      }
      String id = words[0].replace(":", "");
      reactions.add(new Reaction(id, "", SparseVector.of(column), direction, bounds[0], bounds[1]));
    }
    return of(species, reactions);
  }

  /** A network with nothing but its species and reactions. */
  public static Network of(List<Species> species, List<Reaction> reactions) {
    return new Network(
        new Network.Description("test", "", "", Map.of("c", ""), List.of(), Identifiers.NONE),
        species,
        reactions);
  }
}
