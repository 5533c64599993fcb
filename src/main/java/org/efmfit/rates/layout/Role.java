package org.efmfit.rates.layout;

/** What a header says that its column holds. */
enum Role {
  VALUE,
  MEAN,
  SD,
  /** A standard error of the mean. */
  SE,
  MIN,
  MAX,
  /** The names of rates. */
  NAME,
  /** What tells conditions apart in a long table, such as a strain or a day. */
  KEY,
  /** What tells replicates apart in a long table. */
  REPLICATE,
  /** Remarks and statistics that are no rates. */
  OTHER;

  /** Whether the column qualifies the values of others. */
  boolean qualifies() {
    return this == SD || this == SE || this == MIN || this == MAX;
  }
}
