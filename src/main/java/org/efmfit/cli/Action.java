package org.efmfit.cli;

/** A command whose options have been filled in. */
interface Action {
  /** Does the work and returns the exit status. */
  int run(Terminal terminal);
}
