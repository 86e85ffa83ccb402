package org.wayguard.commandline;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferenceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.swap.Switchboard;

/**
 * Collects the contributed commands. The launcher, which lives outside the framework and sees no
 * api type, enters through the {@link ToIntFunction}.
 */
@Component(
    service = {Commands.class, ToIntFunction.class},
    property = "wayguard.main=true")
public final class CommandsComponent implements Commands, ToIntFunction<String[]> {
  private static final int OUTPUT_BUFFER = 1 << 16;

  private final Dispatcher dispatcher;
  private final Switchboard switchboard;
  private final List<ComponentServiceObjects<Command>> contributed = new CopyOnWriteArrayList<>();

  @Activate
  public CommandsComponent(
      BundleContext context, @Reference Settings settings, @Reference Switchboard switchboard) {
    this.switchboard = switchboard;
    dispatcher = new Dispatcher(settings::override, context.getBundle().getVersion().toString());
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      scope = ReferenceScope.PROTOTYPE_REQUIRED,
      target = "(" + Command.NAME + "=*)")
  void addCommand(ComponentServiceObjects<Command> command) {
    contributed.add(command);
  }

  void removeCommand(ComponentServiceObjects<Command> command) {
    contributed.removeIf(
        known -> known.getServiceReference().equals(command.getServiceReference()));
  }

  @Override
  public int execute(List<String> arguments, Terminal terminal) {
    // Reading every command's annotations takes longer than many a command, so only help and
    // completion do.
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    boolean named =
        !first.equals(CompletionCommand.WORD)
            && contributed.stream().anyMatch(command -> startsWith(command, first));
    SortedMap<String, Command> commands = new TreeMap<>();
    List<Runnable> releases = new ArrayList<>();
    try {
      for (ComponentServiceObjects<Command> source : contributed) {
        Command command =
            ((named && !startsWith(source, first)) || !isCurrent(source))
                ? null
                : source.getService();
        if (command != null) {
          commands.putIfAbsent(words(source), command);
          releases.add(() -> release(source, command));
        }
      }
      return dispatcher.execute(commands, arguments, terminal);
    } finally {
      releases.forEach(Runnable::run);
    }
  }

  @Override
  public int applyAsInt(String[] arguments) {
    OutputStream out =
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), OUTPUT_BUFFER);
    return execute(
        List.of(arguments),
        new Terminal(
            System.in,
            out,
            System.err,
            Path.of("").toAbsolutePath(),
            Boolean.getBoolean("wayguard.interactive")));
  }

  /** Of two installations of a bundle, the one that does not decide can go at any moment. */
  private boolean isCurrent(ComponentServiceObjects<Command> command) {
    Bundle bundle = command.getServiceReference().getBundle();
    return bundle != null
        && switchboard.deciding(bundle.getSymbolicName()).stream()
            .allMatch(id -> id == bundle.getBundleId());
  }

  /** A command whose bundle has gone meanwhile has been released already. */
  private void release(ComponentServiceObjects<Command> source, Command command) {
    if (contributed.contains(source)) {
      source.ungetService(command);
    }
  }

  private static boolean startsWith(ComponentServiceObjects<Command> command, String word) {
    return (words(command) + " ").startsWith(word + " ");
  }

  private static String words(ComponentServiceObjects<Command> command) {
    return String.valueOf(command.getServiceReference().getProperty(Command.NAME));
  }
}
