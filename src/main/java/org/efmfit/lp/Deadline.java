package org.efmfit.lp;

import java.util.function.BooleanSupplier;

/**
 * When work must end: after a time, when its caller cancels it, or when its thread is interrupted.
 */
public final class Deadline {
  /** Ends only by an interrupt. */
  public static final Deadline NONE = after(Double.POSITIVE_INFINITY, () -> false);

  private final long start = System.nanoTime();
  private final double seconds;
  private final BooleanSupplier cancelled;

  private Deadline(double seconds, BooleanSupplier cancelled) {
    this.seconds = seconds;
    this.cancelled = cancelled;
  }

  /** A deadline counted from now. */
  public static Deadline after(double seconds, BooleanSupplier cancelled) {
    return new Deadline(seconds, cancelled);
  }

  /** Whether it is time to stop. */
  public boolean passed() {
    return (System.nanoTime() - start) * 1e-9 >= seconds || cancelled();
  }

  /** Whether the caller, and not the clock, asked to stop. */
  public boolean cancelled() {
    return cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
  }
}
