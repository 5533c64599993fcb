package org.efmfit.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Take the fit out of an annotated model. The original XML comes back byte for byte.",
    sortOptions = false,
    footer = {"", "Example:", "  efmfit strip fitted.xml -o original.xml"})
final class StripCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "ANNOTATED",
      description = "A model that 'efmfit fit -o' wrote. - is standard input.")
  String file = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Where to write it. - is standard output.")
  String output = "";

  @Option(names = "--entry", paramLabel = "NAME", description = ModelOptions.ENTRY)
  @Nullable String entry;

  @Mixin final HelpOptions help = new HelpOptions();

  @Override
  public int run(Terminal terminal) {
    Delivery delivery = new Delivery(terminal).reserve("-o", output);
    delivery.add(output, ModelOptions.open(file, entry, terminal).stripped(output));
    delivery.write();
    return Main.DONE;
  }
}
