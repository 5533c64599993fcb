package org.efmfit.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.efmfit.network.Formula;
import org.efmfit.network.Ids;
import org.efmfit.result.Assessment;
import org.efmfit.result.ConditionFit;
import org.efmfit.result.Fit;
import org.efmfit.result.WeightedMode;

/** What to call each id. Metabolites that share a name are told apart by their ids. */
public final class Labels {
  private final Map<String, String> labels = new HashMap<>();

  /** The names of a fit. */
  public Labels(Fit fit) {
    for (Map.Entry<String, String> label : fit.labels().entrySet()) {
      labels.put(label.getKey(), tidy(label.getValue()));
    }
    Set<String> traded = new HashSet<>();
    for (WeightedMode mode : fit.modes()) {
      traded.addAll(mode.macroReaction().coefficients().keySet());
    }
    for (ConditionFit condition : fit.conditions()) {
      for (Assessment.UnmeasuredExchange exchange : condition.assessment().unmeasured()) {
        traded.add(exchange.id());
      }
    }
    Map<String, String> firstWithName = new HashMap<>();
    for (String id : traded) {
      String name = tidy(fit.labels().getOrDefault(id, id));
      String other = firstWithName.putIfAbsent(name, id);
      if (other != null) {
        labels.put(other, name + " [" + other + "]");
        labels.put(id, name + " [" + id + "]");
      }
    }
  }

  /**
   * A name without what tools have added to it. Older COBRA files spell names like ids ({@code
   * M_D_Glucose_C6H12O6}), and BiGG ends many in their formula ({@code Choline C5H14NO}).
   */
  public static String tidy(String name) {
    String bare = Ids.withoutPrefix(name);
    if (bare.length() == name.length() || name.contains(" ")) {
      return withoutFormula(name);
    }
    int last = bare.lastIndexOf('_');
    if (name.startsWith("M_") && last > 0 && isFormula(bare.substring(last + 1))) {
      bare = bare.substring(0, last);
    }
    String words = " " + bare.replace("__", "_").replace('_', ' ');
    return words.replace(" D ", " D-").replace(" L ", " L-").strip();
  }

  /** Only an organic formula or a repetition goes, so that vitamin B12 keeps its name. */
  private static String withoutFormula(String name) {
    int space = name.lastIndexOf(' ');
    if (space <= 0) {
      return name;
    }
    String first = name.substring(0, space);
    String last = name.substring(space + 1);
    boolean organic =
        last.length() > 2
            && last.charAt(0) == 'C'
            && Character.isDigit(last.charAt(1))
            && Formula.atoms(last, "H").orElse(0) > 0;
    return organic || (last.equals(first) && isFormula(last)) ? first : name;
  }

  private static boolean isFormula(String text) {
    return Formula.atoms(text, "C").isPresent();
  }

  /** The name of an id, or the id if it has none. */
  public String of(String id) {
    return labels.getOrDefault(id, id);
  }
}
