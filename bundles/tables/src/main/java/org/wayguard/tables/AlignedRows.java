package org.wayguard.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows in columns, for people. The first rows set the widths, and the rest follow as they come. */
final class AlignedRows implements RowWriter {
  private static final int MAX_HELD = 1000;

  /** A cell that starts like a number, such as {@code 3.5 m}, stands at the right. */
  private static final Pattern FIGURE = Pattern.compile("-|[+-]?\\d[\\d.,]*( \\S{1,4})?");

  private final OutputStream out;
  private final List<String> columns;
  private final List<List<String>> held = new ArrayList<>();
  private final int[] widths;
  private final boolean[] words;
  private boolean started;

  AlignedRows(OutputStream out, List<String> columns) {
    this.out = out;
    this.columns = List.copyOf(columns);
    widths = columns.stream().mapToInt(String::length).toArray();
    words = new boolean[widths.length];
    held.add(columns.stream().map(Values::printable).toList());
  }

  @Override
  public void write(Map<String, ? extends @Nullable Object> row) throws IOException {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      String text = Values.printable(Values.text(row.get(columns.get(i)), ", "));
      String cell = text.isEmpty() ? "-" : text;
      cells.add(cell);
      if (!started) {
        widths[i] = Math.max(widths[i], cell.length());
        words[i] |= !FIGURE.matcher(cell).matches();
      }
    }
    held.add(cells);
    if (started || held.size() > MAX_HELD) {
      print();
    }
  }

  private void print() throws IOException {
    started = true;
    for (List<String> cells : held) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String cell = cells.get(i);
        String padding = " ".repeat(Math.max(0, widths[i] - cell.length()));
        line.append(words[i] ? cell + padding : padding + cell).append("  ");
      }
      out.write((line.toString().stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8));
    }
    held.clear();
  }

  @Override
  public void flush() throws IOException {
    print();
    out.flush();
  }
}
