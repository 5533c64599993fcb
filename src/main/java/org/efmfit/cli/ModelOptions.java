package org.efmfit.cli;

import org.efmfit.EfmFit;
import org.efmfit.FitOptions;
import org.efmfit.cli.Syntax.Argument;
import org.efmfit.cli.Syntax.Several;

/** The model, and which of its species are external. */
final class ModelOptions {
  final Argument<String> file;
  private final Argument<String> entry;
  private final Several<String> external;
  private final Several<String> compartments;

  ModelOptions(Syntax syntax) {
    file =
        syntax.file(
            "MODEL", true, "An SBML file: plain, .gz, .bz2, .zip or .omex. - is standard input.");
    entry = entry(syntax);
    external =
        syntax.list(
            "--external",
            "ID",
            String.class,
            "Species that are not balanced. * is a wildcard, as in '*_b'.");
    compartments =
        syntax.list(
            "--external-compartment",
            "ID",
            String.class,
            "Compartments whose species are not balanced.");
  }

  static Argument<String> entry(Syntax syntax) {
    return syntax.text("--entry", "NAME", "The model to take from an archive that holds several.");
  }

  static EfmFit open(String file, Argument<String> entry, Terminal terminal) {
    return file.equals(Terminal.STANDARD)
        ? EfmFit.model(terminal.input(), Terminal.INPUT_NAME, entry.given().orElse(null))
        : EfmFit.model(Delivery.path(file), entry.given().orElse(null));
  }

  EfmFit open(Terminal terminal) {
    return open(file.value(), entry, terminal);
  }

  FitOptions.Builder options() {
    return FitOptions.builder()
        .external(external.values())
        .externalCompartments(compartments.values());
  }
}
