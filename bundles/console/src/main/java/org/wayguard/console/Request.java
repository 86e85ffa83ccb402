package org.wayguard.console;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.JsonObject;

/**
 * An HTTP request, free of the servlet API.
 *
 * @param headers by their names in lower case
 * @param local whether it comes from a loopback address
 */
record Request(
    String method, String path, Map<String, String> headers, boolean local, InputStream body) {
  /** Holds every setting of a PID many times over. */
  private static final int MAX_JSON = 1 << 18;

  Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  boolean reads() {
    return method.equals("GET") || method.equals("HEAD");
  }

  /** The body; an empty one is an empty object. */
  JsonObject json() throws BadInputException, IOException {
    byte[] text = body.readNBytes(MAX_JSON + 1);
    if (text.length > MAX_JSON) {
      throw new BadInputException("the request is larger than 256 KiB");
    }
    return JsonObject.parse(Bytes.of(text.length == 0 ? new byte[] {'{', '}'} : text));
  }
}
