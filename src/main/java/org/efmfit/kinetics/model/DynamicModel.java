package org.efmfit.kinetics.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the cells and the chemistry do in a culture, whether it was fitted or read. Immutable.
 *
 * <p>Laws are evaluated at a <em>point</em>. Its slots hold the states, the inputs, the culture's
 * age, and then the value of each rule, which may use the slots before its own.
 */
public final class DynamicModel {
  /** What feeds and flows do to a state. */
  public enum Carried {
    /** It stays in a renewal, and leaves with the bleed. */
    CELLS,
    /** It goes with the medium. */
    SOLUTE,
    /** Nothing. Only such a state may be negative. */
    FIXED
  }

  /** A concentration that changes with time. */
  public record State(String id, Carried carried) {}

  /** Each state changes by its coefficient times the law. */
  public record Reaction(String id, double[] stoichiometry, Law law) {}

  private record Scaled(Law law, double factor) implements Law {
    @Override
    public double rate(double[] point) {
      return factor * law.rate(point);
    }

    @Override
    public void addGradient(double[] point, double times, double[] gradient) {
      law.addGradient(point, times * factor, gradient);
    }
  }

  private final List<State> states;
  private final List<String> inputs;
  private final List<Law> rules;
  private final List<Reaction> reactions;
  private final double[] stops;

  // The same again as arrays, since a search spends its time here.
  private final Law[] laws;
  private final int[][] touched;
  private final double[][] coefficients;
  private final double[] floors;

  /** The stops are ascending ages that no step may pass over, because a law may switch there. */
  public DynamicModel(
      List<State> states,
      List<String> inputs,
      List<Law> rules,
      List<Reaction> reactions,
      double[] stops) {
    this.states = List.copyOf(states);
    this.inputs = List.copyOf(inputs);
    this.rules = List.copyOf(rules);
    this.reactions = List.copyOf(reactions);
    this.stops = stops.clone();
    laws = reactions.stream().map(Reaction::law).toArray(Law[]::new);
    touched = new int[laws.length][];
    coefficients = new double[laws.length][];
    for (int j = 0; j < laws.length; j++) {
      double[] all = reactions.get(j).stoichiometry();
      touched[j] = IntStream.range(0, all.length).filter(a -> all[a] != 0).toArray();
      coefficients[j] = Arrays.stream(touched[j]).mapToDouble(a -> all[a]).toArray();
    }
    floors =
        states.stream()
            .mapToDouble(state -> state.carried() == Carried.FIXED ? Double.NEGATIVE_INFINITY : 0)
            .toArray();
  }

  public List<State> states() {
    return states;
  }

  public List<String> inputs() {
    return inputs;
  }

  public List<Law> rules() {
    return rules;
  }

  public List<Reaction> reactions() {
    return reactions;
  }

  public double[] stops() {
    return stops.clone();
  }

  /** The same states and inputs, with other rules and reactions. */
  public DynamicModel with(List<Law> otherRules, List<Reaction> others) {
    return new DynamicModel(states, inputs, otherRules, others, stops);
  }

  /** With the rates of its first reactions times e to these powers. */
  public DynamicModel scaled(double[] logs) {
    List<Reaction> all = new ArrayList<>(reactions);
    for (int j = 0; j < logs.length; j++) {
      Reaction own = all.get(j);
      all.set(j, new Reaction(own.id, own.stoichiometry, new Scaled(own.law, Math.exp(logs[j]))));
    }
    return logs.length == 0 ? this : with(rules, all);
  }

  public int ageSlot() {
    return floors.length + inputs.size();
  }

  /** The length of a point. */
  public int slots() {
    return ageSlot() + 1 + rules.size();
  }

  /** The point at some states, inputs and age. */
  public double[] point(double[] concentrations, double[] inputValues, double age) {
    double[] point = new double[slots()];
    System.arraycopy(inputValues, 0, point, floors.length, inputs.size());
    move(point, concentrations, age);
    return point;
  }

  /** The point whose states, inputs and age are those of another, which may lack the rules. */
  public double[] completed(double[] known) {
    double[] point = Arrays.copyOf(known, slots());
    move(point, known, known[ageSlot()]);
    return point;
  }

  /** Moves a point to other states and another age. Laws see no concentration below 0. */
  public void move(double[] point, double[] concentrations, double age) {
    for (int a = 0; a < floors.length; a++) {
      point[a] = concentrations[a] < floors[a] ? floors[a] : concentrations[a];
    }
    int slot = ageSlot();
    point[slot] = age;
    for (int r = 0; r < rules.size(); r++) {
      point[slot + 1 + r] = rules.get(r).rate(point);
    }
  }

  /** Each reaction's rate per volume. */
  public double[] rates(double[] point) {
    double[] rates = new double[laws.length];
    for (int j = 0; j < rates.length; j++) {
      rates[j] = laws[j].rate(point);
    }
    return rates;
  }

  /** Adds what the reactions do to each state per time. */
  public void addChange(double[] point, double[] change) {
    for (int j = 0; j < laws.length; j++) {
      add(j, laws[j].rate(point), change);
    }
  }

  private void add(int reaction, double rate, double[] change) {
    int[] where = touched[reaction];
    double[] amounts = coefficients[reaction];
    for (int k = 0; k < where.length; k++) {
      change[where[k]] += rate * amounts[k];
    }
  }

  /**
   * Fills one row for each slot with the derivatives of all changes by that slot, rules included.
   * An infinite one, as that of a root at 0, counts as 0.
   */
  public void jacobian(double[] point, double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
    double[] gradient = new double[point.length];
    for (int j = 0; j < laws.length; j++) {
      laws[j].addGradient(point, 1, gradient);
      for (int slot = 0; slot < gradient.length; slot++) {
        if (gradient[slot] != 0 && Double.isFinite(gradient[slot])) {
          add(j, gradient[slot], rows[slot]);
        }
        gradient[slot] = 0;
      }
    }
    for (int own = point.length - 1; own > ageSlot(); own--) {
      rules.get(own - ageSlot() - 1).addGradient(point, 1, gradient);
      for (int slot = 0; slot < own; slot++) {
        Vectors.add(rows[slot], Double.isFinite(gradient[slot]) ? gradient[slot] : 0, rows[own]);
        gradient[slot] = 0;
      }
    }
  }
}
