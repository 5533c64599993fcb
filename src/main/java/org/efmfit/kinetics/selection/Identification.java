package org.efmfit.kinetics.selection;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.efmfit.base.Options;
import org.efmfit.diagnostic.InputException;
import org.efmfit.flux.choice.ChoiceOptions;
import org.efmfit.kinetics.calibration.Calibration;
import org.efmfit.kinetics.calibration.Effort;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.RunVariation;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.ProductLaw;
import org.jspecify.annotations.Nullable;

/**
 * Finds laws for some cultures. They are first selected against the specific rates, which is cheap
 * and needs no good start, and then against the concentrations themselves.
 */
public final class Identification {
  /** The share of a budget that goes to the rates. */
  private static final double FOR_RATES = 0.2;

  /**
   * After this share of the rest, residuals that follow each other so closely show a lasting fault.
   */
  private static final double UNDECIDED = 0.5;

  private static final double LASTING = 0.25;

  /** The steps of a fit that is taken to its end. */
  private static final int LAST_STEPS = 12;

  /** Laws that run away are slowed by half so often, before they are given up. */
  private static final int HALVINGS = 10;

  private final Observations seen;
  private final Candidates candidates;
  private final TermRules rules;
  private final int mostModes;

  /**
   * What the laws leave unexplained, which says what counts as evidence.
   *
   * @param lasting whether residuals follow each other in time, so that no laws are the true ones
   * @param variation as for a {@link Calibration}
   */
  public record Misfit(boolean lasting, double variation) {
    /** Noise alone. */
    static final Misfit NONE = new Misfit(false, 0);

    /** What most of some searches found. */
    public static Misfit usual(List<Found> found) {
      return new Misfit(
          2 * found.stream().filter(one -> one.misfit.lasting).count() > found.size(),
          found.stream()
              .mapToDouble(one -> one.misfit.variation)
              .sorted()
              .skip(found.size() / 2)
              .findFirst()
              .orElse(0));
    }
  }

  /** Laws against some cultures, and their criterion there. */
  public record Found(Trial<Parameters> trial, double criterion, Misfit misfit) {
    public LawSet laws() {
      return trial.model().model();
    }
  }

  /**
   * How to search.
   *
   * @param budget in the units of {@link Effort}
   * @param restarts in vain, after which the search ends
   * @param misfit null if the search is to find out
   */
  public record Strategy(double budget, int restarts, long seed, @Nullable Misfit misfit) {}

  public Identification(Observations seen, Candidates candidates, Options options) {
    this.seen = seen;
    this.candidates = candidates;
    rules = new TermRules(options, seen, candidates);
    mostModes = options.get(ChoiceOptions.MAX_MODES);
  }

  /** Whether a term, or the correction, may depend on a slot. */
  public boolean mayAct(int slot) {
    return rules.mayAct(slot);
  }

  /** The required terms whose reactions a model lacks. */
  public List<String> unusedTerms(LawSet model) {
    return rules.unused(model);
  }

  /**
   * From nothing. With an odd seed, the rates select no terms but those of substrates and inputs.
   */
  public Found search(List<Integer> cultures, Strategy strategy, Effort effort) {
    SplittableRandom random = new SplittableRandom(strategy.seed);
    double limit = effort.spent() + strategy.budget;
    double unit = candidates.unit.usual();
    // Rates alone would trade the unit for waste, before the modes are settled.
    Parameters empty =
        new Parameters(
            new LawSet(seen.scales.frame(), candidates.given, unit),
            seen.scales,
            Parameters.UnitPrior.of(unit));
    Calibration rates = seen.rates(cultures, effort);
    LawSearch first =
        new LawSearch(
            rates,
            moves(List.of()),
            criterion(rates, false),
            seen.scales,
            start(rates, empty),
            FOR_RATES * strategy.budget,
            random);
    Trial<Parameters> rough = first.descend(true);
    LawSet laws = (strategy.seed % 2 == 0 ? first.descend(false) : rough).model().model();
    double share = strategy.misfit == null ? UNDECIDED : 1;
    Strategy next =
        new Strategy(
            share * (limit - effort.spent()),
            strategy.restarts,
            random.nextLong(),
            strategy.misfit);
    Found found = improve(cultures, laws, List.of(), next, effort);
    if (strategy.misfit == null) {
      Misfit misfit = misfit(found.trial);
      next =
          new Strategy(
              limit - effort.spent(),
              misfit.lasting ? strategy.restarts : 0,
              random.nextLong(),
              misfit);
      found = improve(cultures, found.laws(), List.of(), next, effort);
      // The terms that the variation was first blamed on are gone by now.
      found =
          misfit.variation > 0
              ? new Found(
                  found.trial,
                  found.criterion,
                  new Misfit(misfit.lasting, misfit(found.trial).variation))
              : found;
    }
    return found;
  }

  private static Misfit misfit(Trial<Parameters> trial) {
    Trial<Parameters> varied = RunVariation.estimated(trial);
    return new Misfit(varied.variances().correlation() > LASTING, varied.calibration().variation());
  }

  /** From some laws. Those of the others, which other searches found, are on offer. */
  public Found improve(
      List<Integer> cultures, LawSet from, List<LawSet> others, Strategy strategy, Effort effort) {
    Misfit misfit = Objects.requireNonNullElse(strategy.misfit, Misfit.NONE);
    Calibration courses = seen.courses(cultures, false, effort).varying(misfit.variation);
    Criterion criterion = criterion(courses, misfit.lasting);
    Trial<Parameters> best =
        new LawSearch(
                courses,
                moves(others),
                criterion,
                seen.scales,
                start(courses, parameters(from)),
                strategy.budget,
                new SplittableRandom(strategy.seed))
            .explore(strategy.restarts);
    return new Found(best, criterion.of(best), misfit);
  }

  /** The last fit. It is finer, lets every start move, and estimates the variation anew. */
  public Trial<Parameters> finish(List<Integer> cultures, Found found, Effort effort) {
    Calibration courses = seen.courses(cultures, true, effort).varying(found.misfit.variation);
    Trial<Parameters> trial = RunVariation.estimated(start(courses, parameters(found.laws())));
    return trial.calibration().settle(trial, LAST_STEPS);
  }

  /** The same laws, fitted to some cultures. */
  public Found refit(List<Integer> cultures, LawSet laws, Misfit misfit, Effort effort) {
    Calibration courses = seen.courses(cultures, false, effort).varying(misfit.variation);
    Trial<Parameters> trial = courses.settle(start(courses, parameters(laws)), LAST_STEPS);
    return new Found(trial, criterion(courses, misfit.lasting).of(trial), misfit);
  }

  private Parameters parameters(LawSet laws) {
    return new Parameters(laws, seen.scales, candidates.unit);
  }

  private Criterion criterion(Calibration calibration, boolean lenient) {
    return new Criterion(
        calibration.size(), candidates.all.size(), seen.scales, candidates.biology, lenient);
  }

  private Moves moves(List<LawSet> others) {
    List<ProductLaw> library = others.stream().flatMap(laws -> laws.selected().stream()).toList();
    return new Moves(candidates.all, rules, seen.scales, mostModes, library);
  }

  /** Laws that were never simulated in a culture may run away there. Slower ones do not. */
  private Trial<Parameters> start(Calibration calibration, Parameters from) {
    LawSet model = from.model();
    for (int halvings = 0; halvings <= HALVINGS + 1; halvings++) {
      Trial<Parameters> start = calibration.trial(from.of(model));
      if (start != null) {
        return start;
      }
      for (ProductLaw law : model.selected()) {
        model = model.exchanging(law, halvings < HALVINGS ? law.times(0.5) : null);
      }
    }
    throw InputException.in(
        seen.table.source(),
        "its flows are too fast for its times to be simulated. Check that both are in one unit of"
            + " time.");
  }
}
