package org.efmfit.rates.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.efmfit.network.Network;
import org.efmfit.network.Species;
import org.efmfit.rates.Target;
import org.efmfit.rates.names.Match.Rule;
import org.jspecify.annotations.Nullable;

/** The species that a metabolite's name may mean: those outside the cell. */
final class Metabolites {
  private final Network network;
  private final Place[] places;
  private final Set<Place> eligible = EnumSet.range(Place.MEDIUM, Place.UNMARKED_TWIN);
  private final Map<String, List<Integer>> byBase = new HashMap<>();

  /**
   * A species that a name may mean.
   *
   * @param misfit 0 for the isomer that is meant, 1 for one that will do
   * @param synonym 0 if it has the very name, else the position of the synonym that it has
   * @param byId whether its id says the same, which settles a tie between names
   */
  private record Candidate(int species, int misfit, Place place, int synonym, boolean byId)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      if (misfit != other.misfit) {
        return misfit - other.misfit;
      }
      if (place != other.place) {
        return place.compareTo(other.place);
      }
      return synonym != other.synonym ? synonym - other.synonym : Boolean.compare(other.byId, byId);
    }
  }

  Metabolites(Network network) {
    this.network = network;
    places = Place.of(network);
    List<Place> present = List.of(places);
    // A model with no medium of its own exchanges its cell's species directly.
    if (!present.contains(Place.MEDIUM)) {
      eligible.add(Place.EXCHANGED);
      if (!present.contains(Place.BOUNDARY) && !present.contains(Place.ENCLOSED)) {
        eligible.add(Place.INTERNAL);
      }
    }
    for (int i = 0; i < places.length; i++) {
      if (isEligible(i)) {
        Species species = network.species().get(i);
        for (Chemical chemical : List.of(Chemical.ofId(species), Chemical.ofName(species))) {
          if (!chemical.base().isEmpty()) {
            byBase.computeIfAbsent(chemical.base(), base -> new ArrayList<>(2)).add(i);
          }
        }
      }
    }
  }

  boolean isEligible(int species) {
    return eligible.contains(places[species]);
  }

  /** By the model's own names and ids, and by the other names of a known compound. */
  Match find(Chemical wanted, @Nullable Compound compound) {
    List<String> bases = new ArrayList<>(List.of(wanted.base()));
    if (compound != null) {
      bases.addAll(compound.names());
      bases.addAll(compound.identifiers());
    }
    Map<Integer, Candidate> found = new LinkedHashMap<>();
    for (int synonym = 0; synonym < bases.size(); synonym++) {
      for (int i : byBase.getOrDefault(bases.get(synonym), List.of())) {
        if (!isAnother(i, compound)) {
          boolean byId = bases.contains(Chemical.ofId(network.species().get(i)).base());
          int misfit = misfit(isomer(i), wanted.isomer(), compound);
          found.putIfAbsent(i, new Candidate(i, misfit, places[i], synonym, byId));
        }
      }
    }
    return choose(new ArrayList<>(found.values()), wanted.isomer(), Rule.NAME);
  }

  /** Among the species that carry a database identifier. */
  Match annotated(List<Integer> species, String isomer, @Nullable Compound compound) {
    List<Candidate> found = new ArrayList<>();
    for (int i : species) {
      if (isEligible(i) && !isAnother(i, compound)) {
        found.add(new Candidate(i, misfit(isomer(i), isomer, compound), places[i], 0, false));
      }
    }
    return choose(found, isomer, Rule.IDENTIFIER);
  }

  /** Whether a species is known by its name to be something else: GLY may be glycerol. */
  boolean isAnother(int species, @Nullable Compound compound) {
    String name = Chemical.ofName(network.species().get(species)).base();
    return compound != null && Compound.of(name) != null && !compound.names().contains(name);
  }

  /** Takes the right isomer first, then the likeliest place, then the surest name. */
  private Match choose(List<Candidate> found, String statedIsomer, Rule rule) {
    List<Candidate> fitting = new ArrayList<>();
    for (Candidate candidate : found) {
      if (candidate.misfit() >= 0) {
        fitting.add(candidate);
      }
    }
    if (fitting.isEmpty()) {
      return Match.NONE;
    }
    Candidate best = Collections.min(fitting);
    List<Target> tied = new ArrayList<>();
    List<String> passed = new ArrayList<>();
    for (Candidate other : found) {
      String id = network.species().get(other.species()).id();
      if (other.compareTo(best) == 0) {
        tied.add(new Target(Target.Kind.SPECIES, other.species(), id));
      } else if (other.place() == best.place() && (statedIsomer.isEmpty() || other.misfit() >= 0)) {
        passed.add(id);
      }
    }
    Rule how = best.synonym() == 0 ? rule : Rule.COMMON_NAME;
    return tied.size() == 1 ? new Match(tied.get(0), how, passed, 0) : Match.among(tied, how);
  }

  /** 0 for the isomer that is meant, 1 for one that will do, and -1 for a different substance. */
  private static int misfit(String actual, String stated, @Nullable Compound compound) {
    String usual = compound == null ? "" : compound.isomer();
    String meant = stated.isEmpty() ? usual : stated;
    if (meant.equals(actual.isEmpty() ? usual : actual)) {
      return 0;
    }
    boolean either = usual.isEmpty() || (compound != null && compound.hasTwoCommonIsomers());
    return either && (stated.isEmpty() || actual.isEmpty()) ? 1 : -1;
  }

  private String isomer(int index) {
    Species species = network.species().get(index);
    String named = Chemical.ofName(species).isomer();
    return named.isEmpty() ? Chemical.ofId(species).isomer() : named;
  }
}
