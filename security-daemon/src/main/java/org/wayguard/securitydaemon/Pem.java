package org.wayguard.securitydaemon;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemReader;
import org.bouncycastle.util.io.pem.PemWriter;
import org.wayguard.api.data.Bytes;

/** The text form of keys and X.509 certificates (RFC 7468). */
final class Pem {
  private Pem() {}

  static byte[] encode(String label, Bytes der) throws IOException {
    StringWriter text = new StringWriter();
    try (PemWriter out = new PemWriter(text)) {
      out.writeObject(new PemObject(label, der.toArray()));
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  /** The first object; absent where there is none, or it is damaged. */
  static Optional<Bytes> decode(byte[] text) {
    try (PemReader in =
        new PemReader(new StringReader(new String(text, StandardCharsets.US_ASCII)))) {
      return Optional.ofNullable(in.readPemObject()).map(object -> Bytes.of(object.getContent()));
    } catch (IOException | IllegalStateException damaged) {
      return Optional.empty();
    }
  }
}
