package org.efmfit.rates.names;

import java.util.List;
import org.efmfit.rates.Target;
import org.jspecify.annotations.Nullable;

/**
 * What a name was found to mean.
 *
 * @param target null if nothing fits, or if several fit equally well
 * @param others the ids that fit equally well if there is no target, else those that a rule passed
 *     over
 * @param flow -1 if the name speaks of uptake, 1 if of secretion, else 0
 */
public record Match(@Nullable Target target, Rule rule, List<String> others, int flow) {
  /** Nothing fits. */
  public static final Match NONE = new Match(null, Rule.NONE, List.of(), 0);

  /** The ways in which a name can match. */
  public enum Rule {
    ID("id"),
    PREFIX("id without prefix"),
    SPELLING("id in another spelling"),
    GROWTH("biomass reaction"),
    NAME("name in the model"),
    COMMON_NAME("common name"),
    IDENTIFIER("database identifier"),
    MAP("map"),
    NONE("not in the model");

    private final String words;

    Rule(String words) {
      this.words = words;
    }

    /** For people to read. */
    public String words() {
      return words;
    }

    /** Whether the user named the target beyond doubt. */
    public boolean isExact() {
      return this == ID || this == PREFIX || this == MAP;
    }
  }

  /** The only target, or a tie between several. */
  static Match among(List<Target> targets, Rule rule) {
    if (targets.size() == 1) {
      return new Match(targets.get(0), rule, List.of(), 0);
    }
    return targets.isEmpty()
        ? NONE
        : new Match(null, rule, targets.stream().map(Target::id).toList(), 0);
  }

  /** Whether the name means something in the model, be it one thing or several. */
  public boolean isFound() {
    return rule != Rule.NONE;
  }
}
