package org.efmfit.network;

import java.util.OptionalDouble;

/** Counts atoms in a chemical formula such as {@code C6H12O6} or {@code CH1.8O0.5N0.2}. */
public final class Formula {
  private Formula() {}

  /** The atoms of an element; empty if the text is no plain formula. */
  public static OptionalDouble atoms(String formula, String element) {
    String text = formula.strip();
    double atoms = 0;
    int at = 0;
    while (at < text.length()) {
      int start = at++;
      if (text.charAt(start) < 'A' || text.charAt(start) > 'Z') {
        return OptionalDouble.empty();
      }
      while (at < text.length() && text.charAt(at) >= 'a' && text.charAt(at) <= 'z') {
        at++;
      }
      int digits = at;
      while (at < text.length() && "0123456789.".indexOf(text.charAt(at)) >= 0) {
        at++;
      }
      try {
        double count = at == digits ? 1 : Double.parseDouble(text.substring(digits, at));
        atoms += text.substring(start, digits).equals(element) ? count : 0;
      } catch (NumberFormatException e) {
        return OptionalDouble.empty();
      }
    }
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(atoms);
  }
}
