package org.wayguard.securitydaemon;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.tables.Pem;

/** The files of a test PKI. docs/security.md describes them. */
final class PkiFolder {
  /** Ticket files have four digits, so that their names sort in the order of issue. */
  static final int MAX_TICKETS = 9999;

  private static final String FORMAT = "1";
  private static final String MARKER = "pki.properties";
  private static final String TICKETS_MARKER = "tickets.properties";
  private static final String ROOT = "root.oer";
  private static final String AUTHORITY = "authority.oer";
  private static final String REVOCATIONS = "revocations.oer";
  private static final String BUNDLE_SIGNER = "bundle-signer.pem";
  private static final String TICKETS = "tickets";

  private final Path folder;

  private PkiFolder(Path folder) {
    this.folder = folder;
  }

  static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(MARKER));
  }

  static PkiFolder open(Path folder) throws BadInputException {
    if (!isOne(folder)) {
      throw new BadInputException(folder + ": is no test PKI, since it has no " + MARKER);
    }
    requireFormat(folder.resolve(MARKER));
    return new PkiFolder(folder);
  }

  /** Plans the file that states the format of a home's tickets, unless it is there. */
  static void markTickets(Path folder, HomeImport files) throws BadInputException, IOException {
    Path marker = folder.resolve(TICKETS_MARKER);
    if (Files.exists(marker)) {
      requireFormat(marker);
    } else {
      files.add(marker, ("format=" + FORMAT + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void requireFormat(Path marker) throws BadInputException {
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(marker)) {
      properties.load(in);
    } catch (IOException e) {
      throw TrustFiles.unreadable(marker, e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(marker + ": is damaged", e);
    }
    String format = properties.getProperty("format", "missing").strip();
    if (!format.equals(FORMAT)) {
      throw new BadInputException(
          marker + ": the format is " + format + ", and this version reads format " + FORMAT);
    }
  }

  /** Writes a new PKI. It replaces no file, and the marker comes last. */
  static void create(Path folder, TestPki pki, List<Credential> tickets, BundleSigner bundleSigner)
      throws BadInputException, IOException {
    requireRoom(folder);
    Files.createDirectories(folder);
    write(folder.resolve(ROOT), pki.root());
    write(folder.resolve(AUTHORITY), pki.authority());
    Path ticketFolder = Files.createDirectory(folder.resolve(TICKETS));
    for (int i = 0; i < tickets.size(); i++) {
      write(
          ticketFolder.resolve(String.format(Locale.ROOT, "ticket-%04d.oer", i + 1)),
          tickets.get(i));
    }
    Path signer = folder.resolve(BUNDLE_SIGNER);
    KeyFile.create(KeyFile.beside(signer), bundleSigner.key());
    Files.write(
        signer,
        Pem.write("CERTIFICATE", bundleSigner.certificate()),
        StandardOpenOption.CREATE_NEW);
    Files.writeString(
        folder.resolve(MARKER),
        "# A Wayguard test PKI, not for use on public roads.\nformat=" + FORMAT + "\n",
        StandardOpenOption.CREATE_NEW);
  }

  /** Each ticket in a folder or a test PKI, by file name, with the key beside it. */
  static List<Ticket> readTickets(Path folder) throws BadInputException {
    Path source = isOne(folder) ? open(folder).folder.resolve(TICKETS) : folder;
    if (Files.exists(source.resolve(TICKETS_MARKER))) {
      requireFormat(source.resolve(TICKETS_MARKER));
    }
    List<Ticket> tickets = new ArrayList<>();
    for (Map.Entry<Path, TrustMaterial.Item> file : TrustFiles.readFolder(source).entrySet()) {
      if (!TrustFiles.isList(file.getValue())) {
        Certificate certificate = TrustFiles.certificate(file.getValue());
        if (certificate.isTicket()) {
          tickets.add(Credential.read(certificate, KeyFile.beside(file.getKey())).toTicket());
        }
      }
    }
    if (tickets.isEmpty()) {
      throw new BadInputException(source + ": holds no authorization ticket");
    }
    return List.copyOf(tickets);
  }

  /** The root, the authority, and the revocation list if there is one. */
  List<Path> publicFiles() {
    return Stream.of(ROOT, AUTHORITY, REVOCATIONS)
        .filter(name -> !name.equals(REVOCATIONS) || Files.exists(folder.resolve(name)))
        .map(folder::resolve)
        .toList();
  }

  /** Adds to the root's revocation list, in one step, and gives all that is now on it. */
  Set<CertificateId> revoke(List<CertificateId> ids, Instant now)
      throws BadInputException, IOException {
    Path rootFile = folder.resolve(ROOT);
    Credential root =
        Credential.read(
            TrustFiles.certificate(TrustFiles.readFile(rootFile)), KeyFile.beside(rootFile));
    Path file = folder.resolve(REVOCATIONS);
    // The lock keeps two processes from losing each other's entries.
    try (FileChannel marker = FileChannel.open(folder.resolve(MARKER), StandardOpenOption.WRITE);
        FileLock lock = marker.lock()) {
      Set<CertificateId> revoked = new LinkedHashSet<>();
      if (Files.exists(file)) {
        SignedList earlier = TrustFiles.list(TrustFiles.readFile(file));
        earlier.checkSignature(root.certificate());
        if (!(earlier.content() instanceof RevocationList list)) {
          throw new BadInputException(file + ": is no revocation list");
        }
        revoked.addAll(list.revoked());
      }
      revoked.addAll(ids);
      Path draft = folder.resolve(REVOCATIONS + ".new");
      Files.write(draft, new RevocationList(List.copyOf(revoked)).sign(root, now).toArray());
      // Or a power cut could leave an empty list in place of the old one.
      try (FileChannel written = FileChannel.open(draft)) {
        written.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return revoked;
    }
  }

  private static void requireRoom(Path folder) throws BadInputException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": is a file, not a folder");
    }
    Optional<Path> taken =
        Stream.concat(
                Stream.of(MARKER, TICKETS, REVOCATIONS).map(folder::resolve),
                Stream.of(ROOT, AUTHORITY, BUNDLE_SIGNER)
                    .map(folder::resolve)
                    .flatMap(file -> Stream.of(file, KeyFile.beside(file))))
            .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
            .findFirst();
    if (taken.isPresent()) {
      throw new BadInputException(
          taken.get() + ": exists already, and a PKI is never overwritten; choose another folder");
    }
  }

  private static void write(Path file, Credential credential) throws IOException {
    KeyFile.create(KeyFile.beside(file), credential.key());
    Files.write(file, credential.certificate().encoded().toArray(), StandardOpenOption.CREATE_NEW);
  }
}
