package org.wayguard.securitydaemon;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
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

  /** The objects up to the first that is damaged. */
  static List<Bytes> decodeAll(byte[] text) {
    List<Bytes> objects = new ArrayList<>();
    String lines = new String(text, StandardCharsets.UTF_8).replace("\ufeff", "");
    try (PemReader in = new PemReader(new StringReader(lines))) {
      for (PemObject object = in.readPemObject(); object != null; object = in.readPemObject()) {
        objects.add(Bytes.of(object.getContent()));
      }
      return objects;
    } catch (IOException | IllegalStateException damaged) {
      return objects;
    }
  }
}
