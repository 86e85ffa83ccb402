package org.wayguard.securitydaemon;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.TrustMaterial;

/** Finds certificates and lists in files and folders, by their content. */
final class TrustFiles {
  /** For a file, and for what it unpacks to. The European trust list has 12 KiB. */
  static final int MAX_SIZE = 4 << 20;

  private static final Pattern HEX_SPACING = Pattern.compile("[\\s:]|0[xX]|^\u00ef\u00bb\u00bf");
  private static final Pattern TRUST_FILE_NAME = Pattern.compile("(?i).*\\.c?oer(\\.gz)?");

  private TrustFiles() {}

  static TrustMaterial read(List<Path> paths) throws BadInputException {
    List<TrustMaterial.Item> items = new ArrayList<>();
    for (Path path : paths) {
      if (PkiFolder.isOne(path)) {
        for (Path file : PkiFolder.open(path).publicFiles()) {
          items.add(readFile(file));
        }
      } else if (Files.isDirectory(path)) {
        SortedMap<Path, TrustMaterial.Item> found = materialIn(path);
        if (found.isEmpty() && !holdsBundleSigner(filesIn(path))) {
          throw empty(path);
        }
        items.addAll(found.values());
      } else if (!holdsBundleSigner(List.of(path))) {
        items.add(readFile(path));
      }
    }
    return new TrustMaterial(items);
  }

  /** A file that must hold a certificate or a list, as plain COER. */
  static TrustMaterial.Item readFile(Path file) throws BadInputException {
    if (KeyFile.isNamedLikeOne(file)) {
      throw new BadInputException(file + ": a private key is no trust material");
    }
    return checked(unpack(file));
  }

  /**
   * The trust material directly in a folder, by file name. A file that only begins like it, or is
   * named like it, is an error: a damaged revocation list must not go unnoticed.
   */
  static SortedMap<Path, TrustMaterial.Item> readFolder(Path folder) throws BadInputException {
    SortedMap<Path, TrustMaterial.Item> items = materialIn(folder);
    if (items.isEmpty()) {
      throw empty(folder);
    }
    return items;
  }

  private static SortedMap<Path, TrustMaterial.Item> materialIn(Path folder)
      throws BadInputException {
    SortedMap<Path, TrustMaterial.Item> items = new TreeMap<>();
    for (Path file : filesIn(folder)) {
      TrustMaterial.Item item = unpack(file);
      if (seemsMaterial(item)) {
        items.put(file, checked(item));
      }
    }
    return items;
  }

  private static BadInputException empty(Path folder) {
    return new BadInputException(folder + ": holds no certificate, trust list or revocation list");
  }

  /** X.509 certificates say who may sign bundles, which is the deployer's business. */
  private static boolean holdsBundleSigner(List<Path> files) throws BadInputException {
    for (Path file : files) {
      // A pipe can be read only once, and the deployer could not read it again anyway.
      if (Files.isRegularFile(file)
          && !KeyFile.isNamedLikeOne(file)
          && BundleSigner.isCertificate(unpack(file).content())) {
        return true;
      }
    }
    return false;
  }

  /** Whether it begins like a certificate or a list, or is named like one. */
  static boolean seemsMaterial(TrustMaterial.Item item) {
    return isList(item) || isCertificate(item) || TRUST_FILE_NAME.matcher(item.name()).matches();
  }

  static boolean isList(TrustMaterial.Item item) {
    return beginsWith(item.content(), 0x0381);
  }

  static SignedList list(TrustMaterial.Item item) throws BadInputException {
    try {
      return SignedList.parse(item.name(), item.content());
    } catch (MalformedException e) {
      throw damaged(item, "trust list or revocation list", e);
    }
  }

  static Certificate certificate(TrustMaterial.Item item) throws BadInputException {
    // Checked before it is parsed, since its lists can take many times their bytes.
    if (item.content().length() > SignerCertificate.MAX_LENGTH) {
      throw new BadInputException(
          item.name()
              + ": is no usable IEEE 1609.2 certificate: it is longer than "
              + SignerCertificate.MAX_LENGTH
              + " bytes");
    }
    try {
      return Certificate.parse(item.content());
    } catch (MalformedException e) {
      throw damaged(item, "IEEE 1609.2 certificate", e);
    }
  }

  static BadInputException unreadable(Path path, IOException cause) {
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new BadInputException(path + ": " + (reason == null ? "cannot be read" : reason), cause);
  }

  static TrustMaterial.Item checked(TrustMaterial.Item item) throws BadInputException {
    if (!isList(item) && !isCertificate(item)) {
      throw new BadInputException(
          item.name()
              + ": is no IEEE 1609.2 certificate, trust list or revocation list"
              + " (COER, as raw bytes, hex text or gzip)");
    }
    if (item.content().length() > MAX_SIZE) {
      throw new BadInputException(item.name() + ": is larger than " + MAX_SIZE + " bytes");
    }
    if (isList(item)) {
      list(item);
    } else {
      certificate(item);
    }
    return item;
  }

  private static boolean isCertificate(TrustMaterial.Item item) {
    return beginsWith(item.content(), 0x8003);
  }

  private static List<Path> filesIn(Path folder) throws BadInputException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isRegularFile)
          .filter(file -> !KeyFile.isNamedLikeOne(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  private static TrustMaterial.Item unpack(Path file) throws BadInputException {
    try (InputStream raw = Files.newInputStream(file)) {
      return unpack(file.toString(), raw.readNBytes(MAX_SIZE + 1));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The content without its wrappings, cut off just beyond {@link #MAX_SIZE}. */
  static TrustMaterial.Item unpack(String name, byte[] raw) throws IOException {
    byte[] content = raw;
    if (content.length <= MAX_SIZE && beginsWith(Bytes.of(content), 0x1f8b)) {
      try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(content))) {
        content = unzipped.readNBytes(MAX_SIZE + 1);
      } catch (StackOverflowError e) {
        // The JDK calls itself for each empty member.
        throw new IOException("its gzip data has too many empty members", e);
      }
    }
    Bytes start = Bytes.of(content, 0, Math.min(2, content.length));
    if (content.length <= MAX_SIZE && (beginsWith(start, 0xfffe) || beginsWith(start, 0xfeff))) {
      // Text as Windows PowerShell redirects it.
      content = new String(content, StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8);
    }
    return new TrustMaterial.Item(name, fromHexText(content).orElse(Bytes.of(content)));
  }

  /** An odd last digit is dropped, so that a cut-off file still shows what it was. */
  private static Optional<Bytes> fromHexText(byte[] content) {
    String digits =
        HEX_SPACING.matcher(new String(content, StandardCharsets.ISO_8859_1)).replaceAll("");
    return digits.chars().allMatch(HexFormat::isHexDigit)
        ? Optional.of(Bytes.fromHex(digits.substring(0, digits.length() & ~1)))
        : Optional.empty();
  }

  private static boolean beginsWith(Bytes content, int twoOctets) {
    return content.length() >= 2 && content.unsigned(0, 2) == twoOctets;
  }

  private static BadInputException damaged(
      TrustMaterial.Item item, String kind, MalformedException e) {
    return new BadInputException(
        item.name() + ": is no usable " + kind + ": " + e.field() + ": " + e.problem(), e);
  }
}
