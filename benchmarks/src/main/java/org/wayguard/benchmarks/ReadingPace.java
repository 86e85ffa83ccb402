package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** How fast a program gets through the second half of a file, by its offset in {@code /proc}. */
final class ReadingPace {
  private static final long POLL_MILLIS = 100;

  private record Sample(long nanos, double share) {}

  private ReadingPace() {}

  /**
   * Waits for the process, whose child reads. Gives files a second; NaN if it was over too soon.
   */
  static double of(Process parent, Path file) throws IOException, InterruptedException {
    Path real = file.toRealPath();
    double size = (double) Files.size(real);
    List<Sample> samples = new ArrayList<>();
    Optional<Path> info = Optional.empty();
    while (!parent.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      try {
        if (info.isEmpty()) {
          info = infoOn(parent, real);
        } else {
          // The first line is "pos:" and the offset.
          String position = Files.readAllLines(info.get()).get(0);
          double share = Long.parseLong(position.replaceAll("\\D", "")) / size;
          if (share >= 0.5 && share < 1) {
            samples.add(new Sample(System.nanoTime(), share));
          }
        }
      } catch (IOException closedMeanwhile) {
        info = Optional.empty();
      }
    }
    if (samples.size() < 2) {
      return Double.NaN;
    }
    Sample first = samples.get(0);
    Sample last = samples.get(samples.size() - 1);
    return (last.share() - first.share()) * 1e9 / (double) (last.nanos() - first.nanos());
  }

  private static Optional<Path> infoOn(Process parent, Path file) throws IOException {
    for (ProcessHandle child : parent.children().toList()) {
      Path process = Path.of("/proc/" + child.pid());
      try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(process.resolve("fd"))) {
        for (Path descriptor : descriptors) {
          if (Files.readSymbolicLink(descriptor).equals(file)) {
            return Optional.of(process.resolve("fdinfo").resolve(descriptor.getFileName()));
          }
        }
      }
    }
    return Optional.empty();
  }
}
