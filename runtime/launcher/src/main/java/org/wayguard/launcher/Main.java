package org.wayguard.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;

/** The {@code wayguard} program. */
public final class Main {
  /** The feature that holds every command. Its live components stay dormant outside {@code run}. */
  private static final String ALL_COMMANDS = "lab";

  private static final int STOP_SECONDS = 20;

  private Main() {}

  /** Needs the system property {@code wayguard.root}, the folder of the distribution. */
  public static void main(String[] words) {
    // Commands write to the real standard output; whatever a library prints must not mix with that.
    System.setOut(System.err);
    Arguments arguments = new Arguments(List.of(words));
    CompletableFuture<Integer> status = new CompletableFuture<>();
    try {
      status.complete(
          run(
              new Installation(Path.of(System.getProperty("wayguard.root", "."))),
              arguments,
              status));
    } catch (IOException | BundleException | InvalidSyntaxException | RuntimeException | Error e) {
      // Whatever ends this thread must end the process, which the framework's threads would keep.
      System.err.println("wayguard: " + (e instanceof IOException ? e.getMessage() : e));
      if (arguments.words().contains("--verbose")) {
        e.printStackTrace(System.err);
      }
      status.complete(1);
    }
    System.exit(status.join());
  }

  private static int run(
      Installation installation, Arguments arguments, CompletableFuture<Integer> status)
      throws IOException, BundleException, InvalidSyntaxException {
    boolean live = arguments.command().equals("run");
    if (!live && arguments.option("--home").isPresent()) {
      OptionalInt answer =
          ControlClient.forward(Path.of(arguments.option("--home").get()), arguments.words());
      if (answer.isPresent()) {
        return answer.getAsInt();
      }
    }
    String feature = live ? arguments.option("--feature").orElse("verifier") : ALL_COMMANDS;
    if (!installation.roles().contains(feature)) {
      System.err.println(
          "wayguard: there is no feature '"
              + feature
              + "'; the features are "
              + String.join(", ", installation.roles()));
      return 2;
    }
    Container container = new Container(installation);
    Thread main = Thread.currentThread();
    boolean hasStation = live || arguments.command().equals("demo");
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> stop(hasStation ? Optional.of(main) : Optional.empty(), status, container),
                "wayguard-stop"));
    container.start(
        live && arguments.words().contains("--shell")
            ? List.of(feature, Installation.SHELL)
            : List.of(feature),
        live);
    return container.run(arguments.words().toArray(String[]::new));
  }

  /**
   * A signal is how a station is meant to be stopped, so it ends with the status of its command.
   */
  private static void stop(
      Optional<Thread> station, CompletableFuture<Integer> status, Container container) {
    if (station.isEmpty()) {
      container.close();
      return;
    }
    station.get().interrupt();
    int result = status.completeOnTimeout(1, STOP_SECONDS, TimeUnit.SECONDS).join();
    container.close();
    Runtime.getRuntime().halt(result);
  }
}
