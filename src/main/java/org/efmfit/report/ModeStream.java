package org.efmfit.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.efmfit.result.WeightedMode;

/** Writes the modes of an enumeration as they come, so that none has to be kept. */
public final class ModeStream {
  /** Hands each mode to a consumer, and returns their number. */
  @FunctionalInterface
  public interface Modes extends ToLongFunction<Consumer<WeightedMode>> {}

  private interface Writer {
    void write(WeightedMode mode) throws IOException;
  }

  private ModeStream() {}

  /** One line a mode: its id, macro-reaction and fluxes, with tabs between them. */
  public static long text(Modes modes, OutputStream out) throws IOException {
    return each(
        modes,
        mode -> {
          StringBuilder fluxes = new StringBuilder();
          for (Map.Entry<String, Double> flux : mode.fluxes().entrySet()) {
            fluxes.append(flux.getKey()).append('=').append(brief(flux.getValue())).append(' ');
          }
          String equation = mode.internal() ? "(internal cycle)" : mode.macroReaction().toString();
          String line =
              mode.id()
                  + "\t"
                  + Text.plain(equation)
                  + "\t"
                  + Text.plain(fluxes.toString().strip())
                  + "\n";
          out.write(line.getBytes(StandardCharsets.UTF_8));
        });
  }

  private static String brief(double flux) {
    return flux == (int) flux
        ? Integer.toString((int) flux)
        : NumberOutput.toString((float) flux, true);
  }

  /** The format {@code efmfit-modes/1}: modes as in a result, without weights, then their count. */
  public static long json(Modes modes, OutputStream out) throws IOException {
    Json json = new Json(out).object().text("format", "efmfit-modes/1").list("modes");
    long count =
        each(
            modes,
            mode -> {
              json.object().text("id", mode.id());
              JsonResult.pathway(mode, json);
            });
    json.end().integer("count", count).end().finish();
    return count;
  }

  private static long each(Modes modes, Writer writer) throws IOException {
    try {
      return modes.applyAsLong(
          mode -> {
            try {
              writer.write(mode);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
