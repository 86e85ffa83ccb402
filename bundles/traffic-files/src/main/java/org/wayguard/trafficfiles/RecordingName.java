package org.wayguard.trafficfiles;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file in a folder of recordings. Its number gives the order, since the clock of a control unit
 * can be anything when it starts.
 */
public record RecordingName(Path path, long number) {
  /** The folder in a home. */
  public static final String FOLDER = "recordings";

  private static final Pattern FORM =
      Pattern.compile("(\\d{6,18})-\\d{8}T\\d{6}Z\\.pcapng(\\.gz)?");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  public static RecordingName of(Path folder, long number, Instant start) {
    return new RecordingName(
        folder.resolve(String.format(Locale.ROOT, "%06d-%s.pcapng", number, TIME.format(start))),
        number);
  }

  /** The files that have such a name, gzipped or not, oldest first. */
  public static List<RecordingName> list(Path folder) throws IOException {
    List<RecordingName> names = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Matcher name = FORM.matcher(String.valueOf(file.getFileName()));
        if (name.matches() && Files.isRegularFile(file)) {
          names.add(new RecordingName(file, Long.parseLong(name.group(1))));
        }
      }
    }
    names.sort(Comparator.comparingLong(RecordingName::number).thenComparing(RecordingName::path));
    return names;
  }
}
