package org.efmfit.rates;

import java.util.List;
import org.efmfit.diagnostic.InputException;
import org.efmfit.io.Input;
import org.jspecify.annotations.Nullable;

/** How a rate table is read and matched. Immutable: each {@code with} method returns a copy. */
public final class RateOptions {
  /** Everything is worked out from the table and the model. */
  public static final RateOptions DEFAULT = new RateOptions();

  /** Which way a table runs. */
  public enum Layout {
    AUTO,
    /** One row a rate. */
    ROWS,
    /** One column a rate. */
    COLUMNS
  }

  /** The sign between a number's whole part and its fraction. */
  public enum Decimal {
    AUTO,
    POINT,
    COMMA
  }

  private @Nullable String sheet;
  private List<String> columns = List.of();
  private boolean conditions;
  private @Nullable Input map;
  private boolean uptakePositive;
  private double rateFactor = 1;
  private boolean strict;
  private boolean sd = true;
  private List<String> ignored = List.of();
  private List<Double> missing = List.of();
  private @Nullable String names;
  private Layout layout = Layout.AUTO;
  private Decimal decimal = Decimal.AUTO;
  private @Nullable String encoding;

  private RateOptions() {}

  private RateOptions copy() {
    RateOptions copy = new RateOptions();
    copy.sheet = sheet;
    copy.columns = columns;
    copy.conditions = conditions;
    copy.map = map;
    copy.uptakePositive = uptakePositive;
    copy.rateFactor = rateFactor;
    copy.strict = strict;
    copy.sd = sd;
    copy.ignored = ignored;
    copy.missing = missing;
    copy.names = names;
    copy.layout = layout;
    copy.decimal = decimal;
    copy.encoding = encoding;
    return copy;
  }

  /** Reads this sheet of a workbook, given by name or by position from 1. */
  public RateOptions withSheet(String sheet) {
    RateOptions copy = copy();
    copy.sheet = sheet;
    return copy;
  }

  /**
   * Takes only these columns as replicates or conditions (rows, where rates are in columns). Each
   * is a header, a pattern with {@code *}, a position from 1 or a range such as {@code 3-8}.
   */
  public RateOptions withColumns(List<String> columns) {
    RateOptions copy = copy();
    copy.columns = List.copyOf(columns);
    return copy;
  }

  /** Takes the columns as conditions; those with one name are its replicates. */
  public RateOptions withConditions(boolean conditions) {
    RateOptions copy = copy();
    copy.conditions = conditions;
    return copy;
  }

  /** Matches names by a table of name, id and an optional factor. */
  public RateOptions withMap(Input map) {
    RateOptions copy = copy();
    copy.map = map;
    return copy;
  }

  /** Reads the rates of exchanges and species with uptake positive and secretion negative. */
  public RateOptions withUptakePositive(boolean uptakePositive) {
    RateOptions copy = copy();
    copy.uptakePositive = uptakePositive;
    return copy;
  }

  /** Multiplies every rate but growth, to bring it to the model's unit. */
  public RateOptions withRateFactor(double rateFactor) {
    if (!(rateFactor > 0) || Double.isInfinite(rateFactor)) {
      throw new InputException(
          "--rate-factor must be a positive number, not "
              + rateFactor
              + ". Use --uptake-positive for signs.");
    }
    RateOptions copy = copy();
    copy.rateFactor = rateFactor;
    return copy;
  }

  /** Makes a row that the model lacks an error. */
  public RateOptions withStrict(boolean strict) {
    RateOptions copy = copy();
    copy.strict = strict;
    return copy;
  }

  /** With false, leaves out the table's standard deviations, in columns and after a ± alike. */
  public RateOptions withSd(boolean sd) {
    RateOptions copy = copy();
    copy.sd = sd;
    return copy;
  }

  /** Leaves out the rates with these names; {@code *} stands for any text. */
  public RateOptions withIgnored(List<String> ignored) {
    RateOptions copy = copy();
    copy.ignored = List.copyOf(ignored);
    return copy;
  }

  /** Takes these numbers, as the table writes them, for missing values. */
  public RateOptions withMissing(List<Double> missing) {
    RateOptions copy = copy();
    copy.missing = List.copyOf(missing);
    return copy;
  }

  /** Takes the rates' names from this column (row, where rates are in columns). */
  public RateOptions withNames(String names) {
    RateOptions copy = copy();
    copy.names = names;
    return copy;
  }

  /** Says which way the table runs. */
  public RateOptions withLayout(Layout layout) {
    RateOptions copy = copy();
    copy.layout = layout;
    return copy;
  }

  /** Says which sign is the decimal mark. */
  public RateOptions withDecimal(Decimal decimal) {
    RateOptions copy = copy();
    copy.decimal = decimal;
    return copy;
  }

  /** Reads a text file in this character set. */
  public RateOptions withEncoding(String encoding) {
    RateOptions copy = copy();
    copy.encoding = encoding;
    return copy;
  }

  public @Nullable String sheet() {
    return sheet;
  }

  public List<String> columns() {
    return columns;
  }

  public boolean conditions() {
    return conditions;
  }

  public @Nullable Input map() {
    return map;
  }

  public boolean uptakePositive() {
    return uptakePositive;
  }

  public double rateFactor() {
    return rateFactor;
  }

  public boolean strict() {
    return strict;
  }

  public boolean sd() {
    return sd;
  }

  public List<String> ignored() {
    return ignored;
  }

  public List<Double> missing() {
    return missing;
  }

  public @Nullable String names() {
    return names;
  }

  public Layout layout() {
    return layout;
  }

  public Decimal decimal() {
    return decimal;
  }

  public @Nullable String encoding() {
    return encoding;
  }
}
