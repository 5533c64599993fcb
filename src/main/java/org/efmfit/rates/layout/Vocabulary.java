package org.efmfit.rates.layout;

import java.util.List;
import org.efmfit.rates.names.Match;
import org.efmfit.rates.names.Names.Effort;

/** What the model knows about the texts in a table. */
public interface Vocabulary {
  /** What a text means as the name of a rate. */
  Match find(String name, Effort effort);

  /** Whether the user asked for this rate to be left out. */
  boolean isIgnored(String name);

  /** Whether two matches measure one thing, as a species and its exchange do. */
  boolean agree(Match one, Match other);

  /** The ids nearest to a name that matches nothing. */
  List<String> nearest(String name);
}
