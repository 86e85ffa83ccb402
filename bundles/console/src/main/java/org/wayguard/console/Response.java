package org.wayguard.console;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.RowWriter;

/** An HTTP response, free of the servlet API. */
record Response(int status, String type, Bytes body) {
  static final int OK = 200;
  static final int BAD_REQUEST = 400;
  static final int UNAUTHORIZED = 401;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int METHOD_NOT_ALLOWED = 405;
  static final int FAILED = 500;
  static final int UNAVAILABLE = 503;

  static final String JSON = "application/json";

  static Response text(int status, String type, String text) {
    return new Response(status, type, Bytes.of(text.getBytes(StandardCharsets.UTF_8)));
  }

  static Response json(Map<String, ?> object) {
    return text(OK, JSON, RowWriter.toJson(object));
  }

  /** The answer to a change, with a sentence for people. */
  static Response done(String message) {
    return json(Fields.of("message", message));
  }

  static Response error(int status, String cause) {
    return text(status, JSON, RowWriter.toJson(Fields.of("error", cause)));
  }
}
