package org.efmfit;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.efmfit.io.Input;
import org.efmfit.network.Network;
import org.efmfit.rates.FluxTable;
import org.efmfit.rates.MatchedRates;
import org.efmfit.rates.RateMatcher;
import org.efmfit.rates.RateOptions;
import org.efmfit.rates.RateSource;
import org.jspecify.annotations.Nullable;

/**
 * Measured rates, from a table or from code, and how to read them. Immutable; each {@code with}
 * method is the command line's option of that name.
 */
public final class Rates {
  private final @Nullable Input table;
  private final List<RateSource.Row> rows;
  private final RateOptions options;

  private Rates(@Nullable Input table, List<RateSource.Row> rows, RateOptions options) {
    this.table = table;
    this.rows = rows;
    this.options = options;
  }

  /** A CSV, TSV or .xlsx file, which is read now. */
  public static Rates from(Path table) {
    return new Rates(Input.of(table), List.of(), RateOptions.DEFAULT);
  }

  /** A table in a stream, which is read now and left open. Errors call it by the name. */
  public static Rates from(InputStream table, String name) {
    return new Rates(Input.of(name, table), List.of(), RateOptions.DEFAULT);
  }

  /** Starts rates that come from code. */
  public static RatesBuilder builder() {
    return new RatesBuilder();
  }

  static Rates of(List<RateSource.Row> rows, boolean conditions) {
    return new Rates(null, List.copyOf(rows), RateOptions.DEFAULT.withConditions(conditions));
  }

  private Rates with(RateOptions other) {
    return new Rates(table, rows, other);
  }

  /** The sheet of a workbook, by name or number. */
  public Rates withSheet(String sheet) {
    return with(options.withSheet(sheet));
  }

  /** The columns that hold values, by header or position. */
  public Rates withColumns(List<String> columns) {
    return with(options.withColumns(columns));
  }

  /** Whether the columns are conditions, and not replicates of one. */
  public Rates withConditions(boolean conditions) {
    return with(options.withConditions(conditions));
  }

  /** A table of name, id and an optional factor, which is read now. */
  public Rates withMap(Path map) {
    return with(options.withMap(Input.of(map)));
  }

  /** A map in a stream, which is read now and left open. */
  public Rates withMap(InputStream map, String name) {
    return with(options.withMap(Input.of(name, map)));
  }

  /** Whether the table has the opposite sign for exchanges. */
  public Rates withUptakePositive(boolean positive) {
    return with(options.withUptakePositive(positive));
  }

  /** Multiplies every row but growth. */
  public Rates withRateFactor(double factor) {
    return with(options.withRateFactor(factor));
  }

  /** Whether a row that the model lacks is an error. */
  public Rates withStrict(boolean strict) {
    return with(options.withStrict(strict));
  }

  /** Rates to leave out, by name or by a pattern with {@code *}. */
  public Rates withIgnored(List<String> names) {
    return with(options.withIgnored(names));
  }

  /** Numbers that stand for "not measured". */
  public Rates withMissing(List<Double> numbers) {
    return with(options.withMissing(numbers));
  }

  /** The column that names the rates. */
  public Rates withNames(String column) {
    return with(options.withNames(column));
  }

  /** Whether each rate is a column and not a row. By default the table and the model tell. */
  public Rates withRatesInColumns(boolean columns) {
    return with(options.withLayout(columns ? RateOptions.Layout.COLUMNS : RateOptions.Layout.ROWS));
  }

  /** Whether the decimal mark is a comma and not a point. By default the table tells. */
  public Rates withDecimalComma(boolean comma) {
    return with(options.withDecimal(comma ? RateOptions.Decimal.COMMA : RateOptions.Decimal.POINT));
  }

  /** The character set of a text table. */
  public Rates withEncoding(String charset) {
    return with(options.withEncoding(charset));
  }

  /** Whether the table's standard deviations are read. */
  public Rates withSd(boolean read) {
    return with(options.withSd(read));
  }

  MatchedRates match(Network network) {
    RateSource source = table == null ? RateSource.of(rows) : RateSource.read(table, options);
    return RateMatcher.match(source, network, options);
  }

  String name() {
    return table == null ? "the rates" : table.name();
  }

  FluxTable asFluxes(Network network) {
    if (table == null) {
      throw new IllegalArgumentException("A flux vector must come from a table.");
    }
    return FluxTable.read(table, network, options);
  }

  /** Those that differ from the defaults, by the command line's names. A result holds no path. */
  Map<String, String> settings() {
    Settings settings = new Settings();
    settings.text("sheet", options.sheet());
    settings.list("columns", options.columns());
    settings.flag("conditions", options.conditions());
    settings.flag("map", options.map() != null);
    settings.flag("uptake-positive", options.uptakePositive());
    settings.number("rate-factor", options.rateFactor(), options.rateFactor() != 1);
    settings.flag("strict", options.strict());
    settings.list("ignore", options.ignored());
    settings.list("missing", options.missing().stream().map(String::valueOf).toList());
    settings.text("names", options.names());
    settings.choice(
        "layout", options.layout() == RateOptions.Layout.AUTO ? null : options.layout());
    settings.choice(
        "decimal", options.decimal() == RateOptions.Decimal.AUTO ? null : options.decimal());
    settings.text("encoding", options.encoding());
    settings.flag("no-sd", !options.sd());
    return settings.map();
  }
}
