package org.efmfit.cli;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.Rates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the rows and columns of a rate table mean. */
final class RateTableOptions {
  enum Layout {
    AUTO,
    ROWS,
    COLUMNS
  }

  @Mixin final TableOptions table = new TableOptions();

  @Option(
      names = "--conditions",
      description = "Take the columns as conditions. Those with one name are its replicates.")
  boolean conditions;

  @Option(
      names = "--names",
      paramLabel = "COLUMN",
      description = "The column that names the rates.")
  @Nullable String names;

  @Option(
      names = "--layout",
      paramLabel = "auto|rows|columns",
      description = "Whether each rate is a row or a column.")
  Layout layout = Layout.AUTO;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "A table of name, id and an optional factor.")
  @Nullable String map;

  @Option(
      names = "--ignore",
      paramLabel = "NAME",
      split = ",",
      description = "Rates to leave out. * is a wildcard.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "NUMBER",
      split = ",",
      description = "Numbers that stand for \"not measured\".")
  List<Double> missing = new ArrayList<>();

  @Option(names = "--no-sd", description = "Leave out the table's standard deviations.")
  boolean noSd;

  @Option(
      names = "--uptake-positive",
      description = "The table gives uptake as positive, and secretion as negative.")
  boolean uptakePositive;

  @Option(
      names = "--rate-factor",
      paramLabel = "X",
      description = "Multiply every rate but growth, to convert its unit.")
  double factor = 1;

  @Option(names = "--strict", description = "Make a row that the model lacks an error.")
  boolean strict;

  Rates open(String file, Terminal terminal) {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new UsageException(
          "--rate-factor must be a positive number; --uptake-positive turns signs");
    }
    Rates rates =
        table
            .open(file, terminal)
            .withConditions(conditions)
            .withIgnored(ignored)
            .withMissing(missing)
            .withSd(!noSd)
            .withUptakePositive(uptakePositive)
            .withRateFactor(factor)
            .withStrict(strict);
    rates = names == null ? rates : rates.withNames(names);
    rates = layout == Layout.AUTO ? rates : rates.withRatesInColumns(layout == Layout.COLUMNS);
    if (map == null) {
      return rates;
    }
    return map.equals(Terminal.STANDARD)
        ? rates.withMap(terminal.input(), Terminal.INPUT_NAME)
        : rates.withMap(Delivery.path(map));
  }
}
