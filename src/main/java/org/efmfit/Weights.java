package org.efmfit;

/** What each residual is divided by. */
public enum Weights {
  /** Nothing, even if the table has an sd column. */
  NONE,
  /** The table's sd. */
  SD,
  /** The standard deviation of the row's replicates. */
  REPLICATES,
  /** The size of the row's mean. */
  RELATIVE
}
