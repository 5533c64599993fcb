package org.efmfit.cli;

import java.math.BigDecimal;
import java.time.Duration;
import org.efmfit.Engine;
import org.efmfit.FitOptions;
import org.efmfit.Weights;
import org.efmfit.cli.Syntax.Argument;
import org.efmfit.cli.Syntax.Flag;

/** What is fitted, how, and what else is computed. */
final class SolveOptions {
  enum Method {
    GENERATE,
    ENUMERATE
  }

  private final Flag bounds;
  private final Argument<Weights> weights;
  private final Flag parsimonious;
  private final Flag ranges;
  private final Argument<Integer> rounds;
  private final Argument<Long> seed;
  private final Argument<Integer> maxModes;
  private final Argument<String> maxLoss;
  private final Argument<Method> method;
  private final Argument<Long> limit;
  private final Argument<Engine> engine;
  private final Argument<Double> seconds;

  SolveOptions(Syntax syntax) {
    bounds =
        syntax.flag(
            "--bounds", "Enforce the sizes of the model's flux bounds, not only their signs.");
    weights =
        syntax.option(
            "--weights",
            "KIND",
            Weights.class,
            "Divide residuals by: none, sd, replicates (their spread) or relative (the mean). Default: sd if the table has it.");
    parsimonious =
        syntax.flag(
            "--parsimonious", "Among the optimal fits, pick one with the least total flux.");
    ranges = syntax.flag("--ranges", "Find each flux's range over all optimal fits.");
    rounds =
        syntax.option(
            "--bootstrap", "N", Integer.class, "Find 95%% intervals from N resampled fits.");
    seed = syntax.option("--seed", "S", Long.class, "The bootstrap's seed. Default: 0.");
    maxModes =
        syntax.option(
            "--max-modes", "K", Integer.class, "Reduce the modes to at most K, by a heuristic.");
    maxLoss =
        syntax.text(
            "--max-loss",
            "SHARE",
            "Reduce the modes while the residual grows by at most this share of the data's norm, such as 5%%.");
    method =
        syntax.option(
            "--method",
            "generate|enumerate",
            Method.class,
            "Generate only the modes that are needed (default), or list all first.");
    limit = EnumerateCommand.limit(syntax);
    engine =
        syntax.option(
            "--engine", "auto|lp_solve|glop", Engine.class, "The LP solver. Default: auto.");
    seconds =
        syntax.option(
            "--time-limit",
            "SECONDS",
            Double.class,
            "Stop solving after this time, with the best fit so far and exit status 3.");
  }

  FitOptions.Builder addTo(FitOptions.Builder options) {
    options.bounds(bounds.isSet()).parsimonious(parsimonious.isSet()).ranges(ranges.isSet());
    options.enumerate(method.is(Method.ENUMERATE)).engine(engine.given().orElse(Engine.AUTO));
    try {
      weights.given().ifPresent(options::weights);
      rounds.given().ifPresent(count -> options.bootstrap(count, seed.given().orElse(0L)));
      maxModes.given().ifPresent(options::maxModes);
      maxLoss.given().ifPresent(text -> options.maxLoss(share(text.strip())));
      limit.given().ifPresent(options::limit);
      seconds
          .given()
          .ifPresent(
              time -> options.timeLimit(Duration.ofNanos(time >= 0 ? Math.round(time * 1e9) : -1)));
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
