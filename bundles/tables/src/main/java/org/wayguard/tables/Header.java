package org.wayguard.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a line of names puts the wanted columns. */
final class Header {
  private static final Pattern WITH_UNIT = Pattern.compile("([^(\\[]+)[(\\[]([^(\\[]*)[)\\]]");
  private static final Pattern FILLER = Pattern.compile("^#+|[\\s\\p{Z}_-]");

  private final List<Column> columns;
  private final List<String> names;
  private final Map<String, List<Integer>> places = new HashMap<>();
  private final BitSet wanted = new BitSet();
  private final List<String> units = new ArrayList<>();

  Header(List<String> names, List<Column> columns) {
    this.names = names;
    this.columns = columns;
    Map<String, List<Integer>> whole = new HashMap<>();
    Map<String, List<Integer>> beforeUnit = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      whole.computeIfAbsent(key(names.get(i)), k -> new ArrayList<>()).add(i);
      Matcher parts = WITH_UNIT.matcher(names.get(i));
      boolean hasUnit = parts.matches();
      units.add(hasUnit ? parts.group(2) : "");
      if (hasUnit) {
        beforeUnit.computeIfAbsent(key(parts.group(1)), k -> new ArrayList<>()).add(i);
      }
    }
    for (Column column : columns) {
      String key = key(column.name());
      places.put(column.name(), whole.getOrDefault(key, beforeUnit.getOrDefault(key, List.of())));
      places(column).forEach(wanted::set);
    }
  }

  private static String key(String name) {
    return FILLER.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  int width() {
    return names.size();
  }

  /** The index of each cell with the column's name. */
  List<Integer> places(Column column) {
    return places.getOrDefault(column.name(), List.of());
  }

  boolean wants(int index) {
    return wanted.get(index);
  }

  /** The names of the required columns that are not there. */
  List<String> missing() {
    return columns.stream()
        .filter(column -> column.required() && places(column).isEmpty())
        .map(Column::name)
        .toList();
  }

  /** What is wrong with the units in brackets after the names. */
  Optional<String> wrongUnit() {
    return wrongUnit(units);
  }

  /** What is wrong with a row of units. */
  Optional<String> wrongUnit(List<String> stated) {
    for (Column column : columns) {
      for (int place : places(column)) {
        String unit = place < stated.size() ? stated.get(place) : "";
        if (!Cells.isMissing(unit)
            && column.unit().filter(u -> !Units.means(unit, u)).isPresent()) {
          return Optional.of(
              "%s is given in %s; convert it to %s"
                  .formatted(column.name(), Cells.quote(unit), column.unit().orElseThrow()));
        }
      }
    }
    return Optional.empty();
  }
}
