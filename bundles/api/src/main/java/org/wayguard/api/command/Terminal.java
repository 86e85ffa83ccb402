package org.wayguard.api.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Where a command was called from.
 *
 * @param out for results alone, in UTF-8; it is buffered, and flushed when the command ends
 * @param err for warnings, errors and progress
 * @param folder the caller's working folder
 * @param interactive whether a person watches {@code err}, so that progress is welcome
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, Path folder, boolean interactive) {
  /** Writes one line of results. */
  public void println(String line) throws IOException {
    out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Tells the user of something that does not stop the command. */
  public void warn(String warning) {
    err.println("wayguard: warning: " + warning);
  }
}
