package org.efmfit.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.efmfit.sbml.Constants.NotConstant;
import org.efmfit.sbml.Findings.Kind;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.KineticLaw;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Variable;
import org.sbml.jsbml.ext.fbc.FBCModelPlugin;
import org.sbml.jsbml.ext.fbc.FBCReactionPlugin;
import org.sbml.jsbml.ext.fbc.FluxBound;
import org.sbml.jsbml.ext.fbc.FluxObjective;
import org.sbml.jsbml.ext.fbc.Objective;

/** A model's flux bounds and objective, from fbc or else from its kinetic laws. */
@SuppressWarnings("deprecation") // JSBML deprecates what only fbc version 1 has.
final class FluxBounds {
  private static final String LOWER = "LOWER_BOUND";
  private static final String UPPER = "UPPER_BOUND";
  private static final String OBJECTIVE = "OBJECTIVE_COEFFICIENT";
  private static final List<String> ROLES = List.of(LOWER, UPPER, OBJECTIVE);

  private final Model model;
  private final Source source;
  private final Constants constants;
  private final @Nullable FBCModelPlugin fbc;
  private final Map<String, Double> listedLower = new HashMap<>();
  private final Map<String, Double> listedUpper = new HashMap<>();

  FluxBounds(Model model, Source source, Constants constants) {
    this.model = model;
    this.source = source;
    this.constants = constants;
    fbc = model.getExtensionPackages().get("fbc") instanceof FBCModelPlugin plugin ? plugin : null;
    if (fbc != null && fbc.isSetListOfFluxBounds()) {
      for (FluxBound bound : fbc.getListOfFluxBounds()) {
        add(bound);
      }
    }
  }

  /** What a local parameter with this id and name stands for; empty if it is a kinetic one. */
  static String role(String id, String name) {
    for (String text : new String[] {id.strip(), name.strip()}) {
      for (String role : ROLES) {
        if (role.equalsIgnoreCase(text)) {
          return role;
        }
      }
    }
    return "";
  }

  private void add(FluxBound bound) {
    String id = bound.isSetReaction() ? bound.getReaction() : "";
    if (!(model.getSBaseById(id) instanceof Reaction)) {
      source.findings.add(Kind.BOUND_OF_UNKNOWN_REACTION, Findings.quoted(source.raw(id)));
    } else if (!bound.isSetOperation() || !bound.isSetValue() || Double.isNaN(bound.getValue())) {
      source.findings.add(Kind.BOUND_WITHOUT_VALUE, source.raw(id));
    } else {
      String operation = bound.getOperation().toString();
      if (!operation.startsWith("less")) {
        listedLower.merge(id, bound.getValue(), Math::max);
      }
      if (!operation.startsWith("greater")) {
        listedUpper.merge(id, bound.getValue(), Math::min);
      }
    }
  }

  /** The reaction's lower or else upper bound; NaN if it states none. */
  double of(Reaction reaction, boolean lower) {
    double bound = Double.NaN;
    if (reaction.getExtensionPackages().get("fbc") instanceof FBCReactionPlugin plugin
        && (lower ? plugin.isSetLowerFluxBound() : plugin.isSetUpperFluxBound())) {
      bound = parameter(reaction, lower ? plugin.getLowerFluxBound() : plugin.getUpperFluxBound());
    }
    Double listed = (lower ? listedLower : listedUpper).get(reaction.getId());
    if (listed != null) {
      return Double.isNaN(bound)
          ? listed
          : lower ? Math.max(bound, listed) : Math.min(bound, listed);
    }
    LocalParameter local = Double.isNaN(bound) ? local(reaction, lower ? LOWER : UPPER) : null;
    if (local != null && Double.isNaN(local.getValue())) {
      source.findings.add(Kind.BOUND_WITHOUT_VALUE, source.raw(reaction.getId()));
    }
    return local == null ? bound : local.getValue();
  }

  private double parameter(Reaction reaction, String id) {
    try {
      return constants.of(id);
    } catch (NotConstant e) {
      Variable variable = constants.variable(id);
      double initial = variable == null ? Double.NaN : variable.getValue();
      if (variable == null || (Double.isNaN(initial) && constants.isAssigned(id))) {
        throw source.error(
            reaction.getId(),
            "a flux bound of reaction "
                + source.shown(reaction.getId())
                + " cannot be worked out, because "
                + e.getMessage()
                + ". Give it a parameter with a fixed value.");
      }
      Kind kind = Double.isNaN(initial) ? Kind.BOUND_WITHOUT_VALUE : Kind.BOUND_VARIES;
      source.findings.add(kind, source.raw(reaction.getId()));
      return initial;
    }
  }

  private static @Nullable LocalParameter local(Reaction reaction, String role) {
    KineticLaw law = reaction.getKineticLaw();
    for (int k = 0; law != null && k < law.getLocalParameterCount(); k++) {
      LocalParameter parameter = law.getLocalParameter(k);
      if (role(parameter.getId(), parameter.getName()).equals(role)) {
        return parameter;
      }
    }
    return null;
  }

  /** The raw ids of the reactions in the active objective. */
  List<String> objective() {
    Set<String> ids = new LinkedHashSet<>();
    Objective active = activeObjective();
    if (active != null && active.isSetListOfFluxObjectives()) {
      for (FluxObjective term : active.getListOfFluxObjectives()) {
        if (term.isSetReaction()
            && term.getCoefficient() != 0
            && model.getSBaseById(term.getReaction()) instanceof Reaction) {
          ids.add(source.raw(term.getReaction()));
        }
      }
    }
    if (ids.isEmpty()) {
      for (Reaction reaction : model.getListOfReactions()) {
        LocalParameter coefficient = local(reaction, OBJECTIVE);
        if (coefficient != null && Math.abs(coefficient.getValue()) > 0) {
          ids.add(source.raw(reaction.getId()));
        }
      }
    }
    return new ArrayList<>(ids);
  }

  private @Nullable Objective activeObjective() {
    if (fbc == null || !fbc.isSetListOfObjectives() || fbc.getListOfObjectives().isEmpty()) {
      return null;
    }
    for (Objective objective : fbc.getListOfObjectives()) {
      if (objective.getId().equals(fbc.getListOfObjectives().getActiveObjective())) {
        return objective;
      }
    }
    return fbc.getListOfObjectives().get(0);
  }
}
