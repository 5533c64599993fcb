package org.efmfit.cli;

import org.efmfit.EfmFit;
import org.efmfit.FitOptions;
import org.efmfit.cli.Syntax.Argument;
import org.efmfit.cli.Syntax.Flag;
import org.efmfit.report.ModeStream;
import org.efmfit.structure.Enumeration;
import picocli.CommandLine.Model.CommandSpec;

final class EnumerateCommand implements Action {
  private final Syntax syntax = new Syntax();
  private final Flag countOnly = syntax.flag("--count", "Print only the number of modes.");
  private final Argument<String> json =
      syntax.text("--json", "FILE", "Write the modes as JSON, and print only their number.");
  private final Argument<Long> limit = limit(syntax);
  private final ModelOptions model = new ModelOptions(syntax);
  private final MediumOptions medium = new MediumOptions(syntax);
  private long count;

  static Argument<Long> limit(Syntax syntax) {
    return syntax.option(
        "--limit",
        "N",
        Long.class,
        "Give up an enumeration past N modes. Default: " + Enumeration.DEFAULT_LIMIT + ".");
  }

  @Override
  public CommandSpec describe() {
    return syntax.finish(
        "List every elementary flux mode of a small network. A fit does not need this.",
        "efmfit enumerate model.xml --count",
        "efmfit enumerate model.xml --json modes.json");
  }

  @Override
  public int run(Terminal terminal) {
    FitOptions.Builder chosen = medium.addTo(model.options());
    try {
      limit.given().ifPresent(chosen::limit);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e);
    }
    FitOptions options = chosen.build();
    Delivery delivery = new Delivery(terminal).protect(model.file.value()).reserve("--json", json);
    boolean listed = json.given().isEmpty() && !countOnly.isSet();
    EfmFit opened;
    try (Stopwatch stopwatch = new Stopwatch(terminal, listed || delivery.usesStandardOutput())) {
      opened = model.open(terminal);
      ModeStream.Modes modes = consumer -> opened.enumerate(options, consumer);
      stopwatch.phase("analyse");
      if (json.given().isPresent()) {
        delivery.add(json.value(), out -> count = ModeStream.json(modes, out));
      } else if (listed) {
        delivery.add(Terminal.STANDARD, out -> count = ModeStream.text(modes, out));
      } else {
        count = opened.countModes(options);
      }
      delivery.write();
    }
    if (!listed && !delivery.usesStandardOutput()) {
      terminal.print(count + "\n");
    }
    terminal.diagnostics(opened.diagnostics(), true);
    return Main.DONE;
  }
}
