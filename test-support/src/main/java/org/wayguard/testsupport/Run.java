package org.wayguard.testsupport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A program that has run to its end, with what it printed. */
public record Run(int status, String out, String err) {
  private static final int PATIENCE_SECONDS = 300;

  /** Runs a program without input. */
  public static Run of(String... command) {
    return of(new ProcessBuilder(command), new byte[0]);
  }

  /** Runs a program with {@code input} on its standard input. */
  public static Run of(ProcessBuilder program, byte[] input) {
    try {
      Path in = Files.write(Files.createTempFile("run", ".in"), input);
      Path out = Files.createTempFile("run", ".out");
      Path err = Files.createTempFile("run", ".err");
      Process process =
          program
              .redirectInput(in.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      try {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
          throw new AssertionError(program.command() + " did not end");
        }
        return new Run(process.exitValue(), Output.read(out), Output.read(err));
      } finally {
        process.destroyForcibly();
        for (Path file : List.of(in, out, err)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** The lines of standard output of a program that must have succeeded. */
  public List<String> lines() {
    if (status != 0) {
      throw new AssertionError("exit status " + status + ": " + err + out);
    }
    return out.lines().toList();
  }
}
