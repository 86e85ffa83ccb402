package org.wayguard.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.live.Home;

/** Offers Gogo the commands that work on a running station, each with this station's home. */
@Component(
    service = {},
    immediate = true)
public final class StationCommands {
  static final String SCOPE = "wayguard";
  static final List<String> WORDS = List.of("status", "config", "bundle", "brake");

  private final List<ServiceRegistration<Function>> published = new ArrayList<>();

  @Activate
  public StationCommands(
      BundleContext context, @Reference Commands commands, @Reference Home home) {
    for (String word : WORDS) {
      Function function =
          (session, arguments) -> {
            run(commands, word, arguments, home);
            return null;
          };
      published.add(
          context.registerService(
              Function.class,
              function,
              FrameworkUtil.asDictionary(
                  Map.of(
                      CommandProcessor.COMMAND_SCOPE,
                      SCOPE,
                      CommandProcessor.COMMAND_FUNCTION,
                      word))));
    }
  }

  @Deactivate
  void deactivate() {
    published.forEach(ServiceRegistration::unregister);
  }

  /** Gogo points the system's streams at the pipe or session that this thread works for. */
  private static void run(Commands commands, String word, List<Object> arguments, Home home) {
    List<String> line = new ArrayList<>(List.of(word));
    arguments.forEach(argument -> line.add(String.valueOf(argument)));
    if (!line.contains("--help") && !line.contains("sign")) {
      line.addAll(List.of("--home", home.folder().toString()));
    }
    commands.execute(
        line, new Terminal(System.in, System.out, System.err, Path.of("").toAbsolutePath(), false));
  }
}
