package org.efmfit.cli;

import org.efmfit.Rates;
import org.efmfit.cli.Syntax.Argument;
import org.efmfit.cli.Syntax.Several;

/** How the cells of a table are read, be it of rates or of fluxes. */
final class TableOptions {
  enum Decimal {
    AUTO,
    POINT,
    COMMA
  }

  private final Argument<String> sheet;
  private final Several<String> columns;
  private final Argument<Decimal> decimal;
  private final Argument<String> encoding;

  TableOptions(Syntax syntax) {
    sheet = syntax.text("--sheet", "NAME", "The sheet of a workbook, by name or number.");
    columns =
        syntax.list(
            "--columns",
            "NAME",
            String.class,
            "The columns that hold the values, by header or position.");
    decimal =
        syntax.option(
            "--decimal",
            "auto|point|comma",
            Decimal.class,
            "The decimal mark, where the table leaves it in doubt.");
    encoding = syntax.text("--encoding", "CHARSET", "The character set of a text table.");
  }

  Rates open(String file, Terminal terminal) {
    Rates rates =
        file.equals(Terminal.STANDARD)
            ? Rates.from(terminal.input(), Terminal.INPUT_NAME)
            : Rates.from(Delivery.path(file));
    rates = sheet.given().map(rates::withSheet).orElse(rates);
    rates = encoding.given().map(rates::withEncoding).orElse(rates);
    if (decimal.is(Decimal.POINT) || decimal.is(Decimal.COMMA)) {
      rates = rates.withDecimalComma(decimal.is(Decimal.COMMA));
    }
    return rates.withColumns(columns.values());
  }
}
