package org.wayguard.commandline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns whatever goes wrong into one line and an exit status. */
final class Dispatcher {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  /** Puts the values of {@code --set} in force. */
  interface Overrides {
    void override(Map<String, String> values) throws BadInputException;
  }

  private final Overrides settings;
  private final String version;

  Dispatcher(Overrides settings, String version) {
    this.settings = settings;
    this.version = version;
  }

  int execute(SortedMap<String, Command> commands, List<String> arguments, Terminal terminal) {
    boolean verbose = arguments.contains(CommandTree.VERBOSE);
    try {
      try {
        return run(
            CommandTree.of(commands, version, terminal.folder())
                .parseArgs(arguments.toArray(String[]::new)),
            terminal);
      } finally {
        terminal.out().flush();
      }
    } catch (ParameterException e) {
      return report(usageError(e), e, BAD_INPUT, verbose, terminal);
    } catch (BadInputException e) {
      return report(String.valueOf(e.getMessage()), e, BAD_INPUT, verbose, terminal);
    } catch (OutOfMemoryError e) {
      // What the command held has been let go by now.
      return report(
          "this needs more memory than Java was given; give it more, as with WAYGUARD_OPTS=-Xmx2g",
          e,
          FAILED,
          verbose,
          terminal);
    } catch (IOException | RuntimeException e) {
      Throwable cause =
          e instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : e;
      if ("Broken pipe".equals(cause.getMessage())) {
        return 0; // The reader has seen enough, as `head` has.
      }
      return report(
          cause instanceof IOException
              ? describe(cause)
              : cause + (verbose ? "" : " (--verbose shows where)"),
          e,
          FAILED,
          verbose,
          terminal);
    }
  }

  private int run(ParseResult parsed, Terminal terminal) throws BadInputException, IOException {
    Map<String, String> overrides = new LinkedHashMap<>();
    ParseResult last = parsed;
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      last = level;
      CommandLine line = level.commandSpec().commandLine();
      if (level.isUsageHelpRequested()) {
        terminal.println(line.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
        return 0;
      } else if (level.isVersionHelpRequested()) {
        terminal.println(level.commandSpec().version()[0]);
        return 0;
      }
      overrides.putAll(
          Settings.assignments(level.matchedOptionValue(CommandTree.SET, List.<String>of())));
    }
    if (last.commandSpec().userObject() instanceof Command command) {
      settings.override(overrides);
      return command.run(terminal);
    }
    terminal
        .err()
        .print(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    return BAD_INPUT;
  }

  private static String usageError(ParameterException e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched) {
      if (!unmatched.isUnknownOption() && !e.getCommandLine().getSubcommands().isEmpty()) {
        message = "there is no command '" + unmatched.getUnmatched().get(0) + "'";
      }
      if (!unmatched.getSuggestions().isEmpty()) {
        return message + "; did you mean " + unmatched.getSuggestions().get(0) + "?";
      }
    }
    return message + "; see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
  }

  /** The JDK gives these two the file's name and no cause. */
  private static String describe(Throwable cause) {
    if (cause instanceof NoSuchFileException) {
      return cause.getMessage() + ": no such file or folder";
    } else if (cause instanceof AccessDeniedException) {
      return cause.getMessage() + ": permission denied";
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }

  private static int report(
      String message, Throwable e, int status, boolean verbose, Terminal terminal) {
    terminal.err().println("wayguard: " + message.replaceAll("\\p{Cntrl}+", " "));
    if (verbose) {
      e.printStackTrace(terminal.err());
    }
    return status;
  }
}
