package org.wayguard.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.network.Frame;
import org.wayguard.tables.InputFile;
import org.wayguard.trafficfiles.TrafficFile;

/** Inputs to start from. Reference data is used where it is there, and is never required. */
final class Seeds {
  private static final Path PROJECT = Path.of(System.getProperty("wayguard.project", "."));
  private static final Path DATA =
      PROJECT.resolve(System.getProperty("wayguard.shared", "../shared")).resolve("data");

  /** The folder of seeds that were written for this purpose. */
  static final String WRITTEN = "fuzz/seeds";

  /** Bytes of one file. */
  private static final int MAX_READ = 1 << 20;

  /** Frames or lines of one file. */
  private static final int MAX_ITEMS = 40;

  private Seeds() {}

  @SafeVarargs
  static List<Bytes> join(List<Bytes>... parts) {
    List<Bytes> all = new ArrayList<>();
    for (List<Bytes> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  static Path path(String inProject) {
    return PROJECT.resolve(inProject);
  }

  static Bytes utf8(String text) {
    return Bytes.of(text.getBytes(StandardCharsets.UTF_8));
  }

  static String text(Bytes utf8) {
    return new String(utf8.toArray(), StandardCharsets.UTF_8);
  }

  /** The project's files that match a glob in a folder. */
  static List<Bytes> own(String folder, String glob) throws BadInputException, IOException {
    return read(path(folder), glob);
  }

  /** Each line of a file of written seeds. */
  static List<Bytes> lines(String file) throws BadInputException, IOException {
    return text(own(WRITTEN, file).get(0)).lines().map(Seeds::utf8).toList();
  }

  /** As {@link #own}, of the reference data, unpacked. */
  static List<Bytes> reference(String folder, String glob) throws BadInputException, IOException {
    return Files.isDirectory(DATA.resolve(folder)) ? read(DATA.resolve(folder), glob) : List.of();
  }

  /** The start of each. */
  static List<Bytes> heads(int length, List<Bytes> files) {
    return files.stream().map(file -> file.slice(0, Math.min(length, file.length()))).toList();
  }

  static List<Bytes> captures() throws BadInputException, IOException {
    return join(own("samples", "*.pcapng"), reference("captures", "*.{pcap,pcapng}"));
  }

  static List<Frame> frames() throws BadInputException, IOException {
    List<Frame> frames = new ArrayList<>();
    for (Bytes capture : captures()) {
      TrafficFile file = TrafficFile.open(Target.file(capture));
      for (int i = 0; i < MAX_ITEMS && file.next().orElse(null) instanceof Frame frame; i++) {
        frames.add(frame);
      }
    }
    return frames;
  }

  /** The UPER of the reference vectors, which between them use every field. */
  static List<Bytes> vectors() throws BadInputException, IOException {
    Pattern uper = Pattern.compile("\"uper\": ?\"(\\p{XDigit}+)\"");
    return reference("vectors", "*.jsonl").stream()
        .flatMap(file -> uper.matcher(text(file)).results().limit(MAX_ITEMS))
        .map(match -> Bytes.fromHex(match.group(1)))
        .toList();
  }

  private static List<Bytes> read(Path folder, String glob) throws BadInputException, IOException {
    SortedMap<Path, Bytes> files = new TreeMap<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder, glob)) {
      for (Path path : paths) {
        try (InputFile file = InputFile.open(path, warning -> {})) {
          files.put(path, file.read(MAX_READ));
        }
      }
    }
    return List.copyOf(files.values());
  }
}
