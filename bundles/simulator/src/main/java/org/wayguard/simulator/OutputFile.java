package org.wayguard.simulator;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;

/**
 * A file that a command writes: packed if its name ends in {@code .gz}, and {@code -} for standard
 * output.
 */
public final class OutputFile {
  static final Path STANDARD_OUTPUT = Path.of("-");

  private OutputFile() {}

  /** Refuses a file that could not be written, and touches nothing. */
  public static void check(String option, Path file) throws BadInputException {
    if (file.equals(STANDARD_OUTPUT)) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new BadInputException(option + " " + file + ": is a folder");
    } else if (!Files.isDirectory(folder)) {
      throw new BadInputException(option + " " + file + ": there is no folder " + folder);
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new BadInputException(option + " " + file + ": cannot be written");
    }
  }

  /** Replaces the file. Closing the stream leaves standard output open. */
  public static OutputStream open(Path file, Terminal terminal) throws IOException {
    if (file.equals(STANDARD_OUTPUT)) {
      return new BufferedOutputStream(terminal.out()) {
        @Override
        public void close() throws IOException {
          flush();
        }
      };
    }
    OutputStream plain = Files.newOutputStream(file);
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    return new BufferedOutputStream(packed ? new GZIPOutputStream(plain) : plain);
  }
}
