package org.efmfit.rates.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.rates.cells.Cell;
import org.efmfit.rates.cells.Grid;
import org.efmfit.rates.cells.Text;

/** Decides which columns hold rates, and which give their spreads and limits. */
final class Columns {
  static final String TEXT = "text";
  private static final String EMPTY = "empty";
  private static final String KEY = "keys of a long table";
  private static final String NO_RATE = "no rates, by the header";
  private static final String LEADING = "numbers before the names";

  /** Headers of whole numbers that may also name a condition. */
  private static final Set<String> COUNTS = Set.of("n", "no", "reference", "source");

  final List<Column> all;
  private final Body body;
  private final Grid grid;
  private final Set<String> numberedStems = new HashSet<>();

  Columns(Body body, boolean isLong) {
    this.body = body;
    grid = body.grid;
    all = Header.columns(body);
    reviewLimits();
    boolean plainValue = false;
    for (Column column : all) {
      if (body.numeric.get(column.index) && isNumbered(column)) {
        numberedStems.add(Heading.stem(column.label));
      }
      plainValue |=
          body.numeric.get(column.index)
              && (Heading.isPlainValue(column.label) || column.role == Role.MEAN);
    }
    for (Column column : all) {
      column.excuse = excuse(column, isLong, plainValue);
    }
    excuseLeadingNumbers();
    excuseMeans();
  }

  /** "30 min" is a time and LB a medium, unless other columns show that a limit is meant. */
  private void reviewLimits() {
    Set<String> conditions = new HashSet<>();
    Set<String> words = new HashSet<>();
    for (Column column : all) {
      words.add(column.parts.isEmpty() ? "" : Text.key(column.parts.get(column.parts.size() - 1)));
      if (!column.role.qualifies()) {
        conditions.add(Text.key(column.condition));
      }
    }
    for (int n = 0; n < all.size(); n++) {
      Column column = all.get(n);
      if (column.role != Role.MIN && column.role != Role.MAX) {
        continue;
      }
      String own = column.parts.get(column.parts.size() - 1);
      Heading heading = Heading.of(own);
      boolean alone =
          heading.rest().isEmpty()
              || !heading.role().qualifies()
              || Heading.isPlainValue(heading.rest());
      boolean medium = Text.key(own).equals("lb") && !words.contains("ub");
      if (medium || !(alone || conditions.contains(Text.key(column.condition)))) {
        all.set(
            n,
            new Column(
                column.index, column.parts, column.label, column.label, column.group, Role.VALUE));
      }
    }
  }

  private String excuse(Column column, boolean isLong, boolean plainValue) {
    if (!body.numeric.get(column.index)) {
      return excuseWithoutNumbers(column);
    }
    if (column.role == Role.OTHER
        && COUNTS.contains(Text.key(column.label))
        && hasFractions(column)) {
      column.role = Role.VALUE;
    }
    if (column.role == Role.OTHER || column.role == Role.NAME) {
      return NO_RATE;
    }
    boolean key = column.role == Role.KEY || column.role == Role.REPLICATE;
    boolean besideValue =
        plainValue
            && column.role == Role.VALUE
            && !Heading.isPlainValue(column.label)
            && !Heading.countsReplicates(column.label);
    if (!grid.isTransposed() && (isLong ? key || besideValue : key && plainValue)) {
      return KEY;
    }
    column.role = key ? Role.VALUE : column.role;
    return "";
  }

  private boolean hasFractions(Column column) {
    for (int row : body.rows) {
      String text = grid.text(row, column.index);
      if (grid.kind(row, column.index) == Cell.NUMBER && !text.matches("\\d+([.,]0+)?")) {
        return true;
      }
    }
    return false;
  }

  private String excuseWithoutNumbers(Column column) {
    boolean marks = false;
    for (int row : body.rows) {
      Cell cell = body.isFooter(row) ? Cell.EMPTY : grid.kind(row, column.index);
      if (cell == Cell.TEXT && body.count(row, Cell.NUMBER) > 0) {
        // Text under "sd", or under day7 beside day6, is a fault to report; "inf" is a limit.
        boolean sibling = isNumbered(column) && numberedStems.contains(Heading.stem(column.label));
        return column.role.qualifies() || sibling ? "" : TEXT;
      }
      marks |= cell == Cell.MISSING;
    }
    boolean between =
        column.index > body.numeric.nextSetBit(0) && column.index < body.numeric.length();
    boolean replicate = column.role == Role.VALUE && !column.parts.isEmpty() && (marks || between);
    return replicate && !grid.isTransposed() ? "" : EMPTY;
  }

  private boolean isNumbered(Column column) {
    return !grid.isTransposed()
        && !column.parts.isEmpty()
        && !Heading.stem(column.label).equals(Text.key(column.label));
  }

  private void excuseLeadingNumbers() {
    List<Column> values = values();
    if (!values.isEmpty() && values.get(values.size() - 1).index > body.names) {
      for (Column column : values) {
        column.excuse = column.index < body.names ? LEADING : "";
      }
    }
  }

  /** A mean beside its replicates would count them twice. */
  private void excuseMeans() {
    List<Column> values = values();
    for (Column mean : values) {
      if (mean.role != Role.MEAN) {
        continue;
      }
      String rest = Heading.of(mean.parts.get(mean.parts.size() - 1)).rest();
      String stem = Heading.isPlainValue(rest) ? "" : rest;
      int replicates = 0;
      for (Column other : values) {
        boolean related =
            other.group.equals(mean.group) || (mean.group.isEmpty() && stem.isEmpty());
        if (other.role == Role.VALUE
            && related
            && (stem.isEmpty() || other.label.startsWith(stem))) {
          replicates++;
        }
      }
      mean.excuse = replicates > 1 ? "a mean of other " + grid.columnNoun() + "s" : "";
    }
  }

  List<Column> values() {
    List<Column> values = new ArrayList<>();
    for (Column column : all) {
      if (column.isValue()) {
        values.add(column);
      }
    }
    return values;
  }

  /** The columns that may tell the rows of one name apart. */
  List<Column> keys() {
    List<Column> keys = new ArrayList<>();
    for (Column column : all) {
      boolean possible = column.excuse.equals(TEXT) || column.excuse.equals(KEY);
      if (possible
          && column.role != Role.OTHER
          && !(column.parts.isEmpty() && column.excuse.equals(KEY))) {
        keys.add(column);
      }
    }
    return keys;
  }

  /** Gives each column of values its column of this role: by name, else by position. */
  void attach(Role role) {
    List<Column> values = values();
    List<Column> qualifiers = new ArrayList<>();
    for (Column column : all) {
      if (column.role == role && column.excuse.isEmpty()) {
        qualifiers.add(column);
      }
    }
    Map<String, List<Column>> named = new HashMap<>();
    for (Column value : qualifiers.isEmpty() ? List.<Column>of() : values) {
      named.computeIfAbsent(Text.key(value.condition), key -> new ArrayList<>()).add(value);
    }
    for (int n = 0; n < qualifiers.size(); n++) {
      Column qualifier = qualifiers.get(n);
      List<Column> owners = named.get(Text.key(qualifier.condition));
      if (owners == null
          || (n > 0 && qualifiers.get(n - 1).condition.equals(qualifier.condition))) {
        owners = byPosition(qualifiers, n, values);
      }
      boolean used = false;
      for (Column owner : owners) {
        // A standard error belongs to one mean, and gives way to a standard deviation.
        if (role != Role.SE || (owners.size() == 1 && !owner.qualifiers.containsKey(Role.SD))) {
          owner.qualifiers.put(role, qualifier);
          used = true;
        }
      }
      qualifier.excuse = used ? "" : "not the sd or limit of any one " + grid.columnNoun();
    }
  }

  /** A lone one serves all. Of several, each serves its own stretch of values. */
  private static List<Column> byPosition(List<Column> qualifiers, int n, List<Column> values) {
    if (qualifiers.size() == 1 || values.isEmpty()) {
      return values;
    }
    boolean inBlocks = qualifiers.get(0).index > values.get(values.size() - 1).index;
    if (inBlocks && qualifiers.size() == values.size()) {
      return List.of(values.get(n));
    }
    boolean leads = qualifiers.get(0).index < values.get(0).index;
    int from = leads ? n : n - 1;
    int start = from < 0 ? -1 : qualifiers.get(from).index;
    int end = from + 1 < qualifiers.size() ? qualifiers.get(from + 1).index : Integer.MAX_VALUE;
    return values.stream().filter(value -> value.index > start && value.index < end).toList();
  }

  /** Says which columns were not read, and which were read under another word than the usual. */
  void report(List<Column> used, List<Diagnostic> diagnostics) {
    Map<String, List<String>> excused = new LinkedHashMap<>();
    for (Column column : all) {
      boolean remark = grid.isTransposed() && column.excuse.equals(TEXT);
      if (!column.excuse.isEmpty()
          && !column.excuse.equals(EMPTY)
          && !remark
          && !used.contains(column)) {
        excused.computeIfAbsent(column.excuse, key -> new ArrayList<>()).add(column.shown());
      }
    }
    List<String> reasons = new ArrayList<>();
    for (Map.Entry<String, List<String>> entry : excused.entrySet()) {
      reasons.add(Text.list(entry.getValue()) + " (" + entry.getKey() + ")");
    }
    if (!reasons.isEmpty()) {
      diagnostics.add(
          Diagnostic.note(
              "ignored-columns",
              "These "
                  + grid.columnNoun()
                  + "s were not read as rates: "
                  + String.join("; ", reasons)
                  + ". --columns chooses them."));
    }
    List<String> roles = new ArrayList<>();
    for (Column column : all) {
      String word = column.role == Role.MIN ? "min" : column.role == Role.MAX ? "max" : "sd";
      if (column.role.qualifies()
          && column.excuse.isEmpty()
          && !column.label.equalsIgnoreCase(word)) {
        roles.add(column.shown() + " as " + word);
      }
    }
    if (!roles.isEmpty()) {
      diagnostics.add(Diagnostic.note("column-roles", "Read " + Text.list(roles) + "."));
    }
  }
}
