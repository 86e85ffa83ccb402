package org.wayguard.shell;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import picocli.CommandLine;

/**
 * The loop behind {@code wayguard run --shell}: reads a line, has Gogo run it, prints the result.
 */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=shell")
@CommandLine.Command(hidden = true, description = "The Gogo shell of 'run --shell'.")
public final class ShellCommand implements Command {
  private final CommandProcessor processor;

  @Activate
  public ShellCommand(@Reference CommandProcessor processor) {
    this.processor = processor;
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
    PrintStream out = new PrintStream(terminal.out(), true, StandardCharsets.UTF_8);
    // Not the system's stream, which Gogo points back at this session.
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    try (CommandSession session =
        processor.createSession(InputStream.nullInputStream(), out, err)) {
      // Ours first, since Gogo has a "bundle" of its own.
      session.put("SCOPE", StationCommands.SCOPE + ":gogo:*");
      terminal
          .err()
          .println(
              "Commands: "
                  + String.join(", ", StationCommands.WORDS)
                  + ", each with --help; 'help' lists Gogo's; 'exit' stops the station.");
      while (true) {
        if (terminal.interactive()) {
          terminal.err().print("wayguard! ");
        }
        String line = lines.readLine();
        if (line == null || line.strip().equals("exit")) {
          return 0;
        }
        execute(session, line, out, err);
      }
    }
  }

  private static void execute(
      CommandSession session, String line, PrintStream out, PrintStream err) {
    try {
      Object result = session.execute(line);
      // A filter such as grep answers whether it found anything.
      if (result != null && !(result instanceof Boolean)) {
        out.println(session.format(result, Converter.INSPECT));
      }
    } catch (Exception e) { // Gogo passes on whatever a command throws.
      err.println("wayguard: " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
    out.flush();
  }
}
