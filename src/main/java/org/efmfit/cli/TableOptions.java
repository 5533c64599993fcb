package org.efmfit.cli;

import java.util.ArrayList;
import java.util.List;
import org.efmfit.Rates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the cells of a table are read, be it of rates or of fluxes. */
final class TableOptions {
  enum Decimal {
    AUTO,
    POINT,
    COMMA
  }

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  @Nullable String sheet;

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description = "The columns that hold the values, by header or position.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "auto|point|comma",
      description = "The decimal mark, where the table leaves it in doubt.")
  Decimal decimal = Decimal.AUTO;

  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      description = "The character set of a text table.")
  @Nullable String encoding;

  Rates open(String file, Terminal terminal) {
    Rates rates =
        file.equals(Terminal.STANDARD)
            ? Rates.from(terminal.input(), Terminal.INPUT_NAME)
            : Rates.from(Delivery.path(file));
    rates = sheet == null ? rates : rates.withSheet(sheet);
    rates = decimal == Decimal.AUTO ? rates : rates.withDecimalComma(decimal == Decimal.COMMA);
    rates = encoding == null ? rates : rates.withEncoding(encoding);
    return rates.withColumns(columns);
  }
}
