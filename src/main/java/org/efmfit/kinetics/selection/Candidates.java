package org.efmfit.kinetics.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.efmfit.base.Deadline;
import org.efmfit.base.Notices;
import org.efmfit.base.Options;
import org.efmfit.culture.Analyte;
import org.efmfit.culture.CultureOptions;
import org.efmfit.culture.CultureTable;
import org.efmfit.culture.estimate.Snapshot;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.diagnostic.DiagnosticCode;
import org.efmfit.diagnostic.InputException;
import org.efmfit.flux.assessment.Assessor;
import org.efmfit.flux.choice.Chooser;
import org.efmfit.flux.enumeration.Enumeration;
import org.efmfit.flux.problem.Experiment;
import org.efmfit.flux.problem.ModeList;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.law.Candidate;
import org.efmfit.kinetics.law.Candidate.Nature;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.kinetics.model.Vectors;
import org.efmfit.network.Network;
import org.efmfit.network.SparseVector;
import org.efmfit.rates.Condition;
import org.efmfit.result.WeightedMode;
import org.efmfit.solver.SolverContext;
import org.efmfit.solver.cone.FluxSpace;
import org.efmfit.solver.cone.Mode;
import org.efmfit.solver.fit.LimitConflictException;
import org.efmfit.solver.fit.Solution;
import org.efmfit.solver.fit.Solver;
import org.efmfit.solver.master.ModeWeights;
import org.efmfit.solver.master.Problem;

/**
 * The reactions that a culture model is selected from: the modes of the plausible fits to the
 * cultures' rates and to each uptake and product alone, a small network's other modes, death, and
 * what no mode can do.
 */
public final class Candidates {
  /** As many states are fitted as make so many reactions in all, within the limits below. */
  private static final int WORK = 40_000;

  private static final int FEWEST_STATES = 6;
  private static final int MOST_STATES = 24;

  private static final int MOST_MODES = 160;

  /** Up to this size a network's modes are listed in no time. */
  private static final int SMALL_NETWORK = 40;

  /** A coefficient this much smaller than a mode's largest is what rounding left of a 0. */
  private static final double ROUNDING = 1e-10;

  /** No assay tells two modes apart whose directions agree to this cosine. */
  private static final double SAME = 0.99995;

  /** Under a time limit, the share of the time that the modes may take. */
  private static final double TIME_SHARE = 0.4;

  /** Whether the deadline left the search for modes alone. */
  public final boolean complete;

  final List<Candidate> all = new ArrayList<>();

  /** The decays that the user gave. */
  final List<ProductLaw> given = new ArrayList<>();

  final Parameters.UnitPrior unit;
  final Biology biology;
  private final Scales scales;
  private final Linking linking;

  /** The options are those of the cultures and of the fit. */
  public Candidates(
      Network network,
      Observations seen,
      Options ofCultures,
      Options options,
      SolverContext whole,
      Notices notices) {
    scales = seen.scales;
    biology = new Biology(scales, seen.table, options.get(KineticOptions.LIFT));
    SolverContext run =
        new SolverContext(
            whole.engines(),
            Deadline.after(TIME_SHARE * whole.deadline().remaining(), whole.deadline()::cancelled),
            whole.observer());
    TypicalRates rates = new TypicalRates(seen);
    Snapshot typical = rates.mean();
    linking = new Linking(network, seen, typical, ofCultures, notices);
    if (!linking.covers(typical)) {
      throw InputException.in(
          seen.table.source(),
          "no column that the model knows was measured often enough for a rate.");
    }
    Problem problem =
        experiment(
                network,
                List.of(linking.condition("typical", typical, 1)),
                options,
                run,
                new Notices())
            .problems()
            .get(0);
    unit =
        BiomassUnit.of(
            options.find(KineticOptions.BIOMASS_UNIT),
            ofCultures.has(CultureOptions.CELL_MASS),
            seen,
            biology,
            problem,
            linking,
            run,
            notices);
    List<Condition> conditions = new ArrayList<>();
    int count =
        Math.max(
            FEWEST_STATES, Math.min(MOST_STATES, WORK / Math.max(1, network.reactions().size())));
    for (Snapshot state : rates.varied(count)) {
      if (linking.covers(state)) {
        conditions.add(linking.condition("state " + (conditions.size() + 1), state, unit.usual()));
      }
    }
    Experiment experiment = experiment(network, conditions, options, run, notices);
    // Cells often take up again what they released, which their net rates seldom show.
    List<Problem> problems = new ArrayList<>(experiment.problems());
    IntStream.range(1, scales.width())
        .filter(linking::has)
        .boxed()
        .sorted(Comparator.comparingDouble(a -> -scales.size(a)))
        .limit(count)
        .forEach(a -> problems.add(linking.alone(problems.get(0), a, -1, unit.usual())));
    // In a fit of all rates, a product is made of whatever happens to be left over.
    IntStream.range(0, scales.width())
        .filter(a -> linking.has(a) && scales.variable(a).role() == Variable.Role.PRODUCT)
        .forEach(a -> problems.add(linking.alone(problems.get(0), a, 1, unit.usual())));
    addModes(experiment, fits(problems, experiment, run, notices), run);
    complete = !run.deadline().passed();
    if (!complete) {
      notices.add(Assessor.unfinished("The whole set of modes", run));
    }
    addSingles(seen.table);
    addDecays(seen.table);
  }

  /** Tells, by its name, whether a column of a table is a protein product. */
  public static Predicate<String> products(Network network, CultureTable table, Options options) {
    return Linking.products(network, table, options);
  }

  /** With the rounding mended that would block a measured rate. */
  private static Experiment experiment(
      Network network,
      List<Condition> conditions,
      Options options,
      SolverContext run,
      Notices notices) {
    Experiment experiment = Experiment.of(network, conditions, options, run, notices);
    try (Solver solver = new Solver(experiment.problems(), run)) {
      return experiment.unblocked(solver, run, notices).orElse(experiment);
    }
  }

  private static List<ModeWeights> fits(
      List<Problem> problems, Experiment experiment, SolverContext run, Notices notices) {
    List<ModeWeights> fits = new ArrayList<>();
    try (Chooser chooser = new Chooser(experiment.problems(), experiment.options(), run, notices)) {
      for (Problem problem : problems) {
        Solution optimum = chooser.solver().solve(problem);
        Optional<Solution> chosen =
            optimum.proven() ? chooser.choose(problem, optimum) : Optional.empty();
        if (chosen.isEmpty() && !run.deadline().passed()) {
          notices.add(
              Diagnostic.warning(
                  DiagnosticCode.CHOICE_FAILED,
                  "The plausible fit was not found for some of the rates, so some modes may make no"
                      + " biological sense inside the cell."));
        }
        fits.add(chosen.orElse(optimum).modeWeights());
      }
    } catch (LimitConflictException conflict) {
      throw new InputException(
          "No steady state of the network meets " + conflict.getMessage() + ".", conflict);
    }
    return fits;
  }

  /** Those that explain most come first. */
  private void addModes(Experiment experiment, List<ModeWeights> fits, SolverContext run) {
    Map<Mode, Double> importance = new LinkedHashMap<>();
    for (ModeWeights fit : fits) {
      fit.weights()
          .forEach(
              (mode, weight) -> {
                double[] made = linking.stoichiometry(mode.flux(), experiment);
                made[Analyte.BIOMASS] /= unit.usual();
                Arrays.setAll(made, a -> made[a] / scales.rate()[a]);
                importance.merge(mode, weight * Math.sqrt(Vectors.dot(made, made)), Double::sum);
              });
    }
    List<Mode> modes = new ArrayList<>(importance.keySet());
    modes.sort(
        Comparator.comparingDouble(mode -> -importance.getOrDefault(mode, 0.0).floatValue()));
    modes.addAll(others(experiment, modes, run));
    ModeList list = new ModeList(experiment.network(), List.of());
    for (int k = 0; k < modes.size() && all.size() < MOST_MODES; k++) {
      SparseVector flux = modes.get(k).flux();
      WeightedMode described = list.describe(all.size(), modes.get(k), 0);
      double size = described.fluxes().values().stream().mapToDouble(Math::abs).max().orElseThrow();
      double[] made = linking.stoichiometry(flux, experiment);
      Arrays.setAll(
          made,
          a -> Math.abs(made[a]) > ROUNDING * flux.maxAbs() ? made[a] * size / flux.maxAbs() : 0);
      Candidate mode = new Candidate(described.id(), Nature.MODE, made, Analyte.BIOMASS, described);
      if (Vectors.dot(made, made) > 0
          && biology.allows(made)
          && all.stream().noneMatch(other -> isSame(other, mode))) {
        all.add(mode);
      }
    }
  }

  /** A small network's modes, shortest first, that take up nothing which the fits did without. */
  private static List<Mode> others(Experiment experiment, List<Mode> fitted, SolverContext run) {
    if (experiment.network().reactions().size() > SMALL_NETWORK) {
      return List.of();
    }
    ModeList list = new ModeList(experiment.network(), List.of());
    Function<Mode, List<String>> substrates =
        mode ->
            list.describe(0, mode, 0).macroReaction().coefficients().entrySet().stream()
                .filter(term -> term.getValue() < 0)
                .map(Map.Entry::getKey)
                .toList();
    Set<String> taken = new HashSet<>();
    fitted.forEach(mode -> taken.addAll(substrates.apply(mode)));
    try {
      return Enumeration.list(
              FluxSpace.union(experiment.problems().stream().map(Problem::space).toList()),
              10L * MOST_MODES,
              run.deadline(),
              0)
          .stream()
          .filter(mode -> taken.containsAll(substrates.apply(mode)))
          .sorted(Comparator.comparingInt(mode -> mode.flux().size()))
          .toList();
    } catch (InputException tooMany) {
      return List.of();
    }
  }

  private boolean isSame(Candidate first, Candidate second) {
    return IntStream.range(0, scales.width()).allMatch(a -> first.consumes(a) == second.consumes(a))
        && first.likeness(second, unit.usual(), scales) > SAME;
  }

  /** Death, which may have two causes, and each change that no mode makes. */
  private void addSingles(CultureTable table) {
    int dead = table.analytes().size() < scales.width() ? table.analytes().size() : -1;
    for (int cause = 0; cause < 2; cause++) {
      all.add(
          new Candidate(
              "death", Nature.DEATH, conversion(Analyte.BIOMASS, dead), Analyte.BIOMASS, null));
    }
    if (dead >= 0) {
      all.add(new Candidate("lysis", Nature.DECAY, conversion(dead, -1), dead, null));
    }
    for (int a = 0; a < table.analytes().size(); a++) {
      int analyte = a;
      for (int sign : new int[] {1, -1}) {
        double[] change = sign > 0 ? conversion(-1, a) : conversion(a, -1);
        if (biology.allows(change)
            && all.stream().noneMatch(other -> other.stoichiometry()[analyte] * sign > 0)) {
          String id =
              a == Analyte.BIOMASS
                  ? "growth"
                  : (sign > 0 ? "release_" : "uptake_") + scales.variable(a).name();
          all.add(new Candidate(id, Nature.UNBALANCED, change, Analyte.BIOMASS, null));
        }
      }
    }
  }

  /** Those that were given. Otherwise glutamine may decay, as it does in any warm medium. */
  private void addDecays(CultureTable table) {
    for (CultureTable.Decay decay : table.decays()) {
      given.add(
          new ProductLaw(
              decay(Nature.GIVEN, decay.analyte(), decay.product()), decay.constant(), List.of()));
    }
    int glutamine = biology.find("glutamine");
    if (glutamine >= 0 && table.decayOf(glutamine) == 0 && linking.has(glutamine)) {
      int ammonium = Math.max(biology.find("ammonium"), biology.find("ammonia"));
      all.add(decay(Nature.DECAY, glutamine, linking.has(ammonium) ? ammonium : -1));
    }
  }

  private Candidate decay(Nature nature, int from, int to) {
    return new Candidate(
        "decay_" + scales.variable(from).name(), nature, conversion(from, to), from, null);
  }

  /** One of a state becomes one of another. Either may be −1 for none. */
  private double[] conversion(int from, int to) {
    return IntStream.range(0, scales.width())
        .mapToDouble(a -> (a == to ? 1 : 0) - (a == from ? 1 : 0))
        .toArray();
  }
}
