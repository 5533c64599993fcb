package org.efmfit.rates.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A substance that culture labs measure, from {@code compounds.tsv}.
 *
 * @param isomer the one that a bare name means, empty if there is no choice
 * @param names the bases of its names, the surest first
 * @param identifiers its entries in databases, as {@link Annotations#key} writes them
 */
record Compound(String isomer, List<String> names, List<String> identifiers) {
  private static final Map<String, Compound> BY_KEY = load();

  /** The compound with this base of a name or this identifier, or null. */
  static @Nullable Compound of(String key) {
    Compound compound = BY_KEY.get(key);
    // German drops the final e, as in Acetat and Glutamin.
    return compound == null && (key.endsWith("at") || key.endsWith("in"))
        ? BY_KEY.get(key + "e")
        : compound;
  }

  /** Mammals make L-lactate and many bacteria D-lactate, and their labs both write "lactate". */
  boolean hasTwoCommonIsomers() {
    return names.contains("lactate");
  }

  private static Map<String, Compound> load() {
    Map<String, Compound> compounds = new HashMap<>();
    try (InputStream stream =
        Objects.requireNonNull(Compound.class.getResourceAsStream("compounds.tsv"))) {
      for (String line :
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        String[] cells = line.strip().split("\t", -1);
        List<String> names = new ArrayList<>();
        List<String> identifiers = List.of(cells[2].split(" "));
        Compound compound = new Compound(cells[1].replace("-", ""), names, identifiers);
        for (String name : cells[0].split(" ", -1)) {
          names.add(name.replace("~", ""));
          compounds.put(name, compound);
        }
        for (String identifier : identifiers) {
          compounds.putIfAbsent(identifier, compound);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compounds;
  }
}
