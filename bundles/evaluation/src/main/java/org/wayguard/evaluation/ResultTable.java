package org.wayguard.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wayguard.tables.Values;

/** The results for people: a line for each input and case, with the sides next to each other. */
final class ResultTable {
  private record Figure(String name, Function<Result, String> text) {}

  private ResultTable() {}

  /** The header, and then the lines. A column that is empty throughout is left out. */
  static List<List<String>> of(List<Result> results) {
    List<String> sides = results.stream().map(Result::side).distinct().toList();
    List<Figure> figures =
        Stream.of(
                new Figure(
                    "false alarms",
                    result ->
                        result.score().falseAlarms()
                            + " ("
                            + percent(result.score().falseAlarmRate(), 2)
                            + ")"),
                new Figure("precision", result -> fraction(result.score().precision())),
                new Figure("recall", result -> fraction(result.score().recall())),
                new Figure("F1", result -> fraction(result.score().f1())),
                new Figure("recognised", result -> percent(result.recognition().recognised(), 0)),
                new Figure(
                    "by message", result -> percent(result.recognition().recognisedMessages(), 0)),
                new Figure("mistaken", result -> percent(result.recognition().mistaken(), 1)))
            .toList();

    List<String> header = new ArrayList<>(List.of("input", "lie", "loss", "messages"));
    List<Function<Integer, String>> cells = new ArrayList<>();
    int perSide = results.size() / sides.size();
    for (Figure figure : figures) {
      for (int side = 0; side < sides.size(); side++) {
        List<String> column =
            results.subList(side * perSide, (side + 1) * perSide).stream()
                .map(figure.text())
                .toList();
        if (!column.stream().allMatch("-"::equals)) {
          header.add(figure.name() + (sides.size() > 1 ? " " + sides.get(side) : ""));
          cells.add(column::get);
        }
      }
    }
    List<List<String>> lines = new ArrayList<>(List.of(header));
    for (int i = 0; i < perSide; i++) {
      Result first = results.get(i);
      List<String> line =
          new ArrayList<>(
              List.of(
                  first.input(),
                  Values.code(first.applied().lie()),
                  percent(OptionalDouble.of(first.applied().loss()), 0),
                  String.valueOf(first.score().messages())));
      for (Function<Integer, String> cell : cells) {
        line.add(cell.apply(i));
      }
      lines.add(line);
    }
    return lines;
  }

  private static String percent(OptionalDouble share, int digits) {
    return share.isEmpty()
        ? "-"
        : String.format(Locale.ROOT, "%." + digits + "f %%", 100 * share.getAsDouble());
  }

  private static String fraction(OptionalDouble share) {
    return share.isEmpty() ? "-" : String.format(Locale.ROOT, "%.3f", share.getAsDouble());
  }
}
