package org.wayguard.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows as JSON Lines. */
final class JsonRows implements RowWriter {
  private static final JsonFactory JSON = new JsonFactory().setRootValueSeparator(null);

  private final JsonGenerator json;

  JsonRows(OutputStream out) throws IOException {
    json = JSON.createGenerator(out);
  }

  static String toJson(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  @Override
  public void write(Map<String, ? extends @Nullable Object> row) throws IOException {
    write(json, row);
    json.writeRaw('\n');
  }

  private static void write(JsonGenerator json, @Nullable Object wrapped) throws IOException {
    Object value = Values.present(wrapped);
    if (value == null) {
      json.writeNull();
    } else if (Values.isNumber(value)) {
      json.writeNumber(Values.scalar(value));
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(Values.scalar(entry.getKey()));
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeString(Values.scalar(value));
    }
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }
}
