package org.efmfit.cli;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.EfmFit;
import org.efmfit.FitOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model, and which of its species are external. */
final class ModelOptions {
  static final String ENTRY = "The model to take from an archive that holds several.";

  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "An SBML file: plain, .gz, .bz2, .zip or .omex. - is standard input.")
  String file = "";

  @Option(names = "--entry", paramLabel = "NAME", description = ENTRY)
  @Nullable String entry;

  @Option(
      names = "--external",
      paramLabel = "ID",
      split = ",",
      description = "Species that are not balanced. * is a wildcard, as in '*_b'.")
  List<String> external = new ArrayList<>();

  @Option(
      names = "--external-compartment",
      paramLabel = "ID",
      split = ",",
      description = "Compartments whose species are not balanced.")
  List<String> compartments = new ArrayList<>();

  static EfmFit open(String file, @Nullable String entry, Terminal terminal) {
    return file.equals(Terminal.STANDARD)
        ? EfmFit.model(terminal.input(), Terminal.INPUT_NAME, entry)
        : EfmFit.model(Delivery.path(file), entry);
  }

  EfmFit open(Terminal terminal) {
    return open(file, entry, terminal);
  }

  FitOptions.Builder options() {
    return FitOptions.builder().external(external).externalCompartments(compartments);
  }
}
