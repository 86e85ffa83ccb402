package org.wayguard.console;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.regex.Pattern;
import org.wayguard.tables.DurableFile;

/** The secret that lets a browser change the station. It is made at the first start. */
final class Token {
  private static final System.Logger LOG = System.getLogger(Token.class.getName());
  private static final int BYTES = 32;
  private static final Pattern FORM = Pattern.compile("[\\w-]{32,256}");

  private final Path file;
  private volatile String text = "";

  /** Reads the token in a folder, or makes it. One that is too short to be a secret is replaced. */
  Token(Path folder) throws IOException {
    file = Files.createDirectories(folder).resolve("token");
    if (Files.exists(file)) {
      text = Files.readString(file, StandardCharsets.ISO_8859_1).strip();
      if (FORM.matcher(text).matches()) {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        return;
      }
      LOG.log(
          System.Logger.Level.WARNING,
          file + " does not hold 32 to 256 letters, digits, - and _; a new token replaces it");
    }
    renew();
  }

  /** Locks out whoever has the old one. */
  synchronized void renew() throws IOException {
    byte[] random = new byte[BYTES];
    new SecureRandom().nextBytes(random);
    String next = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    DurableFile.replace(file, next + "\n");
    text = next;
  }

  String text() {
    return text;
  }

  /** Its time depends on the length of the offer alone. */
  boolean matches(String offer) {
    return MessageDigest.isEqual(
        offer.getBytes(StandardCharsets.UTF_8), text.getBytes(StandardCharsets.UTF_8));
  }
}
