package org.efmfit;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.efmfit.network.Network;
import org.efmfit.network.Networks;
import org.efmfit.network.Reaction;
import org.efmfit.network.SparseVector;
import org.efmfit.network.Species;

/** Small SBML models and rate tables for tests of the public API. */
public final class Models {
  private Models() {}

  /** A file in the folder of examples. */
  public static Path example(String name) {
    return Path.of("sbml-examples", name);
  }

  /** A model from equations, as {@link Networks#of} reads them. */
  public static EfmFit of(String... equations) {
    return of(Networks.of(equations), Map.of());
  }

  /** A model with formulas, by species id. */
  public static EfmFit of(Network network, Map<String, String> formulas) {
    return EfmFit.model(stream(sbml(network, formulas)));
  }

  /** A table from its lines. */
  public static Rates table(String... lines) {
    return Rates.from(stream(String.join("\n", lines)), "table.csv");
  }

  private static ByteArrayInputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Level 2, with bounds in kinetic laws and formulas in notes. */
  public static String sbml(Network network, Map<String, String> formulas) {
    StringBuilder xml =
        new StringBuilder(
            """
            <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4">
            <model id="test"><listOfCompartments><compartment id="c"/></listOfCompartments>
            <listOfSpecies>
            """);
    for (Species species : network.species()) {
      xml.append(
          """
          <species id="%s" compartment="c" boundaryCondition="%s"><notes>
          <p xmlns="http://www.w3.org/1999/xhtml">FORMULA: %s</p></notes></species>
          """
              .formatted(
                  species.id(), species.boundary(), formulas.getOrDefault(species.id(), "")));
    }
    xml.append("</listOfSpecies><listOfReactions>\n");
    network.reactions().forEach(reaction -> xml.append(reaction(network, reaction)));
    return xml.append("</listOfReactions></model></sbml>\n").toString();
  }

  private static String reaction(Network network, Reaction reaction) {
    boolean bounded = reaction.hasBounds() || !reaction.direction().forward();
    String bounds =
        """
        <kineticLaw><listOfParameters><parameter id="LOWER_BOUND" value="%s"/>
        <parameter id="UPPER_BOUND" value="%s"/></listOfParameters></kineticLaw>
        """
            .formatted(
                reaction.hasBounds() ? reaction.lower() : "-INF",
                reaction.hasBounds() ? reaction.upper() : 0);
    return "<reaction id=\"%s\" reversible=\"%s\">%s%s%s</reaction>\n"
        .formatted(
            reaction.id(),
            reaction.direction().backward(),
            side("listOfReactants", network, reaction.stoichiometry().times(-1)),
            side("listOfProducts", network, reaction.stoichiometry()),
            bounded ? bounds : "");
  }

  private static String side(String tag, Network network, SparseVector column) {
    StringBuilder terms = new StringBuilder();
    for (int k = 0; k < column.size(); k++) {
      if (column.value(k) > 0) {
        terms.append(
            "<speciesReference species=\"%s\" stoichiometry=\"%s\"/>"
                .formatted(network.species().get(column.index(k)).id(), column.value(k)));
      }
    }
    return terms.isEmpty() ? "" : "<" + tag + ">" + terms + "</" + tag + ">";
  }
}
