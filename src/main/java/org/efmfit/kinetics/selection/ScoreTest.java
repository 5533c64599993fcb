package org.efmfit.kinetics.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.efmfit.kinetics.calibration.Linearisation;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.calibration.Prices;
import org.efmfit.kinetics.calibration.Trial;
import org.efmfit.kinetics.law.Candidate;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Term;
import org.efmfit.kinetics.simulation.Perturbation;

/**
 * Prices changes of a model against its residuals, as column generation prices modes. The other
 * parameters may follow.
 */
final class ScoreTest {
  /** A move joins others only if it promises this share of what the best does. */
  private static final double COMPANION = 0.15;

  /** An offer, and by how much it is expected to lower the criterion. */
  record Priced(Offer offer, double promise) {}

  private final Parameters parameters;
  private final boolean varies;
  private final List<Offer> offers;
  private final Prices prices;
  private final double[] curvatures;
  private final List<Priced> ranked;

  ScoreTest(Trial<Parameters> trial, Linearisation around, List<Offer> offers) {
    parameters = trial.model();
    varies = trial.calibration().variation() > 0;
    this.offers = offers;
    prices = around.price(offers.stream().map(this::perturbation).toList());
    curvatures = new double[offers.size()];
    Arrays.setAll(curvatures, k -> prices.curvature(k, lost(offers.get(k))));
    Set<Move> seen = new HashSet<>();
    ranked =
        IntStream.range(0, offers.size())
            .mapToObj(k -> new Priced(offers.get(k).times(multiple(k)), promise(k)))
            .filter(priced -> Double.isFinite(priced.promise))
            .sorted(Comparator.comparingDouble(priced -> -priced.promise))
            .filter(priced -> seen.add(priced.offer.move()))
            .toList();
  }

  /** Of each reaction, and of each term that was selected. */
  static List<Offer> removals(LawSet model, Scales scales, Screening screening) {
    List<Offer> offers = new ArrayList<>();
    for (ProductLaw law : model.selected()) {
      offers.add(screening.offer(new Move.DropReaction(law.reaction()), law, null, null));
      for (Term term : law.terms()) {
        if (term.origin() == Term.Origin.SELECTED) {
          Move move = new Move.DropTerm(law.reaction(), term.slot(), term.shape());
          offers.add(
              screening.offer(move, law, screening.scaledTo(law.without(term, scales), law), null));
        }
      }
    }
    return offers;
  }

  private Perturbation perturbation(Offer offer) {
    ProductLaw fresh = offer.fresh();
    int j = parameters.model().position(offer.old());
    ProductLaw old = offer.old();
    // A law that replaces another has that one's random effect.
    Perturbation.Amount rate =
        (point, rates) ->
            fresh == null
                ? 0
                : fresh.rate(point)
                    * (varies && old != null ? Screening.effect(rates[j], old.rate(point)) : 1);
    if (fresh != null && (j < 0 || offer.move() instanceof Move.SwapReaction)) {
      // The old reaction's own parameters imitate its loss.
      return new Perturbation(fresh.reaction().direction(parameters.model().unit()), rate);
    }
    return new Perturbation(
        parameters.dynamics().reactions().get(j).stoichiometry(),
        (point, rates) -> rate.at(point, rates) - rates[j]);
  }

  /** The parameters that the model then lacks. */
  private int[] lost(Offer offer) {
    int j = parameters.model().position(offer.old());
    ProductLaw fresh = offer.fresh();
    return IntStream.range(0, j < 0 ? 0 : parameters.slots().size())
        .filter(
            p -> {
              Parameters.Slot slot = parameters.slots().get(p);
              Term term = slot.term();
              Term successor = fresh == null || term == null ? null : fresh.like(term);
              boolean stays =
                  term == null ? fresh != null : successor != null && successor.isFitted();
              return slot.law() == j && !stays && !(offer.move() instanceof Move.SwapReaction);
            })
        .toArray();
  }

  private double multiple(int offer) {
    return offers.get(offer).multiple(prices.slope(offer), curvatures[offer]);
  }

  private double promise(int offer) {
    double multiple = multiple(offer);
    return multiple > 0
        ? (2 * prices.slope(offer) - curvatures[offer] * multiple) * multiple
            - offers.get(offer).cost()
        : Double.NEGATIVE_INFINITY;
  }

  /** The best offer of each move, best first. */
  List<Priced> ranked() {
    return ranked;
  }

  /**
   * Moves of different reactions that pay together: each is priced after those before it. Only one
   * drops a reaction, since two may each be needless only for the other.
   */
  List<Offer> batch(int most) {
    List<Offer> batch = new ArrayList<>();
    Set<Candidate> touched = new HashSet<>();
    double least = ranked.isEmpty() ? 0 : Math.max(0, COMPANION * ranked.get(0).promise);
    while (batch.size() < most) {
      boolean dropped = batch.stream().anyMatch(offer -> offer.fresh() == null);
      int best = -1;
      for (int k = 0; k < offers.size(); k++) {
        ProductLaw fresh = offers.get(k).fresh();
        if (!touched.contains(offers.get(k).move().subject())
            && (fresh == null ? !dropped : !touched.contains(fresh.reaction()))
            && promise(k) > (best < 0 ? least : promise(best))) {
          best = k;
        }
      }
      if (best < 0) {
        break;
      }
      Offer offer = offers.get(best).times(multiple(best));
      batch.add(offer);
      touched.add(offer.move().subject());
      Stream.ofNullable(offer.fresh()).forEach(law -> touched.add(law.reaction()));
      prices.take(best, multiple(best));
    }
    return batch;
  }
}
