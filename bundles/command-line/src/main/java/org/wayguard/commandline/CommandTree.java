package org.wayguard.commandline;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.wayguard.api.command.Command;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Arranges commands by their words under {@code wayguard}, each with the common options. */
final class CommandTree {
  static final String SET = "--set";
  static final String VERBOSE = "--verbose";

  private static final int HELP_WIDTH = 100;

  private CommandTree() {}

  /**
   * Builds the parser.
   *
   * @param commands by their words, such as {@code pki init}
   * @param folder what relative paths start from
   */
  static CommandLine of(SortedMap<String, Command> commands, String version, Path folder) {
    CommandLine root =
        group(
            "wayguard", "An ETSI ITS station that decides which V2X messages to believe.", version);
    root.getCommandSpec()
        .usageMessage()
        .footer("%nExample:%n  wayguard replay drive.pcapng --trust certificates/");
    commands.forEach(
        (name, command) -> {
          String[] words = name.split(" ", 2);
          CommandLine parent = root;
          if (words.length == 2) {
            if (!root.getSubcommands().containsKey(words[0])) {
              root.addSubcommand(words[0], group(words[0], members(commands, words[0]), version));
            }
            parent = requireNonNull(root.getSubcommands().get(words[0]));
            parent
                .getCommandSpec()
                .usageMessage()
                .footer("%nExample:%n  wayguard " + name + " --help");
          }
          CommandSpec spec =
              CommandSpec.forAnnotatedObjectLenient(command).name(words[words.length - 1]);
          parent.addSubcommand(spec.name(), withCommonOptions(spec, version));
        });
    return root.registerConverter(Path.class, text -> resolve(folder, text))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH);
  }

  /** A path stays as it was typed where it can, so that messages show it that way. */
  private static Path resolve(Path folder, String text) {
    return text.equals("-") || folder.equals(Path.of("").toAbsolutePath())
        ? Path.of(text)
        : folder.resolve(text);
  }

  private static String members(SortedMap<String, Command> commands, String group) {
    return commands.keySet().stream()
        .filter(name -> name.startsWith(group + " "))
        .map(name -> name.substring(group.length() + 1))
        .collect(Collectors.joining(", ", "Commands: ", "."));
  }

  private static CommandLine group(String name, String description, String version) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(description);
    return withCommonOptions(spec, version);
  }

  private static CommandLine withCommonOptions(CommandSpec spec, String version) {
    spec.version("wayguard " + version);
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    spec.addOption(
        OptionSpec.builder(SET)
            .paramLabel("PID.KEY=VALUE")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description("Overrides a setting; may be repeated.")
            .build());
    spec.addOption(
        OptionSpec.builder(VERBOSE).description("Shows the stack trace of an error.").build());
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
    spec.addOption(
        OptionSpec.builder("--version")
            .versionHelp(true)
            .description("Shows the version.")
            .build());
    return new CommandLine(spec);
  }
}
