package org.wayguard.testsupport;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** Something a test needs from outside the project: skipped without it, but never in CI. */
public final class Prerequisite {
  private Prerequisite() {}

  /** Skips the running test unless {@code present}, or fails it where {@code CI=true}. */
  public static void require(boolean present, String whatIsMissing) {
    if (present) {
      return; // Benchmarks come here too, without JUnit.
    }
    if ("true".equals(System.getenv("CI"))) {
      throw new AssertionError(whatIsMissing);
    }
    Assumptions.abort(whatIsMissing);
  }

  /** A file or folder of the reference data, such as {@code captures/hex-veloce.pcap}. */
  public static Path data(String relative) {
    return shared("data/" + relative);
  }

  /** A file of the shared folder beside the checkout. */
  public static Path shared(String relative) {
    Path path = Path.of(System.getProperty("wayguard.shared", "../shared"), relative).normalize();
    require(Files.exists(path), "the reference file " + path + " is missing");
    return path;
  }

  /** The full path of an outside program, such as {@code tshark}. */
  public static String tool(String name) {
    Optional<Path> found =
        Pattern.compile(":")
            .splitAsStream(System.getenv().getOrDefault("PATH", "") + ":/usr/sbin:/sbin")
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not installed");
    return found.orElseThrow().toString();
  }
}
