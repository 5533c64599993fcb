package org.efmfit.kinetics.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.efmfit.kinetics.calibration.Calibration;
import org.efmfit.kinetics.calibration.Effort;
import org.efmfit.kinetics.calibration.Linearisation;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Term;
import org.jspecify.annotations.Nullable;

/**
 * Stepwise selection of reactions and terms. Moves are kept if, after a fit, they lower the {@link
 * Criterion}. Where none does, a part of the model is dropped at random and the search goes on.
 */
final class LawSearch {
  /** Steps of a move's fit, and the least fall of the criterion that counts. */
  private static final int STEPS = 6;

  private static final double BETTER = 0.5;

  /** So many moves are made at once at most. Prices are renewed after so many that failed. */
  private static final int MOST_AT_ONCE = 8;

  private static final int MOST_FAILED = 5;

  /** The score test is rough, so a move that is expected to cost this much is still tried. */
  private static final double DOUBTFUL = -6;

  /** A move that failed is tried again once the criterion has fallen by this, and this a datum. */
  private static final double PROGRESS = 20;

  private static final double PROGRESS_SHARE = 0.05;

  private final Calibration calibration;
  private final Moves moves;
  private final Criterion criterion;
  private final Scales scales;
  private final SplittableRandom random;
  private final Effort effort;
  private final double limit;

  /** The moves that failed, alone and in an exchange, with the criterion then. */
  private final Map<Move, Double> failed = new HashMap<>();

  private final Map<Move, Double> failedExchanges = new HashMap<>();

  /** The removals of a restart. They hold for one descent, or it would only undo them. */
  private final List<Move> barred = new ArrayList<>();

  private Trial<Parameters> current;
  private int atOnce = MOST_AT_ONCE / 2;

  /** Searches from a trial, until the effort has grown by the budget. */
  LawSearch(
      Calibration calibration,
      Moves moves,
      Criterion criterion,
      Scales scales,
      Trial<Parameters> start,
      double budget,
      SplittableRandom random) {
    this.calibration = calibration;
    this.moves = moves;
    this.criterion = criterion;
    this.scales = scales;
    this.random = random;
    effort = calibration.effort();
    limit = effort.spent() + budget;
    current = calibration.settle(start, 2 * STEPS);
  }

  private boolean goesOn() {
    // However short the time, a model gets its first reaction.
    return current.model().model().selected().isEmpty()
        || (effort.spent() < limit && !effort.isStopped());
  }

  /** Makes moves until none helps. */
  Trial<Parameters> descend(boolean plain) {
    return descend(plain, Double.POSITIVE_INFINITY);
  }

  /** Above the bar, the first round without a gain is the last. */
  private Trial<Parameters> descend(boolean plain, double bar) {
    int idle = 0;
    while (idle < (criterion.of(current) < bar ? 2 : 1) && goesOn()) {
      ScoreTest test = test(current, moves.additions(current.model().model(), plain));
      boolean moved =
          tryMoves(test) || (criterion.of(current) < bar && tryExchanges(test.ranked()));
      idle = moved ? 0 : idle + 1;
    }
    return current;
  }

  /** Of all removals, and of the best of some additions. */
  private ScoreTest test(Trial<Parameters> trial, List<Moves.Family> additions) {
    LawSet model = trial.model().model();
    Linearisation around = trial.around(trial.variances());
    Screening screening = new Screening(model, around, scales, criterion, effort, random);
    Predicate<Move> open = move -> isFresh(move, failed) && barred.stream().noneMatch(move::undoes);
    List<Offer> offers = new ArrayList<>(screening.best(additions, open));
    ScoreTest.removals(model, scales, screening).stream()
        .filter(offer -> additions.isEmpty() || open.test(offer.move()))
        .forEach(offers::add);
    return new ScoreTest(trial, around, offers);
  }

  /**
   * Descends again and again, each time from the best model less some part of it, until so many
   * restarts found nothing better.
   */
  Trial<Parameters> explore(int restarts) {
    dropInputs();
    Trial<Parameters> best = descend(false);
    for (int idle = 0; idle < restarts && goesOn(); idle++) {
      List<ScoreTest.Priced> removals = test(best, List.of()).ranked();
      LawSet model = best.model().model();
      failed.clear();
      failedExchanges.clear();
      barred.clear();
      for (int k = 0; k < 2 + idle / 2 % 3 && !removals.isEmpty(); k++) {
        Offer removal = removals.get(random.nextInt(removals.size())).offer();
        if (model.position(removal.old()) >= 0) {
          model = removal.applyTo(model);
          barred.add(removal.move());
        }
      }
      Trial<Parameters> start = calibration.trial(best.model().of(model), best);
      if (start != null) {
        current = calibration.settle(start, 2 * STEPS);
        descend(false, Double.NEGATIVE_INFINITY);
        barred.clear();
        double gain =
            criterion.of(best) - criterion.of(descend(false, criterion.of(best) - BETTER));
        best = gain > 0 ? current : best;
        idle = gain > 4 * BETTER ? -1 : idle;
      }
    }
    current = best;
    dropInputs();
    return current;
  }

  /**
   * Tries the model without each input. Only the last of its terms to go wins its first use back.
   */
  private void dropInputs() {
    for (int slot = scales.width(); slot < scales.ageSlot() && !effort.isStopped(); slot++) {
      LawSet model = current.model().model();
      for (ProductLaw law : model.selected()) {
        ProductLaw rest = law;
        for (Term term : law.terms()) {
          rest =
              term.slot() == slot && term.origin() == Term.Origin.SELECTED
                  ? rest.lacking(term)
                  : rest;
        }
        model =
            rest == law
                ? model
                : model.exchanging(
                    law, rest.times(scales.mean(law::rate) / scales.mean(rest::rate)));
      }
      if (!model.equals(current.model().model())) {
        keep(fitted(current, model, 0));
      }
    }
  }

  /** Many at once if that works, and otherwise one by one. */
  private boolean tryMoves(ScoreTest test) {
    List<Offer> batch = test.batch(atOnce);
    if (batch.size() > 1) {
      if (keep(after(current, batch, 0))) {
        atOnce = Math.min(MOST_AT_ONCE, atOnce + 1);
        return true;
      }
      atOnce = Math.max(2, batch.size() / 2);
    }
    int lost = 0;
    for (ScoreTest.Priced priced : test.ranked()) {
      if (priced.promise() < DOUBTFUL || lost++ == MOST_FAILED || !goesOn()) {
        break;
      } else if (keep(after(current, List.of(priced.offer()), 0))) {
        return true;
      }
      failed.put(priced.offer().move(), criterion.of(current));
    }
    return false;
  }

  /** An addition that does not pay by itself may make something else needless. */
  private boolean tryExchanges(List<ScoreTest.Priced> ranked) {
    List<Offer> fresh =
        ranked.stream()
            .map(ScoreTest.Priced::offer)
            .filter(offer -> !offer.move().isWhole() && isFresh(offer.move(), failedExchanges))
            .limit(MOST_FAILED / 2)
            .toList();
    for (int k = 0; k < fresh.size() && goesOn(); k++) {
      Offer offer = fresh.get(k);
      Trial<Parameters> larger = after(current, List.of(offer), Double.POSITIVE_INFINITY);
      if (larger != null) {
        List<Offer> removal =
            test(larger, List.of()).ranked().stream()
                .filter(other -> other.promise() > 0 && !offer.move().undoes(other.offer().move()))
                .map(ScoreTest.Priced::offer)
                .limit(1)
                .toList();
        if (keep(removal.isEmpty() ? larger : after(larger, removal, 0))) {
          return true;
        }
      }
      failedExchanges.put(offer.move(), criterion.of(current));
    }
    return false;
  }

  private boolean isFresh(Move move, Map<Move, Double> failures) {
    Double then = failures.get(move);
    return then == null
        || then > criterion.of(current) + PROGRESS + PROGRESS_SHARE * calibration.size();
  }

  private boolean keep(@Nullable Trial<Parameters> trial) {
    if (trial == null || criterion.of(trial) >= criterion.of(current) - BETTER) {
      return false;
    }
    current = trial;
    return true;
  }

  private @Nullable Trial<Parameters> after(
      Trial<Parameters> from, List<Offer> offers, double leeway) {
    LawSet changed = from.model().model();
    for (Offer offer : offers) {
      changed = moves.fits(offer.applyTo(changed)) ? offer.applyTo(changed) : changed;
    }
    return fitted(from, changed, leeway);
  }

  /** The fit is given up if it cannot come within the leeway of the present criterion. */
  private @Nullable Trial<Parameters> fitted(
      Trial<Parameters> from, LawSet changed, double leeway) {
    Trial<Parameters> start = calibration.trial(from.model().of(changed), from);
    double occam =
        from.occam()
            * Math.min(
                1,
                (double) changed.laws().size() / Math.max(1, from.model().model().laws().size()));
    return start == null
        ? null
        : calibration.fit(
            start,
            from.variances(),
            STEPS,
            criterion.of(current) + leeway - criterion.penalty(start.model()) - occam);
  }
}
