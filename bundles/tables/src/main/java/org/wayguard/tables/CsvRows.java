package org.wayguard.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rows as CSV with a header. Text that a spreadsheet would run gets an apostrophe in front. */
final class CsvRows implements RowWriter {
  /** A spreadsheet that splits at semicolons or tabs also starts cells in the middle of ours. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\t\r\n])(?=[\\s\"]{0,64}[=+@-])");

  private final CsvWriter csv;
  private final List<String> columns;

  CsvRows(OutputStream out, List<String> columns) throws IOException {
    this.columns = List.copyOf(columns);
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    writeRecord(columns.stream().map(CsvRows::cell).toList());
  }

  @Override
  public void write(Map<String, ? extends @Nullable Object> row) throws IOException {
    List<String> cells = new ArrayList<>(columns.size());
    for (String column : columns) {
      cells.add(cell(Values.present(row.get(column))));
    }
    writeRecord(cells);
  }

  private void writeRecord(List<String> cells) throws IOException {
    try {
      csv.writeRecord(cells);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static String cell(@Nullable Object value) {
    String text = Values.text(value, ";");
    return text.isEmpty() || Values.isNumber(value)
        ? text
        : FORMULA.matcher(text).replaceAll("$1'");
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }
}
