package org.efmfit.cli;

import org.efmfit.EfmFit;
import org.efmfit.FitOptions;
import org.efmfit.report.ModeStream;
import org.efmfit.structure.Enumeration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "List every elementary flux mode of a small network. A fit does not need this.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Examples:",
      "  efmfit enumerate model.xml --count",
      "  efmfit enumerate model.xml --json modes.json"
    })
final class EnumerateCommand implements Action {
  static final String LIMIT =
      "Give up an enumeration past N modes. Default: " + Enumeration.DEFAULT_LIMIT + ".";

  @Option(names = "--count", description = "Print only the number of modes.")
  boolean countOnly;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the modes as JSON, and print only their number.")
  @Nullable String json;

  @Option(names = "--limit", paramLabel = "N", description = LIMIT)
  long limit = Enumeration.DEFAULT_LIMIT;

  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final MediumOptions medium = new MediumOptions();
  @Mixin final HelpOptions help = new HelpOptions();

  private long count;

  @Override
  public int run(Terminal terminal) {
    if (limit < 1) {
      throw new UsageException("--limit must be at least 1");
    }
    Delivery delivery = new Delivery(terminal).protect(model.file).reserve("--json", json);
    boolean listed = json == null && !countOnly;
    EfmFit opened;
    try (Stopwatch stopwatch = new Stopwatch(terminal, listed || delivery.usesStandardOutput())) {
      opened = model.open(terminal);
      FitOptions options = medium.addTo(model.options()).limit(limit).build();
      ModeStream.Modes modes = consumer -> opened.enumerate(options, consumer);
      stopwatch.phase("analyse");
      if (json != null) {
        delivery.add(json, out -> count = ModeStream.json(modes, out));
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
