package org.wayguard.deployer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.Pem;

/**
 * The certificates whose holders may sign bundles. Each is trusted for itself and vouches for no
 * other, so that an authority kept for another purpose cannot issue the right to run code.
 */
record TrustedSigners(Set<X509Certificate> certificates, Instant now) {
  private static final System.Logger LOG = System.getLogger(TrustedSigners.class.getName());

  /** A bundle of every public root has a fifth of this. */
  private static final int MAX_FILE_SIZE = 1 << 20;

  /** Code signing, and any use (RFC 5280, 4.2.1.12). */
  private static final Set<String> PURPOSES = Set.of("1.3.6.1.5.5.7.3.3", "2.5.29.37.0");

  /** Reads the certificates in files and directly in folders, and passes over everything else. */
  static TrustedSigners read(List<Path> paths, Instant now) {
    Set<X509Certificate> certificates = new HashSet<>();
    for (Path path : paths) {
      try {
        for (Path file : Files.isDirectory(path) ? Folders.list(path) : List.of(path)) {
          if (Files.isRegularFile(file)
              && Files.isReadable(file)
              && !file.toString().endsWith(".key")) {
            certificates.addAll(certificatesIn(file));
          }
        }
      } catch (IOException e) {
        LOG.log(System.Logger.Level.WARNING, path + ": cannot be read for bundle signers: " + e);
      }
    }
    return new TrustedSigners(certificates, now);
  }

  static List<X509Certificate> certificatesIn(Path file) throws IOException {
    return objectsIn(file, "CERTIFICATE").stream().flatMap(der -> parse(der).stream()).toList();
  }

  /** The PEM objects with a label in a file. A file without any is taken for one object in DER. */
  static List<Bytes> objectsIn(Path file, String label) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Bytes content = Bytes.of(in.readNBytes(MAX_FILE_SIZE));
      List<Bytes> objects =
          Pem.read(content).stream()
              .filter(block -> block.label().equals(label))
              .flatMap(block -> block.der().stream())
              .toList();
      return objects.isEmpty() ? List.of(content) : objects;
    }
  }

  static String nameOf(X509Certificate signer) {
    return signer.getSubjectX500Principal().getName();
  }

  boolean knows(X509Certificate signer) {
    return certificates.contains(signer);
  }

  /** Why a signer's word does not count now. */
  Optional<String> objection(X509Certificate signer) {
    Instant from = signer.getNotBefore().toInstant();
    Instant until = signer.getNotAfter().toInstant();
    String subject = "its signer, " + nameOf(signer) + ", ";
    if (!knows(signer)) {
      return Optional.of(
          subject
              + "is not trusted; name its certificate with --trust, or put it into the home's trust folder");
    } else if (now.isBefore(from)) {
      return Optional.of(subject + "is not valid before " + from);
    } else if (now.isAfter(until)) {
      return Optional.of(subject + "expired at " + until);
    } else if (!signsCode(signer)) {
      return Optional.of(subject + "has a certificate that is not for signing code");
    }
    return Optional.empty();
  }

  private static boolean signsCode(X509Certificate signer) {
    try {
      List<String> purposes = signer.getExtendedKeyUsage();
      return purposes == null || !Collections.disjoint(purposes, PURPOSES);
    } catch (CertificateParsingException e) {
      return false;
    }
  }

  private static Optional<X509Certificate> parse(Bytes der) {
    try {
      return Optional.of(
          (X509Certificate)
              CertificateFactory.getInstance("X.509")
                  .generateCertificate(new ByteArrayInputStream(der.toArray())));
    } catch (CertificateException | StackOverflowError somethingElse) {
      // The JDK follows nested lengths to any depth.
      return Optional.empty();
    }
  }
}
