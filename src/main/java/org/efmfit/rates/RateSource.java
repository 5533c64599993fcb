package org.efmfit.rates;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.efmfit.diagnostic.InputException;
import org.efmfit.io.Input;

/** Rates that are not yet matched to a network. */
public final class RateSource {
  final String name;
  final List<Row> rows;

  /** One rate in one condition, with missing numbers as in {@link Measurement}. */
  public record Row(
      String condition, String name, double[] values, double sd, double min, double max) {}

  private RateSource(String name, List<Row> rows) {
    this.name = name;
    this.rows = List.copyOf(rows);
  }

  /** Rates from Java code. */
  public static RateSource of(List<Row> rows) {
    return new RateSource("rates", rows);
  }

  /** Parses a file. */
  public static RateSource read(Input input, RateOptions options) {
    String text = new String(input.bytes(), StandardCharsets.UTF_8);
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
      List<CSVRecord> records = parser.getRecords();
      for (int i = 1; i < records.size(); i++) {
        rows.add(row(records.get(0).toList(), records.get(i).toList()));
      }
    } catch (IOException | UncheckedIOException | NumberFormatException e) {
      throw new InputException(input.name() + ": not a table of numbers.", e);
    }
    return new RateSource(input.name(), rows);
  }

  private static Row row(List<String> header, List<String> cells) {
    List<Double> values = new ArrayList<>();
    double[] reserved = {Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int k = 1; k < header.size(); k++) {
      String cell = k < cells.size() ? cells.get(k) : "";
      boolean missing = cell.isEmpty() || cell.equalsIgnoreCase("na");
      int role = List.of("sd", "min", "max").indexOf(header.get(k));
      if (role < 0) {
        values.add(missing ? Double.NaN : Double.parseDouble(cell));
      } else if (!missing) {
        reserved[role] = Double.parseDouble(cell);
      }
    }
    double[] replicates = values.stream().mapToDouble(Double::doubleValue).toArray();
    return new Row(
        Condition.DEFAULT, cells.get(0), replicates, reserved[0], reserved[1], reserved[2]);
  }
}
