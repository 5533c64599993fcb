package org.efmfit.network;

import java.util.List;

/** The database entries that a model's annotations link to. Read on first use: it is slow. */
@FunctionalInterface
public interface Identifiers {
  /** For a model without annotations. */
  Identifiers NONE = id -> List.of();

  /**
   * The URIs that identify a species or reaction, such as {@code
   * https://identifiers.org/chebi/CHEBI:17634}.
   */
  List<String> of(String id);
}
