package org.efmfit.kinetics.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.efmfit.base.Deadline;
import org.efmfit.base.Notices;
import org.efmfit.base.Options;
import org.efmfit.culture.Analyte;
import org.efmfit.culture.Culture;
import org.efmfit.culture.CultureTable;
import org.efmfit.culture.Reading;
import org.efmfit.culture.Stage;
import org.efmfit.culture.estimate.RateEstimation;
import org.efmfit.culture.estimate.Snapshot;
import org.efmfit.culture.estimate.VarianceModel;
import org.efmfit.diagnostic.DiagnosticCode;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.kinetics.simulation.Simulator;
import org.efmfit.kinetics.simulation.Starts;

/**
 * Cultures as evidence for laws: their concentrations, and the rates that were found in them. The
 * states are the table's analytes, and then the dead cells if they were measured.
 */
public final class Observations {
  /** With more states than this, a search fits no start but that of the biomass. */
  private static final int FEW_STATES = 12;

  /** A mean concentration of 0 beside an uptake stands for about this share of the largest. */
  private static final double TRACE = 0.002;

  /** More points than this tell nothing new about a law's mean rate. */
  private static final int MOST_SEEN = 160;

  /** A model that needs more steps for a culture is too stiff to be fitted, or has run away. */
  private static final int MOST_STEPS = 1500;

  /** The integrator's errors are far below its tolerance, and these far below an assay's. */
  private static final double SEARCHING = 2e-3;

  private static final double FINISHING = 1e-4;

  /**
   * Errors are weighed against a state's range, which counts as this share of its size at least.
   */
  private static final double NARROWEST = 0.2;

  /** Under a time limit, the share of the time that the rates may take. */
  private static final double TIME_SHARE = 0.2;

  public final CultureTable table;
  public final ModelInputs inputs;

  /** In the model's states and inputs, as measured. */
  public final List<Culture> cultures;

  public final Scales scales;
  public final double gramsPerLitre;

  /** What the assays' errors are known to be, for each state. */
  public final List<VarianceModel> errors;

  private final List<Culture> thinned;

  /** For each culture. Phases have the better rates, and intervals the sharper concentrations. */
  private final List<List<Snapshot>> phases;

  private final List<List<Snapshot>> intervals;

  /** The test tells, by its name, whether an analyte is a protein product. */
  public Observations(
      CultureTable table,
      Options options,
      Predicate<String> isProduct,
      Deadline deadline,
      Notices notices) {
    this.table = table;
    RateEstimation estimation =
        new RateEstimation(
            table, options, Deadline.after(TIME_SHARE * deadline.remaining(), deadline::cancelled));
    // What is not in moles is left out of the modes only, which Linking says.
    estimation.diagnostics().stream()
        .filter(said -> !said.is(DiagnosticCode.NOT_MOLAR))
        .forEach(notices::add);
    inputs = new ModelInputs(table, notices);
    boolean counted = table.cultures().stream().anyMatch(culture -> !culture.dead().isEmpty());
    cultures =
        estimation.cultures().stream()
            .map(
                culture ->
                    culture
                        .withReadings(with(culture.readings(), counted, culture.dead()))
                        .withPlan(inputs.plan(culture)))
            .toList();
    thinned = cultures.stream().map(Thinning::of).toList();
    VarianceModel ofCells = estimation.errors().get(Analyte.BIOMASS);
    errors = with(estimation.errors(), counted, ofCells.estimatedAnew());
    gramsPerLitre = estimation.gramsPerLitre();
    phases = estimation.snapshots(false);
    intervals = estimation.snapshots(true);
    scales = scales(variables(isProduct));
  }

  private static <T> List<T> with(List<T> all, boolean wanted, T last) {
    return wanted ? Stream.concat(all.stream(), Stream.of(last)).toList() : all;
  }

  private List<Variable> variables(Predicate<String> isProduct) {
    List<Variable> variables = new ArrayList<>();
    for (int a = 0; a < errors.size(); a++) {
      int state = a;
      boolean dead = a == table.analytes().size();
      String name = dead ? "dead" : table.analytes().get(a).name();
      DoubleSummaryStatistics range =
          cultures.stream()
              .flatMap(culture -> culture.readings().get(state).stream())
              .mapToDouble(Reading::value)
              .summaryStatistics();
      Variable.Role role = isProduct.test(name) ? Variable.Role.PRODUCT : Variable.Role.SPECIES;
      variables.add(
          new Variable(
              name,
              a == Analyte.BIOMASS ? Variable.Role.BIOMASS : dead ? Variable.Role.DEAD : role,
              range.getCount() > 0 ? range.getMin() : 0,
              range.getMax() > 0 ? range.getMax() : 1,
              0,
              0));
    }
    variables.addAll(inputs.variables());
    return variables;
  }

  private Scales scales(List<Variable> variables) {
    double[] rate = new double[errors.size()];
    for (int a = 0; a < rate.length; a++) {
      int state = a;
      rate[a] =
          intervals.stream()
              .flatMap(List::stream)
              .filter(snapshot -> state < snapshot.rates().length && snapshot.has(state))
              .mapToDouble(
                  snapshot -> {
                    double size = Math.abs(snapshot.rates()[state]);
                    return Math.max(size - 2 * snapshot.sd()[state], size / 10);
                  })
              .filter(size -> size > 0)
              .max()
              .orElse(variables.get(a).high() / variables.get(0).high() * (a == 0 ? 1 : rate[0]));
    }
    double longest =
        cultures.stream().mapToDouble(culture -> culture.end() - culture.start()).max().orElse(0);
    // Cells in a steady state have no age, and forget their start in a few doublings.
    boolean ages = cultures.stream().noneMatch(Culture::isSteadyState);
    variables.add(
        new Variable(
            "age", Variable.Role.AGE, 0, longest > 0 ? longest : 5 / rate[0], 0, ages ? 2 : 1));
    Scales sizes = new Scales(variables, rate, List.of());
    List<double[]> all =
        IntStream.range(0, cultures.size())
            .boxed()
            .flatMap(c -> intervals.get(c).stream().map(state -> point(c, state, sizes)))
            .toList();
    int count = Math.min(all.size(), MOST_SEEN);
    return new Scales(
        variables,
        rate,
        IntStream.range(0, count).mapToObj(k -> all.get(k * all.size() / count)).toList());
  }

  /** A snapshot's point, with half the largest for what was not measured. */
  private double[] point(int culture, Snapshot state, Scales sizes) {
    double[] point = new double[sizes.variables().size()];
    for (int a = 0; a < sizes.width(); a++) {
      double known = a < state.concentrations().length ? state.concentrations()[a] : 0;
      point[a] = Double.isNaN(known) ? sizes.size(a) / 2 : Math.max(known, TRACE * sizes.size(a));
    }
    double middle = (state.from() + state.to()) / 2;
    List<Stage> stages = thinned.get(culture).stages();
    double[] set =
        stages.stream()
            .filter(stage -> stage.to() > middle)
            .findFirst()
            .orElse(stages.get(0))
            .inputs();
    System.arraycopy(set, 0, point, sizes.width(), set.length);
    point[sizes.ageSlot()] = middle - cultures.get(culture).start();
    return point;
  }

  /** The phases of all cultures, or their intervals. */
  public List<Snapshot> snapshots(boolean fine) {
    return (fine ? intervals : phases).stream().flatMap(List::stream).toList();
  }

  /** The rates of a culture that is a steady state. */
  public Snapshot steadyState(int culture) {
    return phases.get(culture).get(0);
  }

  /** The point of a culture that is a steady state. */
  public double[] steadyPoint(int culture) {
    return point(culture, steadyState(culture), scales);
  }

  /** A culture with its dense columns averaged. */
  public Culture thinned(int culture) {
    return thinned.get(culture);
  }

  /** Against some cultures' rates. */
  public Calibration rates(List<Integer> chosen, Effort effort) {
    return calibration(chosen.stream().map(c -> rates(c, intervals.get(c))).toList(), effort);
  }

  private Evidence rates(int culture, List<Snapshot> states) {
    return new RateEvidence(
        states, states.stream().map(state -> point(culture, state, scales)).toList());
  }

  /** Against some cultures themselves. The last fit is finer, and lets every start move. */
  public Calibration courses(List<Integer> chosen, boolean last, Effort effort) {
    Simulator simulator = new Simulator(sizes(), last ? FINISHING : SEARCHING, MOST_STEPS);
    double[] roughest = new double[scales.width()];
    Arrays.setAll(
        roughest,
        a ->
            last || a == Analyte.BIOMASS || scales.width() <= FEW_STATES
                ? roughestStart(a, chosen)
                : 0);
    return calibration(
        chosen.stream()
            .map(
                c ->
                    cultures.get(c).isSteadyState()
                        ? rates(c, phases.get(c))
                        : new CourseEvidence(thinned.get(c), start(c), errors, simulator, roughest))
            .toList(),
        effort);
  }

  /**
   * The assay cannot scatter much more than the measured starts of a state do, in shares of them.
   */
  private double roughestStart(int state, List<Integer> chosen) {
    double[] logs =
        chosen.stream()
            .flatMapToDouble(c -> first(c, state).stream())
            .filter(value -> value > 0)
            .map(Math::log)
            .toArray();
    double mean = Arrays.stream(logs).average().orElse(0);
    double variance =
        Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum() / (logs.length - 1);
    return logs.length < 2
        ? CourseEvidence.ROUGHEST_START
        : Math.min(
            CourseEvidence.ROUGHEST_START, Math.sqrt(variance) * (1 + 1.0 / (logs.length - 1)));
  }

  private Calibration calibration(List<Evidence> evidence, Effort effort) {
    double[] ranges = sizes();
    Arrays.setAll(
        ranges,
        a -> Math.max(NARROWEST * ranges[a], ranges[a] - Math.max(0, scales.variable(a).low())));
    return new Calibration(evidence, ranges, scales.rate(), 0, effort);
  }

  /** The largest value of each state. */
  public double[] sizes() {
    return IntStream.range(0, scales.width()).mapToDouble(scales::size).toArray();
  }

  /** A culture's first values, and for what it never measured the mean of the others'. */
  public double[] start(int culture) {
    return IntStream.range(0, scales.width())
        .mapToDouble(
            a ->
                first(culture, a)
                    .orElseGet(
                        () ->
                            IntStream.range(0, cultures.size())
                                .boxed()
                                .flatMapToDouble(other -> first(other, a).stream())
                                .average()
                                .orElse(0)))
        .toArray();
  }

  private OptionalDouble first(int culture, int state) {
    return DoubleStream.of(Starts.earliest(thinned.get(culture).readings().get(state)))
        .filter(Double::isFinite)
        .findFirst();
  }
}
