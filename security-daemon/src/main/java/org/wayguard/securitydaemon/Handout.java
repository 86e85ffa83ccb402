package org.wayguard.securitydaemon;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.TrustMaterial;

/**
 * The files that a trial's PKI hands out, sorted into tickets with their keys, and trust material.
 */
final class Handout {
  /** Levels of subfolders that are read. */
  private static final int MAX_DEPTH = 4;

  private static final int MAX_FILES = 100_000;

  /** A certificate, and the file that it came in. */
  record Found(Certificate certificate, String file) {}

  /** A ticket, and the file that it came in. */
  record Pair(Credential credential, String file) {}

  private record Key(BigInteger secret, String file, boolean named) {}

  private final Terminal terminal;
  private final Map<CertificateId, Found> certificates = new LinkedHashMap<>();
  private final Map<Bytes, TrustMaterial.Item> lists = new LinkedHashMap<>();
  private final List<Key> keys = new ArrayList<>();
  private Optional<String> unusableKey = Optional.empty();

  private Handout(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * A file that is named must be of use. In a folder, unrelated and hidden files are passed over.
   */
  static Handout read(List<Path> paths, Terminal terminal) throws BadInputException {
    Handout handout = new Handout(terminal);
    for (Path path : paths) {
      if (Files.isDirectory(path) && !isStandardInput(path)) {
        for (Path file : filesUnder(path)) {
          handout.take(file, false);
        }
      } else {
        handout.take(path, true);
      }
    }
    return handout;
  }

  /** Roots, authorities and trust list managers. */
  List<Found> authorities() {
    return certificates.values().stream().filter(found -> !found.certificate().isTicket()).toList();
  }

  List<TrustMaterial.Item> lists() {
    return List.copyOf(lists.values());
  }

  /** Every ticket with its key, or an error for one that has none. */
  List<Pair> tickets() throws BadInputException {
    Set<Curve> curves = EnumSet.noneOf(Curve.class);
    Set<Bytes> certified = new HashSet<>();
    for (Found found : certificates.values()) {
      found
          .certificate()
          .key()
          .ifPresent(
              key -> {
                curves.add(key.curve());
                certified.add(key.encode());
              });
    }
    Map<Bytes, SigningKey> byPublicKey = new HashMap<>();
    Optional<String> stray = Optional.empty();
    for (Key key : keys) {
      boolean matched = false;
      for (SigningKey candidate :
          curves.stream().flatMap(curve -> SigningKey.of(curve, key.secret()).stream()).toList()) {
        Bytes publicKey = candidate.publicKey().encode();
        byPublicKey.put(publicKey, candidate);
        matched |= certified.contains(publicKey);
      }
      if (!matched && key.named() && stray.isEmpty()) {
        stray = Optional.of(key.file() + ": is the key of none of the certificates given");
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (Found found : certificates.values()) {
      if (found.certificate().isTicket()) {
        pairs.add(pair(found, byPublicKey));
      }
    }
    if (stray.isPresent()) {
      throw new BadInputException(stray.get());
    }
    return pairs;
  }

  private Pair pair(Found found, Map<Bytes, SigningKey> byPublicKey) throws BadInputException {
    Certificate ticket = found.certificate();
    if (ticket.key().isEmpty()) {
      throw new BadInputException(
          found.file()
              + ": "
              + ticket
              + " is implicit or on an unknown curve, so it cannot sign here");
    }
    SigningKey key = byPublicKey.get(ticket.key().get().encode());
    if (key == null) {
      throw new BadInputException(
          found.file()
              + ": none of the keys given belongs to "
              + ticket
              + unusableKey.map(why -> "; " + why).orElse(""));
    }
    return new Pair(new Credential(ticket, key), found.file());
  }

  private void take(Path file, boolean named) throws BadInputException {
    TrustMaterial.Item item = content(file);
    List<BigInteger> secrets = Secrets.in(item.content());
    if (!secrets.isEmpty()) {
      secrets.forEach(secret -> keys.add(new Key(secret, item.name(), named)));
    } else if (TrustFiles.seemsMaterial(item)) {
      TrustFiles.checked(item);
      if (TrustFiles.isList(item)) {
        lists.putIfAbsent(item.content(), item);
      } else {
        Certificate certificate = TrustFiles.certificate(item);
        certificates.putIfAbsent(certificate.id(), new Found(certificate, item.name()));
      }
    } else {
      boolean encrypted = Secrets.isEncrypted(item.content());
      String why =
          item.name()
              + (encrypted
                  ? ": is encrypted; 'openssl pkey -in FILE -out PLAIN' decrypts it"
                  : ": is neither an IEEE 1609.2 certificate (COER, raw or hex) nor an elliptic-curve key (PKCS #8, SEC 1 or a bare scalar)");
      if (named) {
        throw new BadInputException(why);
      } else if (encrypted || KeyFile.isNamedLikeOne(file)) {
        unusableKey = Optional.of(why);
      }
    }
  }

  private TrustMaterial.Item content(Path file) throws BadInputException {
    try {
      byte[] raw;
      if (isStandardInput(file)) {
        raw = terminal.in().readNBytes(TrustFiles.MAX_SIZE + 1);
      } else {
        try (InputStream in = Files.newInputStream(file)) {
          raw = in.readNBytes(TrustFiles.MAX_SIZE + 1);
        }
      }
      // A scalar can begin like anything, gzip included.
      return Secrets.isScalar(raw.length)
          ? new TrustMaterial.Item(file.toString(), Bytes.of(raw))
          : TrustFiles.unpack(file.toString(), raw);
    } catch (IOException e) {
      throw TrustFiles.unreadable(file, e);
    }
  }

  private static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  private static List<Path> filesUnder(Path folder) throws BadInputException {
    try (Stream<Path> all = Files.walk(folder, MAX_DEPTH + 1, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          all.filter(file -> !("/" + folder.relativize(file)).contains("/."))
              .filter(Files::isRegularFile)
              .limit(MAX_FILES + 1)
              .sorted()
              .toList();
      if (files.size() > MAX_FILES) {
        throw new BadInputException(folder + ": holds more than " + MAX_FILES + " files");
      }
      return files;
    } catch (UncheckedIOException e) {
      throw TrustFiles.unreadable(folder, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw TrustFiles.unreadable(folder, e);
    }
  }
}
