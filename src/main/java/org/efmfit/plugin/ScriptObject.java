package org.efmfit.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.efmfit.diagnostic.InputException;

/**
 * What BioUML's scripts know as {@code efmfit}. Arguments are file names and the command line's
 * options, one word each. It keeps no state and prints nothing.
 */
public final class ScriptObject {
  /**
   * What a command did.
   *
   * @param status its exit status
   * @param output its standard output
   * @param messages its standard error: notes, warnings and errors
   */
  public record Outcome(int status, String output, String messages) {
    /** Status 3 has a result too: the best fit so far, which says that it was stopped. */
    private boolean hasResult() {
      return status == 0 || status == 3;
    }
  }

  /** The host makes the instance. */
  public ScriptObject() {}

  /** Fits a rate table and returns the result as JSON. An error is an {@link InputException}. */
  public String fit(String model, String rates, String... options) {
    return json(List.of("fit", model, rates), options);
  }

  /** Returns the fit that a model was annotated with, as JSON. */
  public String show(String annotated, String... options) {
    return json(List.of("show", annotated), options);
  }

  /** Runs any command, with an empty standard input. An error is told by the outcome. */
  public Outcome run(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = HostedCommand.run(args, InputStream.nullInputStream(), out, err);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private String json(List<String> command, String[] options) {
    List<String> args = new ArrayList<>(command);
    args.addAll(List.of("--json", "-"));
    args.addAll(List.of(options));
    Outcome outcome = run(args.toArray(String[]::new));
    if (!outcome.hasResult()) {
      throw new InputException(outcome.messages().strip());
    }
    return outcome.output();
  }
}
