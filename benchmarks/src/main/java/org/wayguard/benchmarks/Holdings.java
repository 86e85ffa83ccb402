package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.testsupport.Run;

/**
 * What a JVM holds after a full collection, as {@code jcmd} and {@code /proc} tell it.
 *
 * @param heap megabytes of live objects
 * @param loaders the class loaders of bundles
 * @param files open file descriptors
 * @param resident megabytes
 */
record Holdings(double heap, long loaders, long threads, long files, double resident) {
  static final String HEADER = "heap MB  loaders  threads  files  resident MB";

  static Holdings of(long pid) throws IOException {
    String histogram =
        Run.of(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                "-J-XX:TieredStopAtLevel=1",
                String.valueOf(pid),
                "GC.class_histogram")
            .out();
    Path process = Path.of("/proc/" + pid);
    String status = Files.readString(process.resolve("status"));
    try (Stream<Path> files = Files.list(process.resolve("fd"))) {
      return new Holdings(
          number("Total +\\d+ +(\\d+)", histogram) / 1e6,
          number("(\\d+) +\\d+ +\\S+\\$BundleClassLoader\\s", histogram),
          number("Threads:\\s*(\\d+)", status),
          files.count(),
          number("VmRSS:\\s*(\\d+)", status) * 1024 / 1e6);
    }
  }

  /** A line under {@link #HEADER}. */
  String row() {
    return String.format(
        Locale.ROOT, "%7.1f  %7d  %7d  %5d  %11.0f", heap, loaders, threads, files, resident);
  }

  private static long number(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    if (!matcher.find()) {
      throw new IllegalStateException("no " + pattern + " in " + text);
    }
    return Long.parseLong(matcher.group(1));
  }
}
