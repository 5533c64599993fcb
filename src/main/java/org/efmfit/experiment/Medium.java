package org.efmfit.experiment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.efmfit.cone.FluxSpace;
import org.efmfit.network.Direction;
import org.efmfit.network.Network;
import org.efmfit.network.SparseVector;
import org.efmfit.rates.Measurement;

/**
 * What may enter and leave the cell in one condition.
 *
 * @param space what the fit sees
 * @param open the space before anything was closed
 * @param closed the uptakes that the options closed
 * @param netClosed those of them that no direction can close, because the species is also made
 *     inside: their net inflow must be held at or below zero by a limit
 */
public record Medium(FluxSpace space, FluxSpace open, List<Uptake> closed, List<Uptake> netClosed) {

  /** Applies a setup to the conditions of one network. */
  static final class Rules {
    private final Network network;
    private final Setup setup;
    private final Notices notices;
    private final List<Uptake> uptakes;
    private final BitSet allowed;
    private final BitSet forbidden;

    Rules(Network network, Setup setup, Notices notices) {
      this.network = network;
      this.setup = setup;
      this.notices = notices;
      boolean asWritten =
          !setup.measuredMedium() && setup.allow().isEmpty() && setup.close().isEmpty();
      uptakes = asWritten ? List.of() : Uptake.all(network);
      allowed = Uptake.named(network, uptakes, "--allow", setup.allow());
      forbidden = Uptake.named(network, uptakes, "--close", setup.close());
    }

    Medium of(List<Measurement> rows, Coverage coverage) {
      Direction[] directions = FluxSpace.of(network).directions();
      for (Measurement row : rows) {
        if (Rate.isProduction(network, row.target()) && !network.isExternal(row.target().index())) {
          notices.note(
              "made-external",
              "These measured species have no exchange, so they are taken as external: {}.",
              row.target().id());
        }
        if (!setup.keepMedium()) {
          openAsMeasured(row, directions);
        }
      }
      for (int u = allowed.nextSetBit(0); u >= 0; u = allowed.nextSetBit(u + 1)) {
        SparseVector inflow = uptakes.get(u).inflow();
        if (!uptakes.get(u).isNet(network)) {
          directions[inflow.index(0)] = directions[inflow.index(0)].opened(inflow.value(0));
        }
      }
      Network unbalanced = network.withExternal(coverage.species());
      FluxSpace open = new FluxSpace(unbalanced, directions);
      List<Uptake> closed = new ArrayList<>();
      List<Uptake> netClosed = new ArrayList<>();
      for (int u = 0; u < uptakes.size(); u++) {
        Uptake uptake = uptakes.get(u);
        if (canRun(uptake, directions, 1)
            && !allowed.get(u)
            && (forbidden.get(u) || isUnfed(uptake, coverage))) {
          closed.add(uptake);
          if (uptake.inflow().size() > 1 && canRun(uptake, directions, -1)) {
            netClosed.add(uptake);
          } else {
            close(uptake.inflow(), directions);
          }
          notices.note("uptake-closed", "The uptake through these was closed: {}.", uptake.id());
        }
      }
      FluxSpace space = closed.isEmpty() ? open : new FluxSpace(unbalanced, directions);
      return new Medium(space, open, closed, netClosed);
    }

    /** A row with limits alone opens the direction that they force, if they force one. */
    private void openAsMeasured(Measurement measurement, Direction[] directions) {
      double rate =
          measurement.count() > 0
              ? measurement.mean()
              : Math.min(measurement.max(), Math.max(measurement.min(), 0));
      SparseVector row = Rate.row(network, measurement.target());
      for (int k = 0; k < row.size(); k++) {
        int j = row.index(k);
        double flux = Math.signum(rate) * row.value(k);
        if (network.exchangedSpecies(j) >= 0
            && network.reactions().get(j).hasBounds()
            && !directions[j].allows(flux)) {
          directions[j] = directions[j].opened(flux);
          notices.note(
              "medium-opened",
              "The model's bounds close these exchanges in the measured direction, so they were opened: {}. --keep-medium leaves them closed.",
              network.reactions().get(j).id());
        }
      }
    }

    private static boolean canRun(Uptake uptake, Direction[] directions, int sign) {
      SparseVector inflow = uptake.inflow();
      for (int k = 0; k < inflow.size(); k++) {
        if (directions[inflow.index(k)].allows(sign * inflow.value(k))) {
          return true;
        }
      }
      return false;
    }

    private static void close(SparseVector inflow, Direction[] directions) {
      for (int k = 0; k < inflow.size(); k++) {
        directions[inflow.index(k)] = directions[inflow.index(k)].closed(inflow.value(k));
      }
    }

    /** Whether {@code --medium measured} closes an uptake. What may contain carbon is closed. */
    private boolean isUnfed(Uptake uptake, Coverage coverage) {
      if (!setup.measuredMedium()
          || uptake.isAmong(network, coverage.reactions(), coverage.species())) {
        return false;
      }
      boolean unknown = false;
      for (int i : uptake.species().stream().toArray()) {
        OptionalDouble carbon = Elements.carbon(network, i);
        if (carbon.orElse(0) > 0) {
          return true;
        }
        unknown |= carbon.isEmpty();
      }
      if (unknown) {
        notices.warn(
            "uptake-without-formula",
            "No formula tells whether these uptakes contain carbon, so they were closed: {}. --allow opens one.",
            uptake.id());
      }
      return unknown;
    }
  }
}
