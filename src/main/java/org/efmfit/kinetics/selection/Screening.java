package org.efmfit.kinetics.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.efmfit.kinetics.calibration.Effort;
import org.efmfit.kinetics.calibration.Evidence;
import org.efmfit.kinetics.calibration.Linearisation;
import org.efmfit.kinetics.calibration.Parameters;
import org.efmfit.kinetics.law.Candidate;
import org.efmfit.kinetics.law.LawSet;
import org.efmfit.kinetics.law.ProductLaw;
import org.efmfit.kinetics.law.Proportional;
import org.efmfit.kinetics.law.Scales;
import org.efmfit.kinetics.law.Term;
import org.efmfit.kinetics.model.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Picks the few of thousands of moves that are worth a score test. One backward pass gives every
 * move's slope exactly, and a random sketch gives its curvature to within about a third.
 */
final class Screening {
  /** The sketch's rows. */
  private static final int PROBES = 12;

  /** So many offers are kept in all, for one reaction, and for one move. */
  private static final int MOST = 64;

  private static final int MOST_FOR_REACTION = 8;
  private static final int MOST_FOR_MOVE = 2;

  /** No law is scaled up to more than this multiple of its mean rate. */
  private static final double PEAKED = 1e3;

  private record Lead(
      Moves.Family family, Move move, @Nullable Term term, double factor, double promise) {}

  private final LawSet model;
  private final Scales scales;
  private final Criterion criterion;
  private final Effort effort;
  private final List<Evidence.Visit> visits;

  /** For each state and each row of the sketch, a number for each visit. */
  private final double[][][] pulls;

  private final double[] weights;
  private final Map<Term, double[]> values = new HashMap<>();
  private final Map<Integer, double[]> effects = new HashMap<>();

  Screening(
      LawSet model,
      Linearisation around,
      Scales scales,
      Criterion criterion,
      Effort effort,
      SplittableRandom random) {
    this.model = model;
    this.scales = scales;
    this.criterion = criterion;
    this.effort = effort;
    visits = around.visits();
    weights = visits.stream().mapToDouble(Evidence.Visit::weight).toArray();
    pulls = new double[scales.width()][1 + PROBES][weights.length];
    List<double[][]> sketch = around.sketch(PROBES, random);
    for (int v = 0; v < weights.length; v++) {
      for (int a = 0; a < pulls.length; a++) {
        for (int r = 0; r <= PROBES; r++) {
          pulls[a][r][v] = sketch.get(v)[a][r];
        }
      }
    }
  }

  private double[] over(ToDoubleFunction<double[]> function) {
    double[] all = new double[weights.length];
    Arrays.setAll(all, v -> function.applyAsDouble(visits.get(v).point()));
    return all;
  }

  private double[] values(Term term) {
    return values.computeIfAbsent(term, unused -> over(term::at));
  }

  private double[] rates(ProductLaw law) {
    double[] rates = over(point -> law.vmax() * point[law.reaction().carrier()]);
    for (Term term : law.terms()) {
      times(rates, values(term));
    }
    effort.multiply((40.0 + 2 * law.terms().size()) * rates.length);
    return rates;
  }

  /** A law's random effect at each visit. */
  private double[] effects(ProductLaw law) {
    return effects.computeIfAbsent(
        model.position(law),
        j -> {
          double[] all = rates(law);
          Arrays.setAll(all, v -> effect(visits.get(v).rates()[j], all[v]));
          return all;
        });
  }

  /** The factor by which a culture's rate differs from its law's. */
  static double effect(double own, double ofLaw) {
    return ofLaw > Double.MIN_NORMAL ? own / ofLaw : 1;
  }

  private static double[] times(double[] product, double[] factors) {
    for (int v = 0; v < product.length; v++) {
      product[v] *= factors[v];
    }
    return product;
  }

  /** A law with the mean rate of another. */
  ProductLaw scaledTo(ProductLaw law, ProductLaw other) {
    double own = Vectors.dot(weights, rates(law));
    return law.times(factor(Vectors.dot(weights, rates(other)), own, law));
  }

  private double factor(double wanted, double own, ProductLaw law) {
    double least = law.vmax() * total(law.reaction().carrier()) / PEAKED;
    return (wanted + Double.MIN_NORMAL) / (Math.max(own, least) + Double.MIN_NORMAL);
  }

  private double total(int state) {
    return Vectors.dot(weights, values(new Term(state, new Proportional(), 1, Term.Origin.FIXED)));
  }

  /** The most promising of the moves that pass a test. */
  List<Offer> best(List<Moves.Family> families, Predicate<Move> open) {
    List<Lead> leads = new ArrayList<>();
    Candidate reaction = null;
    double[][] along = {};
    for (Moves.Family family : families) {
      if (!family.base().reaction().equals(reaction)) {
        reaction = family.base().reaction();
        along = along(reaction.direction(model.unit()));
      }
      screen(family, along, open, leads);
    }
    leads.sort(Comparator.comparingDouble(lead -> -lead.promise));
    Map<Object, Integer> counts = new HashMap<>();
    return leads.stream()
        .filter(lead -> counts.merge(lead.move, 1, Integer::sum) <= MOST_FOR_MOVE)
        .filter(lead -> counts.merge(lead.move.subject(), 1, Integer::sum) <= MOST_FOR_REACTION)
        .limit(MOST)
        .map(this::offer)
        .toList();
  }

  private double[][] along(double[] direction) {
    double[][] rows = new double[1 + PROBES][weights.length];
    for (int a = 0; a < direction.length; a++) {
      for (int r = 0; r <= PROBES; r++) {
        Vectors.add(rows[r], direction[a], pulls[a][r]);
      }
    }
    effort.multiply(0.5 * direction.length * PROBES * weights.length);
    return rows;
  }

  private void screen(
      Moves.Family family, double[][] along, Predicate<Move> open, List<Lead> leads) {
    ProductLaw base = family.base();
    ProductLaw old = family.old();
    double[] rates = old == null ? rates(base) : times(rates(base), effects(old));
    double[][] rows = new double[along.length][];
    Arrays.setAll(rows, r -> times(along[r].clone(), rates));
    double[] weighted = times(rates.clone(), weights);
    double wanted = wanted(old, base.reaction());
    double cost = criterion.cost(base) - (old == null ? 0 : criterion.cost(old));
    List<@Nullable Term> terms = new ArrayList<>(family.terms());
    terms.add(null);
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    for (Term term : terms) {
      Move move = term == null ? family.plain() : family.move().apply(term);
      if (move == null) {
        continue;
      }
      double[] factors = term == null ? ones : values(term);
      double factor = factor(wanted, Vectors.dot(weighted, factors), base);
      // The old law is among the parameters, so the sketch does not see it go.
      double slope = factor * Vectors.dot(rows[0], factors);
      boolean whole = move.isWhole();
      if ((slope > 0 || whole) && open.test(move)) {
        double curvature = Double.MIN_NORMAL;
        for (int r = 1; r <= PROBES; r++) {
          curvature += Math.pow(factor * Vectors.dot(rows[r], factors), 2) / PROBES;
        }
        double multiple = whole ? 1 : Math.min(1, slope / curvature);
        double promise = (2 * slope - curvature * multiple) * multiple - cost;
        promise -= term == null ? 0 : criterion.cost(base.reaction(), term);
        if (Double.isFinite(promise)) {
          leads.add(new Lead(family, move, term, factor, promise));
        }
      }
    }
    effort.multiply((2.0 + terms.size()) * (PROBES * weights.length + 600));
  }

  /** The total over the visits that a new law's rate is scaled to. */
  private double wanted(@Nullable ProductLaw old, Candidate reaction) {
    if (old == null) {
      // A reaction that takes over from another cannot go further than that one's whole rate.
      return reaction.typicalRate(model.unit(), scales) / 2 * total(reaction.carrier());
    }
    double[] own = old.reaction().shares(model.unit(), scales);
    double[] other = reaction.shares(model.unit(), scales);
    return Math.sqrt(Vectors.dot(own, own) / Vectors.dot(other, other))
        * Vectors.dot(weights, rates(old));
  }

  private Offer offer(Lead lead) {
    ProductLaw base = lead.family.base();
    ProductLaw fresh = (lead.term == null ? base : base.with(lead.term)).times(lead.factor);
    return offer(lead.move, lead.family.old(), fresh, lead.term);
  }

  /** With its cost. */
  Offer offer(
      Move move, @Nullable ProductLaw old, @Nullable ProductLaw fresh, @Nullable Term added) {
    return new Offer(move, old, fresh, added, cost(fresh) - cost(old));
  }

  private double cost(@Nullable ProductLaw law) {
    return law == null ? 0 : criterion.cost(law) + Parameters.strain(law, model.unit(), scales);
  }
}
