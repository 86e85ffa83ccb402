package org.wayguard.tables;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Prints rows in UTF-8. A row maps names to values in order. A value is null, a number, a boolean,
 * text, an enum constant (written as its {@link Values#code}), an {@link Instant} (written as Unix
 * seconds), any kind of {@code Optional}, a list or a map. Numbers have no exponent and at most 15
 * digits of a double; one that is not finite is null.
 */
@ProviderType
public interface RowWriter extends Closeable, Flushable {
  /**
   * Starts the output. Closing the writer completes it, and leaves the stream open.
   *
   * @param columns the names that a table or CSV shows; JSON shows all that a row has
   */
  static RowWriter open(Format format, OutputStream out, List<String> columns) throws IOException {
    return switch (format) {
      case TABLE -> new AlignedRows(out, columns);
      case JSONL -> new JsonRows(out);
      case CSV -> new CsvRows(out, columns);
    };
  }

  /** One row as a JSON object, without a line end. */
  static String toJson(Map<String, ? extends @Nullable Object> row) {
    return JsonRows.toJson(row);
  }

  void write(Map<String, ? extends @Nullable Object> row) throws IOException;

  @Override
  default void close() throws IOException {
    flush();
  }
}
