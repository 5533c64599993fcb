package org.efmfit.cli;

import java.util.List;
import java.util.function.BiFunction;
import org.efmfit.EfmFit;
import org.efmfit.Monitor;
import org.efmfit.Reports;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.result.Fit;
import org.efmfit.result.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The outputs of the commands that compute a result, and the course that those commands share. */
final class ComputedOutputs {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the model with the result as annotations. It may be MODEL itself; .gz, .bz2 and .omex pack it.")
  @Nullable String output;

  @Mixin final ResultOptions results = new ResultOptions();

  @Option(names = "--timings", description = "Print the seconds that each phase took.")
  boolean timings;

  /** The delivery already protects the inputs other than the model. Returns the exit status. */
  int produce(
      ModelOptions source,
      Delivery delivery,
      Terminal terminal,
      BiFunction<EfmFit, Monitor, Fit> work) {
    results.reserve(delivery.reserve("-o", output).protect(source.file));
    Stopwatch stopwatch = new Stopwatch(terminal, results.quiet);
    Fit fit;
    try (stopwatch) {
      EfmFit model = source.open(terminal);
      fit = work.apply(model, stopwatch);
      stopwatch.phase("write");
      if (output != null) {
        delivery.add(output, model.annotated(fit, output));
      }
      results.addTo(delivery, List.of(new Reports.Entry(ShowCommand.title(fit), model, fit)));
      delivery.write();
    }
    delivery.tell(() -> Reports.summary(fit), fit.diagnostics(), results.quiet);
    if (timings) {
      terminal.remark(stopwatch.timings());
    }
    boolean unfinished = fit.status() == Status.STOPPED;
    for (Diagnostic diagnostic : fit.diagnostics()) {
      unfinished |= diagnostic.code().equals(Diagnostic.UNFINISHED);
    }
    return unfinished ? Main.STOPPED : Main.DONE;
  }
}
