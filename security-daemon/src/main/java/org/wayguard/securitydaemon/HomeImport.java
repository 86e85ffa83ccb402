package org.wayguard.securitydaemon;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wayguard.tables.DurableFile;

/**
 * Adds files to a home, all or none. They are written in a folder of their own and then moved, so
 * that a running station sees no half file.
 */
final class HomeImport {
  private final Path home;
  private final Map<Path, byte[]> planned = new LinkedHashMap<>();

  HomeImport(Path home) {
    this.home = home;
  }

  /** Plans a file, and says whether the home lacks it. Files appear in the order of these calls. */
  boolean add(Path file, byte[] content) throws IOException {
    if (Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content)) {
      return false;
    }
    planned.put(file, content);
    return true;
  }

  void commit() throws IOException {
    Path stage = privateFolder(home.resolve(".import"));
    List<Path> added = new ArrayList<>();
    try {
      Map<Path, Path> drafts = new LinkedHashMap<>();
      Set<Path> folders = new HashSet<>();
      for (Map.Entry<Path, byte[]> file : planned.entrySet()) {
        Path draft = stage.resolve(Integer.toString(drafts.size()));
        DurableFile.replace(draft, file.getValue());
        drafts.put(file.getKey(), draft);
        folders.add(privateFolder(requireNonNull(file.getKey().getParent())));
      }
      for (Map.Entry<Path, Path> file : drafts.entrySet()) {
        boolean isNew = !Files.exists(file.getKey());
        Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        if (isNew) {
          added.add(0, file.getKey());
        }
      }
      for (Path folder : folders) {
        try (FileChannel names = FileChannel.open(folder)) {
          names.force(true);
        }
      }
    } catch (IOException e) {
      for (Path file : added) {
        Files.deleteIfExists(file);
      }
      throw new IOException(home + ": nothing was imported: " + e.getMessage(), e);
    } finally {
      remove(stage);
    }
  }

  private static Path privateFolder(Path folder) throws IOException {
    return Files.createDirectories(
        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  /** Takes with it what an import that was killed has left. */
  private static void remove(Path stage) throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(stage)) {
      for (Path draft : drafts) {
        Files.delete(draft);
      }
    }
    Files.delete(stage);
  }
}
