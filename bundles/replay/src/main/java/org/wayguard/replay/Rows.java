package org.wayguard.replay;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.Fields;
import org.wayguard.api.station.Judgement;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.VerdictRow;

/** The row of each frame, in the formats that have one; or else the rows of one stream. */
final class Rows implements Closeable {
  /** An application's stream, and what else is shown its rows. */
  record Chosen(String name, List<String> columns, Consumer<Fields> observer) {}

  private static final String FILE = "file";

  private final @Nullable RowWriter writer;
  private final Optional<Chosen> stream;
  private final boolean severalFiles;
  private final boolean table;

  Rows(Format format, OutputStream out, Optional<Chosen> stream, boolean severalFiles)
      throws IOException {
    this.stream = stream;
    table = format == Format.TABLE;
    this.severalFiles = severalFiles;
    List<String> columns = new ArrayList<>(stream.map(Chosen::columns).orElse(VerdictRow.COLUMNS));
    if (severalFiles) {
      columns.add(FILE);
    }
    writer = table && stream.isEmpty() ? null : RowWriter.open(format, out, columns);
  }

  void write(Judgement judgement, long frame, String file) throws IOException {
    if (writer != null && stream.isEmpty()) {
      Map<String, @Nullable Object> row = VerdictRow.of(judgement, frame);
      if (severalFiles) {
        row.put(FILE, file);
      }
      writer.write(row);
    }
  }

  void write(Bulletin bulletin, String file) throws IOException {
    if (writer != null && stream.map(Chosen::name).equals(Optional.of(bulletin.stream()))) {
      writer.write(severalFiles ? bulletin.row().and(FILE, file) : bulletin.row());
      stream.orElseThrow().observer().accept(bulletin.row());
    }
  }

  /** A table is left alone, since flushing fixes the widths of its columns. */
  void flush() throws IOException {
    if (writer != null && !table) {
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
