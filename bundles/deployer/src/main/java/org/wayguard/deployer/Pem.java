package org.wayguard.deployer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text form of keys and certificates (RFC 7468). */
final class Pem {
  /** A bundle of every public root has a fifth of this. */
  private static final int MAX_SIZE = 1 << 20;

  private Pem() {}

  /** The objects with a label in a file. A file without any is taken for one object in DER. */
  static List<byte[]> read(Path file, String label) throws IOException {
    byte[] content;
    try (InputStream in = Files.newInputStream(file)) {
      content = in.readNBytes(MAX_SIZE);
    }
    Matcher block =
        Pattern.compile("-----BEGIN " + label + "-----([^-]*)-----END")
            .matcher(new String(content, StandardCharsets.ISO_8859_1));
    List<byte[]> objects = new ArrayList<>();
    while (block.find()) {
      try {
        objects.add(Base64.getMimeDecoder().decode(block.group(1)));
      } catch (IllegalArgumentException damaged) {
        objects.add(new byte[0]); // Fails to parse, without hiding the objects after it.
      }
    }
    return objects.isEmpty() ? List.of(content) : objects;
  }
}
