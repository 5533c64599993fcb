package org.efmfit.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.efmfit.experiment.Elements;
import org.efmfit.experiment.Rate;
import org.efmfit.experiment.Trade;
import org.efmfit.experiment.Trial;
import org.efmfit.network.Biomass;
import org.efmfit.network.Network;
import org.efmfit.network.SparseVector;
import org.efmfit.rates.Target;
import org.efmfit.result.Assessment.Recovery;

/** The carbon and nitrogen balances of the measured means. They do not depend on the fit. */
final class Recoveries {
  private Recoveries() {}

  /** An element is left out if no measured uptake is known to contain it. */
  static List<Recovery> of(Trial trial, Trade trade) {

    List<Recovery> recoveries = new ArrayList<>();
    List<Rate> rates = distinct(trial);
    for (String element : List.of("C", "N")) {
      double uptake = 0;
      double output = 0;
      List<String> unknown = new ArrayList<>();
      for (Rate rate : rates) {
        double atoms =
            rate.measurement().mean() * atoms(trial, trade, rate.measurement().target(), element);
        if (Double.isNaN(atoms)) {
          unknown.add(rate.measurement().name());
        } else {
          uptake += Math.max(0, -atoms);
          output += Math.max(0, atoms);
        }
      }
      if (uptake > 0) {
        recoveries.add(new Recovery(element, uptake, output, unknown));
      }
    }
    return recoveries;
  }

  /** Of several rows for one exchange, or for growth, the first counts. */
  private static List<Rate> distinct(Trial trial) {
    Network network = trial.problem().space().network();
    Set<Object> seen = new HashSet<>();
    List<Rate> distinct = new ArrayList<>();
    for (Rate rate : trial.rates()) {
      Target target = rate.measurement().target();
      boolean reaction = target.kind() == Target.Kind.REACTION;
      int species = reaction ? network.exchangedSpecies(target.index()) : target.index();
      boolean growth =
          (reaction && Biomass.isGrowth(network, target.index()))
              || (species >= 0 && Trade.isBiomass(network, species));
      boolean production = !reaction && network.isExternal(species);
      if (seen.add(growth ? "growth" : production ? target.id() : rate.row().toMap().keySet())) {
        distinct.add(rate);
      }
    }
    return distinct;
  }

  /** The atoms that one unit of a rate takes out of the cell's metabolism; NaN if unknown. */
  private static double atoms(Trial trial, Trade trade, Target target, String element) {
    Network network = trial.problem().space().network();
    int index = target.index();
    if (target.kind() == Target.Kind.SPECIES) {
      return Elements.atoms(network, index, element).orElse(Double.NaN);
    }
    boolean growth = Biomass.isGrowth(network, index);
    SparseVector column = network.reactions().get(index).stoichiometry();

    // Growth takes out what its reaction uses up, less the by-products that it gives back.
    SparseVector goods = growth || column.size() == 1 ? column.times(-1) : trade.of(index);
    double sum = 0;
    for (int k = 0; k < goods.size(); k++) {
      // A species with a row of its own is counted there.
      boolean counted = trial.coverage().species().get(goods.index(k));
      boolean biomass = growth && goods.value(k) < 0 && goesWithGrowth(trial, goods.index(k));
      if (!(growth ? biomass : counted)) {
        OptionalDouble atoms = Elements.atoms(network, goods.index(k), element);
        sum += goods.value(k) * atoms.orElse(Double.NaN);
      }
    }
    return sum;
  }

  /** Biomass does, and so does any other product that only growth makes and that has no row. */
  private static boolean goesWithGrowth(Trial trial, int species) {
    Network network = trial.problem().space().network();
    boolean measured =
        trial.coverage().species().get(species)
            || network.outflow(species).toMap().keySet().stream()
                .anyMatch(trial.coverage().reactions()::get);
    return Trade.isBiomass(network, species)
        || (!measured && Trade.isMadeByGrowthAlone(network, species));
  }
}
