package org.efmfit.result;

import java.math.BigDecimal;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * A mode seen from outside the cell.
 *
 * @param coefficients net production by species id, so substrates are negative. A biomass reaction
 *     that makes no species stands here as a product, under the reaction's id.
 */
public record MacroReaction(Map<String, Double> coefficients) {

  /** Copies the coefficients, in their order. */
  public MacroReaction {
    coefficients = Ordered.copyOf(coefficients);
  }

  /** The equation to four digits, with each id replaced by what {@code label} makes of it. */
  public String equation(UnaryOperator<String> label) {
    StringJoiner substrates = new StringJoiner(" + ");
    StringJoiner products = new StringJoiner(" + ");
    for (Map.Entry<String, Double> term : coefficients.entrySet()) {
      String amount = fourDigits(Math.abs(term.getValue()));
      String name = label.apply(term.getKey());
      (term.getValue() < 0 ? substrates : products)
          .add(amount.equals("1") ? name : amount + " " + name);
    }
    return (substrates + " => " + products).strip();
  }

  /**
   * Rounds in doubles: an enumeration writes millions of these, and BigDecimal's rounding is slow.
   */
  private static String fourDigits(double size) {
    int scale = size > 0 ? 3 - (int) Math.floor(Math.log10(size)) : 0;
    return BigDecimal.valueOf(Math.round(size * Math.pow(10, scale)), scale)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The equation in ids, such as {@code 0.5 Glc + NH4 => Ser}. */
  @Override
  public String toString() {
    return equation(id -> id);
  }
}
