package org.wayguard.deployer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.MemoryBudget;

/**
 * A private copy of a jar, and what its manifest says. Each refusal here gives the reason alone,
 * since the user knows the jar by another name.
 *
 * @param obstacle why no such bundle can be installed in a running station
 */
record BundleJar(Path file, String name, Version version, Optional<String> obstacle) {
  /** Twenty times the largest swappable bundle, and little enough to hold in memory. */
  static final int MAX_SIZE = 32 << 20;

  private static final long MAX_UNPACKED = 256 << 20;

  /** Of memory, for each entry, and for each byte of a manifest or a signature. */
  private static final int ENTRY_BYTES = 1000;

  private static final int HEADER_BYTES = 25;
  private static final Pattern HELD_WHOLE = Pattern.compile("(?i)META-INF/.*\\.(MF|SF|RSA|DSA|EC)");
  private static final Pattern SYMBOLIC_NAME = Pattern.compile("\\w[\\w.-]{0,199}");
  private static final Pattern NATIVE_LIBRARY =
      Pattern.compile(".*\\.(so(\\.\\d+)*|dll|dylib|jnilib)");

  /** The bytes of a user's file. */
  static byte[] bytesOf(Path file) throws BadInputException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          Files.exists(file) ? "it is no jar, nor any plain file" : "no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(MAX_SIZE + 1);
      if (content.length > MAX_SIZE) {
        throw new BadInputException("it is too large: a jar may have " + (MAX_SIZE >> 20) + " MiB");
      }
      return content;
    } catch (IOException e) {
      throw new BadInputException(
          e instanceof AccessDeniedException
              ? "permission denied"
              : "it cannot be read: " + e.getMessage(),
          e);
    }
  }

  /** Refuses what is no whole archive, names an entry twice, or unpacks to too much. */
  static void requireSound(Path file) throws BadInputException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long held = (long) ENTRY_BYTES * zip.size();
      MemoryBudget.require(held, problem -> new BadInputException("it " + problem));
      Set<String> names = new HashSet<>();
      for (ZipEntry entry : zip.stream().toList()) {
        if (HELD_WHOLE.matcher(entry.getName()).matches()) {
          held += HEADER_BYTES * Math.min(MAX_UNPACKED, Math.max(0, entry.getSize()));
          MemoryBudget.require(
              held, problem -> new BadInputException("its manifest or signature " + problem));
        }
        if (!names.add(entry.getName())) {
          throw new BadInputException("it holds " + entry.getName() + " twice");
        }
      }
      byte[] buffer = new byte[8192];
      long unpacked = 0;
      for (ZipEntry entry : zip.stream().toList()) {
        // The sizes that an archive states need not be true.
        long start = unpacked;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            unpacked += count;
            if (unpacked > MAX_UNPACKED) {
              throw new BadInputException(
                  "it is too large: a jar may unpack to " + (MAX_UNPACKED >> 20) + " MiB");
            }
          }
        }
        if (unpacked - start != entry.getSize()) {
          throw new BadInputException(
              "it is damaged: " + entry.getName() + " has not the stated size");
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("it is no jar, or is cut short or damaged: " + e.getMessage(), e);
    }
  }

  /** Reads the manifest of a sound jar. */
  static BundleJar read(Path file) throws BadInputException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Attributes headers =
          Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
      String name =
          Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
              .replaceFirst(";.*", "")
              .strip();
      if (!SYMBOLIC_NAME.matcher(name).matches()) {
        throw new BadInputException(
            "it is no bundle: its manifest has no usable Bundle-SymbolicName");
      }
      return new BundleJar(
          file,
          name,
          Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)),
          obstacle(jar, headers));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("its manifest is unusable: " + e.getMessage(), e);
    }
  }

  private static Optional<String> obstacle(JarFile jar, Attributes headers) {
    String host = headers.getValue(Constants.FRAGMENT_HOST);
    if (host != null) {
      return Optional.of(
          host.matches("\\s*(system\\.bundle|org\\.apache\\.felix\\.framework)\\b.*")
              ? "it is a framework extension, which cannot be taken out again"
              : "it is a fragment, which would restart its host");
    } else if (!Objects.toString(headers.getValue(Constants.EXPORT_PACKAGE), "").isBlank()) {
      return Optional.of(
          "it exports packages, and whoever imported them would restart at its next swap");
    } else if (headers.getValue(Constants.BUNDLE_NATIVECODE) != null
        || jar.stream().anyMatch(entry -> NATIVE_LIBRARY.matcher(entry.getName()).matches())) {
      return Optional.of("it has native code, which cannot be unloaded");
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
