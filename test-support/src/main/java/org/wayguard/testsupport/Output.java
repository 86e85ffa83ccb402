package org.wayguard.testsupport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** The file to which a running program prints. */
final class Output {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Duration POLL = Duration.ofMillis(20);

  private Output() {}

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the text to pass a test. If it never does, the program is ended. */
  static void await(Process process, Path file, Predicate<String> test) {
    long start = System.nanoTime();
    for (String text = read(file); !test.test(text); text = read(file)) {
      if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
        process.destroyForcibly();
        throw new AssertionError(
            "the output ends with: " + text.substring(Math.max(0, text.length() - 2000)));
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }
}
