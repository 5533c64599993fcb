package org.efmfit.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.efmfit.network.DisplayNames;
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
      labels.put(label.getKey(), DisplayNames.tidy(label.getValue()));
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
      String name = DisplayNames.tidy(fit.labels().getOrDefault(id, id));
      String other = firstWithName.putIfAbsent(name, id);
      if (other != null) {
        labels.put(other, name + " [" + other + "]");
        labels.put(id, name + " [" + id + "]");
      }
    }
  }

  /** The name of an id, or the id if it has none. */
  public String of(String id) {
    return labels.getOrDefault(id, id);
  }
}
