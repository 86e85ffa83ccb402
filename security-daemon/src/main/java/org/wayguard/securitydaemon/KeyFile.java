package org.wayguard.securitydaemon;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.Pem;

/** A private key in a file, as unencrypted PKCS #8. */
final class KeyFile {
  private static final String SUFFIX = ".key";

  /** A key has under 400 bytes; the rest is room for comments. */
  private static final int MAX_SIZE = 16 << 10;

  private KeyFile() {}

  static boolean isNamedLikeOne(Path file) {
    return file.toString().endsWith(SUFFIX);
  }

  /** The key that goes with a certificate's file: the same name, ending in {@code .key}. */
  static Path beside(Path certificate) {
    String name = String.valueOf(certificate.getFileName());
    return certificate.resolveSibling(name.replaceFirst("(\\.[^.]*)?(\\.gz)?$", SUFFIX));
  }

  /** Reads PEM or DER. */
  static SigningKey read(Path file) throws BadInputException {
    Bytes content;
    try (InputStream in = Files.newInputStream(file)) {
      content = Bytes.of(in.readNBytes(MAX_SIZE));
    } catch (IOException e) {
      throw TrustFiles.unreadable(file, e);
    }
    return SigningKey.ofPkcs8(
            Pem.read(content).stream().findFirst().flatMap(Pem.Block::der).orElse(content))
        .orElseThrow(
            () ->
                new BadInputException(
                    file + ": is no unencrypted PKCS #8 key on one of " + List.of(Curve.values())));
  }

  /** Writes PEM to a new file, which nobody but its owner can read at any moment. */
  static void create(Path file, SigningKey key) throws IOException {
    try (OutputStream out =
        Channels.newOutputStream(
            Files.newByteChannel(
                file,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(
                    PosixFilePermissions.fromString("rw-------"))))) {
      out.write(encode(key));
    }
  }

  static byte[] encode(SigningKey key) throws IOException {
    return Pem.write("PRIVATE KEY", key.toPkcs8());
  }
}
