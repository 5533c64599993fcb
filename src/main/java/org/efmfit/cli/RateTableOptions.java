package org.efmfit.cli;

import org.efmfit.Rates;
import org.efmfit.cli.Syntax.Argument;
import org.efmfit.cli.Syntax.Flag;
import org.efmfit.cli.Syntax.Several;

/** The rate table, and what its rows and columns mean. */
final class RateTableOptions {
  enum Layout {
    AUTO,
    ROWS,
    COLUMNS
  }

  final Argument<String> file;
  private final TableOptions table;
  private final Flag conditions;
  private final Argument<String> names;
  private final Argument<Layout> layout;
  private final Argument<String> map;
  private final Several<String> ignored;
  private final Several<Double> missing;
  private final Flag noSd;
  private final Flag uptakePositive;
  private final Argument<Double> factor;
  private final Flag strict;

  RateTableOptions(Syntax syntax, boolean required) {
    file =
        syntax.file(
            "RATES",
            required,
            "A CSV, TSV or .xlsx table: one row a rate, one column a replicate, uptake negative.");
    table = new TableOptions(syntax);
    conditions =
        syntax.flag(
            "--conditions",
            "Take the columns as conditions. Those with one name are its replicates.");
    names = syntax.text("--names", "COLUMN", "The column that names the rates.");
    layout =
        syntax.option(
            "--layout",
            "auto|rows|columns",
            Layout.class,
            "Whether each rate is a row or a column.");
    map = syntax.text("--map", "FILE", "A table of name, id and an optional factor.");
    ignored = syntax.list("--ignore", "NAME", String.class, "Rates to leave out. * is a wildcard.");
    missing =
        syntax.list(
            "--missing", "NUMBER", Double.class, "Numbers that stand for \"not measured\".");
    noSd = syntax.flag("--no-sd", "Leave out the table's standard deviations.");
    uptakePositive =
        syntax.flag(
            "--uptake-positive", "The table gives uptake as positive, and secretion as negative.");
    factor =
        syntax.option(
            "--rate-factor",
            "X",
            Double.class,
            "Multiply every rate but growth, to convert its unit.");
    strict = syntax.flag("--strict", "Make a row that the model lacks an error.");
  }

  Delivery protect(Delivery delivery) {
    file.given().ifPresent(delivery::protect);
    map.given().ifPresent(delivery::protect);
    return delivery;
  }

  Rates open(Terminal terminal) {
    double multiple = factor.given().orElse(1.0);
    if (!(multiple > 0 && Double.isFinite(multiple))) {
      throw new UsageException(
          "--rate-factor must be a positive number; --uptake-positive turns signs");
    }
    Rates rates =
        table
            .open(file.value(), terminal)
            .withConditions(conditions.isSet())
            .withIgnored(ignored.values())
            .withMissing(missing.values())
            .withSd(!noSd.isSet())
            .withUptakePositive(uptakePositive.isSet())
            .withRateFactor(multiple)
            .withStrict(strict.isSet());
    rates = names.given().map(rates::withNames).orElse(rates);
    if (layout.is(Layout.ROWS) || layout.is(Layout.COLUMNS)) {
      rates = rates.withRatesInColumns(layout.is(Layout.COLUMNS));
    }
    if (map.is(Terminal.STANDARD)) {
      return rates.withMap(terminal.input(), Terminal.INPUT_NAME);
    }
    return map.given().isPresent() ? rates.withMap(Delivery.path(map.value())) : rates;
  }
}
