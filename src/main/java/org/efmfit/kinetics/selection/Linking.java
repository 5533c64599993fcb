package org.efmfit.kinetics.selection;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.efmfit.base.Input;
import org.efmfit.base.Notices;
import org.efmfit.base.Options;
import org.efmfit.culture.Analyte;
import org.efmfit.culture.CultureTable;
import org.efmfit.culture.estimate.Snapshot;
import org.efmfit.diagnostic.DiagnosticCode;
import org.efmfit.flux.problem.ConditionProblem;
import org.efmfit.flux.problem.Experiment;
import org.efmfit.flux.problem.MeasuredRate;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.network.Network;
import org.efmfit.network.SparseVector;
import org.efmfit.rates.Condition;
import org.efmfit.rates.Measurement;
import org.efmfit.rates.RateOptions;
import org.efmfit.rates.Target;
import org.efmfit.rates.match.Masses;
import org.efmfit.rates.match.MatchedRates;
import org.efmfit.rates.match.RateMatcher;
import org.efmfit.rates.match.RateSource;
import org.efmfit.rates.names.Proteins;
import org.efmfit.rates.names.RateName;
import org.efmfit.solver.master.FitRow;
import org.efmfit.solver.master.Problem;

/** Ties the columns of cultures to a network, so that their rates can be fitted. */
final class Linking {
  private static final String GROWTH = "growth rate";

  /** No rate counts as more exact than this share of its analyte's large one. */
  private static final double FINEST = 0.01;

  /** In mM. That is 30 g/L of an antibody. */
  private static final double MOST_PROTEIN = 0.2;

  private final List<String> names = new ArrayList<>();
  private final Map<Integer, Target> targets = new TreeMap<>();

  /** What turns an analyte's rate into the network's. */
  private final double[] factors;

  private final Scales scales;

  private double gramsOfBiomass = Double.NaN;

  Linking(Network network, Observations seen, Snapshot typical, Options options, Notices notices) {
    List<Analyte> analytes = seen.table.analytes();
    scales = seen.scales;
    factors = new double[scales.width()];
    analytes.forEach(analyte -> names.add(name(network, analyte, names.isEmpty())));
    MatchedRates matched =
        match(
            network,
            names,
            a -> a == Analyte.BIOMASS || typical.rates()[a] > typical.sd()[a],
            options);
    // The unit of the biomass is settled here, and a column that the network lacks is still fitted.
    matched.diagnostics().stream()
        .filter(
            said ->
                !said.is(DiagnosticCode.BIOMASS_UNITS) && !said.is(DiagnosticCode.UNMATCHED_ROW))
        .forEach(notices::add);
    Set<String> lacking = new LinkedHashSet<>(names.subList(1, names.size()));
    for (Measurement row : matched.conditions().get(0).measurements()) {
      int a = names.indexOf(row.name());
      lacking.remove(row.name());
      double grams = Masses.gramsPerUnit(network, row.target()).orElse(Double.NaN);
      gramsOfBiomass = a == Analyte.BIOMASS ? grams : gramsOfBiomass;
      double moles = a == Analyte.BIOMASS ? 1 : moles(analytes.get(a), a, grams);
      if (moles > 0) {
        int traded =
            row.target().kind() == Target.Kind.REACTION
                ? network.exchangedSpecies(row.target().index())
                : -1;
        targets.put(a, row.target());
        // A concentration rises with the outflow, whichever way its exchange is written.
        boolean inward = traded >= 0 && network.outflow(traded).get(row.target().index()) < 0;
        factors[a] = moles * Math.abs(row.mean()) * (inward ? -1 : 1);
      } else {
        notices.warn(
            DiagnosticCode.NOT_MOLAR,
            "These are not in moles, so no mode can trade them: {}. State the unit, and for a mass give --molar-mass.",
            row.name());
      }
    }
    for (String name : lacking) {
      notices.warn(
          DiagnosticCode.UNMATCHED_ROW,
          "The network lacks {}, so no mode trades that. It is fitted by laws of its own.",
          name);
    }
  }

  /** The mM in one of an analyte's units; NaN if that is not known. No titre is in mM unsaid. */
  private double moles(Analyte analyte, int state, double grams) {
    return switch (analyte.unit().kind()) {
      case MOLAR -> 1;
      case MASS -> 1 / grams;
      case UNSTATED ->
          scales.variable(state).role() == Variable.Role.PRODUCT
                  && scales.size(state) > MOST_PROTEIN
              ? Double.NaN
              : 1;
      default -> Double.NaN;
    };
  }

  private static String name(Network network, Analyte analyte, boolean biomass) {
    int species = network.speciesIndex(analyte.name());
    boolean own =
        !biomass
            || RateName.of(analyte.name()).isGrowth()
            || (species >= 0 && network.isExternal(species));
    return own ? analyte.name() : GROWTH;
  }

  /** The matching gets signs to check, and shows a map's factors on them. */
  private static MatchedRates match(
      Network network, List<String> names, IntPredicate rises, Options options) {
    List<RateSource.Row> rows = new ArrayList<>();
    for (String name : names) {
      double[] sign = {rises.test(rows.size()) ? 1 : -1};
      rows.add(
          new RateSource.Row(
              Condition.DEFAULT,
              name,
              sign,
              Double.NaN,
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY));
    }
    Input map = options.find(RateOptions.MAP);
    return RateMatcher.match(
        RateSource.of(rows),
        network,
        map == null ? Options.NONE : Options.NONE.with(RateOptions.MAP, map));
  }

  /** Tells whether a column is a protein product, by its name or by the network. */
  static Predicate<String> products(Network network, CultureTable table, Options options) {
    List<String> names = new ArrayList<>();
    table.analytes().forEach(analyte -> names.add(name(network, analyte, names.isEmpty())));
    Set<String> proteins =
        match(network, names, a -> true, options).conditions().get(0).measurements().stream()
            .filter(row -> Masses.isProtein(network, row.target()))
            .map(Measurement::name)
            .collect(Collectors.toSet());
    return name -> proteins.contains(name) || Proteins.isNamed(name);
  }

  /** The grams in one unit of the network's biomass; NaN if that is not known. */
  double gramsOfBiomass() {
    return gramsOfBiomass;
  }

  boolean has(int analyte) {
    return targets.containsKey(analyte);
  }

  /** Whether a state has any rate that the network knows. */
  boolean covers(Snapshot state) {
    return targets.keySet().stream().anyMatch(state::has);
  }

  /** A state's rates, with growth in the network's unit. A falling count is no growth. */
  Condition condition(String name, Snapshot state, double unit) {
    List<Measurement> rows = new ArrayList<>();
    targets.forEach(
        (a, target) -> {
          if (state.has(a)) {
            double per = a == Analyte.BIOMASS ? unit : 1;
            double rate = a == Analyte.BIOMASS ? Math.max(0, state.rates()[a]) : state.rates()[a];
            rows.add(
                new Measurement(
                    names.get(a),
                    target,
                    new double[] {factors[a] * per * rate},
                    Math.abs(factors[a])
                        * per
                        * Math.hypot(state.sd()[a], FINEST * scales.rate()[a]),
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY));
          }
        });
    return new Condition(name, List.of(name), rows);
  }

  /**
   * Rates in which one analyte is made (1) or taken up (−1), and nothing else that was measured
   * changes.
   */
  Problem alone(Problem problem, int analyte, int sign, double unit) {
    return problem.withTargets(
        problem.targets().stream()
            .map(
                row -> {
                  int a = names.indexOf(row.name());
                  double size = scales.rate()[a] * (a == Analyte.BIOMASS ? unit : 1);
                  return row.withValue(a == analyte ? sign * factors[a] * size : 0)
                      .withWeight(1 / Math.abs(factors[a] * size));
                })
            .toList());
  }

  /** Whether a row of a problem is that of growth. */
  boolean isGrowth(FitRow row) {
    return row.name().equals(names.get(Analyte.BIOMASS));
  }

  /** What a flux makes of each analyte. */
  double[] stoichiometry(SparseVector flux, Experiment experiment) {
    double[] made = new double[factors.length];
    for (ConditionProblem condition : experiment.conditions()) {
      for (MeasuredRate rate : condition.rates()) {
        int a = names.indexOf(rate.measurement().name());
        made[a] = rate.row().dot(flux) / factors[a];
      }
    }
    return made;
  }
}
