package org.wayguard.replay;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.station.Judgement;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.VerdictRow;

/** The row of each frame, in the formats that have one. */
final class Rows implements Closeable {
  private static final String FILE = "file";

  private final @Nullable RowWriter writer;
  private final boolean severalFiles;

  Rows(Format format, OutputStream out, boolean severalFiles) throws IOException {
    this.severalFiles = severalFiles;
    List<String> columns = new ArrayList<>(VerdictRow.COLUMNS);
    if (severalFiles) {
      columns.add(FILE);
    }
    writer = format == Format.TABLE ? null : RowWriter.open(format, out, columns);
  }

  void write(Judgement judgement, long frame, String file) throws IOException {
    if (writer != null) {
      Map<String, @Nullable Object> row = VerdictRow.of(judgement, frame);
      if (severalFiles) {
        row.put(FILE, file);
      }
      writer.write(row);
    }
  }

  void flush() throws IOException {
    if (writer != null) {
      writer.flush();
    }
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }
}
