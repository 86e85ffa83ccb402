package org.wayguard.inspect;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;

/** Holds back the header until the first row or flush, so that an early error prints no results. */
final class LateRows implements RowWriter {
  private final Format format;
  private final OutputStream out;
  private final List<String> columns;
  private @Nullable RowWriter rows;

  LateRows(Format format, OutputStream out, List<String> columns) {
    this.format = format;
    this.out = out;
    this.columns = columns;
  }

  @Override
  public void write(Map<String, ? extends @Nullable Object> row) throws IOException {
    started().write(row);
  }

  @Override
  public void flush() throws IOException {
    started().flush();
  }

  @Override
  public void close() throws IOException {
    if (rows != null) {
      rows.close();
    }
  }

  private RowWriter started() throws IOException {
    if (rows == null) {
      rows = RowWriter.open(format, out, columns);
    }
    return rows;
  }
}
