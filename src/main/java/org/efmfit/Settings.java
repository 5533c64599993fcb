package org.efmfit;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes options down for a result. One that was not given is left out. */
final class Settings {
  private final Map<String, String> map = new LinkedHashMap<>();

  void text(String name, @Nullable String value) {
    if (value != null) {
      map.put(name, value);
    }
  }

  void flag(String name, boolean given) {
    text(name, given ? "true" : null);
  }

  void list(String name, List<String> values) {
    text(name, values.isEmpty() ? null : String.join(",", values));
  }

  void choice(String name, @Nullable Enum<?> value) {
    text(name, value == null ? null : value.name().toLowerCase(Locale.ROOT));
  }

  void number(String name, double value, boolean given) {
    text(name, given ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : null);
  }

  Map<String, String> map() {
    return map;
  }
}
