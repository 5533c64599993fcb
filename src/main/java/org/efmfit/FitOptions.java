package org.efmfit;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.efmfit.analysis.Plan;
import org.efmfit.experiment.Selection;
import org.efmfit.experiment.Setup;
import org.efmfit.experiment.Weighting;
import org.efmfit.fit.Run;
import org.efmfit.lp.Deadline;
import org.efmfit.lp.Engines;
import org.efmfit.network.Network;
import org.efmfit.structure.Enumeration;
import org.jspecify.annotations.Nullable;

/** How to fit. Immutable; each setting of the builder is the command line's option of that name. */
public final class FitOptions {
  /** No option given. */
  public static final FitOptions DEFAULT = builder().build();

  private final List<String> external;
  private final List<String> externalCompartments;
  private final Setup setup;
  private final Plan plan;
  private final Engine engine;
  private final double seconds;
  private final long limit;
  private final Monitor monitor;

  private FitOptions(Builder given) {
    external = given.external;
    externalCompartments = given.externalCompartments;
    Weighting weighting = given.weights == null ? null : Weighting.valueOf(given.weights.name());
    setup =
        new Setup(
            given.keepMedium,
            given.measuredMedium,
            given.allow,
            given.close,
            given.bounds,
            weighting);
    plan =
        new Plan(
            given.enumerate ? given.limit : 0,
            given.parsimonious,
            given.ranges,
            given.rounds,
            given.seed,
            given.maxModes,
            given.maxLoss);
    engine = given.engine;
    seconds = given.seconds;
    limit = given.limit;
    monitor = given.monitor;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  Network withExternal(Network network) {
    return Selection.withExternal(network, external, externalCompartments);
  }

  Setup setup() {
    return setup;
  }

  Plan plan() {
    return plan;
  }

  long limit() {
    return limit;
  }

  /** The time limit starts now. */
  Run start() {
    Engines engines =
        engine == Engine.AUTO
            ? Engines.AUTO
            : engine == Engine.GLOP ? Engines.GLOP : Engines.LP_SOLVE;
    return new Run(engines, Deadline.after(seconds, monitor::cancelled), new Relay(monitor));
  }

  /** Those that differ from the defaults, by the command line's names. */
  Map<String, String> settings() {
    Settings settings = new Settings();
    settings.choice("engine", engine == Engine.AUTO ? null : engine);
    settings.number("time-limit", seconds, Double.isFinite(seconds));
    settings.list("external", external);
    settings.list("external-compartment", externalCompartments);
    settings.flag("keep-medium", setup.keepMedium());
    settings.text("medium", setup.measuredMedium() ? "measured" : null);
    settings.list("allow", setup.allow());
    settings.list("close", setup.close());
    settings.flag("bounds", setup.bounds());
    settings.choice("weights", setup.weighting());
    settings.text("method", plan.enumerationLimit() > 0 ? "enumerate" : null);
    settings.flag("parsimonious", plan.parsimonious());
    settings.flag("ranges", plan.ranges());
    settings.number("bootstrap", plan.bootstrapRounds(), plan.bootstrapRounds() > 0);
    settings.text("seed", plan.bootstrapRounds() > 0 ? Long.toString(plan.seed()) : null);
    settings.number("max-modes", plan.maxModes(), plan.maxModes() < Integer.MAX_VALUE);
    settings.number("max-loss", plan.maxLoss(), !Double.isNaN(plan.maxLoss()));
    return settings.map();
  }

  /** Gathers options. A value out of range gives an {@link IllegalArgumentException}. */
  public static final class Builder {
    private static final int MOST_ROUNDS = 1_000_000;

    private List<String> external = List.of();
    private List<String> externalCompartments = List.of();
    private List<String> allow = List.of();
    private List<String> close = List.of();
    private boolean keepMedium;
    private boolean measuredMedium;
    private boolean bounds;
    private @Nullable Weights weights;
    private boolean enumerate;
    private long limit = Enumeration.DEFAULT_LIMIT;
    private boolean parsimonious;
    private boolean ranges;
    private int rounds;
    private long seed;
    private int maxModes = Integer.MAX_VALUE;
    private double maxLoss = Double.NaN;
    private Engine engine = Engine.AUTO;
    private double seconds = Double.POSITIVE_INFINITY;
    private Monitor monitor = Monitor.NONE;

    private Builder() {}

    /** Species that are not balanced, by id or by a pattern such as {@code *_b}. */
    public Builder external(List<String> species) {
      external = List.copyOf(species);
      return this;
    }

    /** Compartments whose species are not balanced. */
    public Builder externalCompartments(List<String> compartments) {
      externalCompartments = List.copyOf(compartments);
      return this;
    }

    /** Leaves a measured exchange closed if the model's bounds close it. */
    public Builder keepMedium(boolean keep) {
      keepMedium = keep;
      return this;
    }

    /** Closes the uptake of everything unmeasured that contains carbon. */
    public Builder measuredMedium(boolean measured) {
      measuredMedium = measured;
      return this;
    }

    /** Uptakes to open, by exchange or species. */
    public Builder allow(List<String> uptakes) {
      allow = List.copyOf(uptakes);
      return this;
    }

    /** Uptakes to close, by exchange or species. */
    public Builder close(List<String> uptakes) {
      close = List.copyOf(uptakes);
      return this;
    }

    /** Enforces the sizes of the model's flux bounds. */
    public Builder bounds(boolean enforce) {
      bounds = enforce;
      return this;
    }

    /** By default the table's sd is used if it has one. */
    public Builder weights(Weights divisors) {
      weights = divisors;
      return this;
    }

    /** Lists all modes first and fits over them. For small networks only. */
    public Builder enumerate(boolean all) {
      enumerate = all;
      return this;
    }

    /** The most modes that an enumeration may find. */
    public Builder limit(long modes) {
      require(modes > 0, "--limit must be at least 1");
      limit = modes;
      return this;
    }

    /** Picks, among the optimal fits, one with the least total flux. */
    public Builder parsimonious(boolean least) {
      parsimonious = least;
      return this;
    }

    /** Finds each reaction's least and greatest flux over all optimal fits. */
    public Builder ranges(boolean find) {
      ranges = find;
      return this;
    }

    /** Finds 95% intervals by fitting resampled data. */
    public Builder bootstrap(int rounds, long seed) {
      require(rounds > 0 && rounds <= MOST_ROUNDS, "--bootstrap must be from 1 to " + MOST_ROUNDS);
      this.rounds = rounds;
      this.seed = seed;
      return this;
    }

    /** Reduces the modes to at most this many, by a heuristic. */
    public Builder maxModes(int modes) {
      require(modes > 0, "--max-modes must be at least 1");
      maxModes = modes;
      return this;
    }

    /** Reduces the modes while the residual grows by at most this share of the data's norm. */
    public Builder maxLoss(double share) {
      require(share >= 0 && share <= 1, "--max-loss must be from 0% to 100%, such as 5% or 0.05");
      maxLoss = share;
      return this;
    }

    /** The solver of the LPs. */
    public Builder engine(Engine solver) {
      engine = solver;
      return this;
    }

    /** Ends with the best fit so far after this time, which starts once the inputs are read. */
    public Builder timeLimit(Duration limit) {
      require(!limit.isNegative(), "--time-limit must not be negative");
      seconds = limit.getSeconds() + limit.getNano() / 1e9;
      return this;
    }

    /** Reports progress, and may cancel. */
    public Builder monitor(Monitor follower) {
      monitor = follower;
      return this;
    }

    /** The options so far. */
    public FitOptions build() {
      return new FitOptions(this);
    }

    private static void require(boolean holds, String rule) {
      if (!holds) {
        throw new IllegalArgumentException(rule);
      }
    }
  }
}
