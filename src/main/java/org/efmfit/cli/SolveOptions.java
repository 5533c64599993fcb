package org.efmfit.cli;

import java.math.BigDecimal;
import java.time.Duration;
import org.efmfit.Engine;
import org.efmfit.FitOptions;
import org.efmfit.Weights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is fitted, how, and what else is computed. */
final class SolveOptions {
  enum Method {
    GENERATE,
    ENUMERATE
  }

  @Option(
      names = "--bounds",
      description = "Enforce the sizes of the model's flux bounds, not only their signs.")
  boolean bounds;

  @Option(
      names = "--weights",
      paramLabel = "KIND",
      description =
          "Divide residuals by: none, sd, replicates (their spread) or relative (the mean). Default: sd if the table has it.")
  @Nullable Weights weights;

  @Option(
      names = "--parsimonious",
      description = "Among the optimal fits, pick one with the least total flux.")
  boolean parsimonious;

  @Option(names = "--ranges", description = "Find each flux's range over all optimal fits.")
  boolean ranges;

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description = "Find 95%% intervals from N resampled fits.")
  @Nullable Integer rounds;

  @Option(names = "--seed", paramLabel = "S", description = "The bootstrap's seed. Default: 0.")
  long seed;

  @Option(
      names = "--max-modes",
      paramLabel = "K",
      description = "Reduce the modes to at most K, by a heuristic.")
  @Nullable Integer maxModes;

  @Option(
      names = "--max-loss",
      paramLabel = "SHARE",
      description =
          "Reduce the modes while the residual grows by at most this share of the data's norm, such as 5%%.")
  @Nullable String maxLoss;

  @Option(
      names = "--method",
      paramLabel = "generate|enumerate",
      description = "Generate only the modes that are needed (default), or list all first.")
  Method method = Method.GENERATE;

  @Option(names = "--limit", paramLabel = "N", description = EnumerateCommand.LIMIT)
  @Nullable Long limit;

  @Option(
      names = "--engine",
      paramLabel = "auto|lp_solve|glop",
      description = "The LP solver. Default: auto.")
  Engine engine = Engine.AUTO;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop solving after this time, with the best fit so far and exit status 3.")
  @Nullable Double seconds;

  FitOptions.Builder addTo(FitOptions.Builder options) {
    options.bounds(bounds).parsimonious(parsimonious).ranges(ranges);
    options.enumerate(method == Method.ENUMERATE).engine(engine);
    try {
      if (weights != null) {
        options.weights(weights);
      }
      if (rounds != null) {
        options.bootstrap(rounds, seed);
      }
      if (maxModes != null) {
        options.maxModes(maxModes);
      }
      if (maxLoss != null) {
        options.maxLoss(share(maxLoss.strip()));
      }
      if (limit != null) {
        options.limit(limit);
      }
      if (seconds != null) {
        options.timeLimit(Duration.ofNanos(seconds >= 0 ? Math.round(seconds * 1e9) : -1));
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(e);
    }
    return options;
  }

  /** NaN if the text is neither a percentage nor a number. */
  private static double share(String text) {
    boolean percent = text.endsWith("%");
    try {
      BigDecimal number =
          new BigDecimal(text.substring(0, text.length() - (percent ? 1 : 0)).strip());
      return number.scaleByPowerOfTen(percent ? -2 : 0).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
