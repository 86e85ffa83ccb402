package org.wayguard.deployer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Seconds;

/**
 * Brings bundles into the framework, standing by, and takes them out. Their own code runs while
 * they start and stop, so both happen on threads that can be left behind.
 */
final class Installer {
  /** The source of a bundle that came with the distribution; any other's is its jar's digest. */
  static final String DISTRIBUTION = "distribution";

  private static final System.Logger LOG = System.getLogger(Installer.class.getName());
  private static final Pattern LOCATION = Pattern.compile("wayguard:(\\w+)#.*");
  private static final AtomicLong INSTALLATIONS = new AtomicLong();

  /** Threads cannot be killed, so with this many bundles hung no other is started. */
  private static final int MAX_STUCK = 8;

  private final BundleContext context;
  private final Switchboard switchboard;
  private final Settings settings;
  private final ServiceComponentRuntime components;
  private final DoubleSupplier timeout;
  private final Set<Long> leaving = ConcurrentHashMap.newKeySet();

  /** The {@code timeout} gives the seconds that a start or a stop may take. */
  Installer(
      BundleContext context,
      Switchboard switchboard,
      Settings settings,
      ServiceComponentRuntime components,
      DoubleSupplier timeout) {
    this.context = context;
    this.switchboard = switchboard;
    this.settings = settings;
    this.components = components;
    this.timeout = timeout;
  }

  static String sourceOf(Bundle bundle) {
    Matcher location = LOCATION.matcher(bundle.getLocation());
    return location.matches() ? location.group(1) : DISTRIBUTION;
  }

  List<Bundle> bundles() {
    return List.of(context.getBundles());
  }

  /** The installation of a symbolic name that decides. */
  Optional<Bundle> deciding(String name) {
    return switchboard.deciding(name).stream()
        .mapToObj(context::getBundle)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Whether a bundle has been told to go, and has not yet. */
  boolean isLeaving(Bundle bundle) {
    return leaving.contains(bundle.getBundleId());
  }

  /** Whether a bundle came with the distribution and has nothing that the station could switch. */
  boolean isFixed(Bundle bundle) {
    return !LOCATION.matcher(bundle.getLocation()).matches()
        && !isLeaving(bundle)
        && switchboard.services(bundle.getBundleId()).isEmpty();
  }

  /** Refuses a jar that cannot join a running station, whoever has signed it. */
  void requireSwappable(BundleJar jar) throws BadInputException {
    Optional<String> obstacle =
        bundles().stream()
            .filter(bundle -> jar.name().equals(bundle.getSymbolicName()))
            .flatMap(bundle -> obstacle(bundle).stream())
            .findFirst()
            .or(jar::obstacle);
    if (obstacle.isPresent()) {
      throw new BadInputException(
          jar.name() + " cannot be swapped in a running station: " + obstacle.get());
    }
  }

  /** Installs and starts a jar, with its settings. If that fails, nothing of it stays. */
  Bundle standBy(BundleJar jar, String source) throws BadInputException {
    if (leaving.size() >= MAX_STUCK) {
      throw new BadInputException(MAX_STUCK + " bundles hang in this station already; restart it");
    }
    Bundle bundle;
    try (InputStream in = Files.newInputStream(jar.file())) {
      bundle =
          context.installBundle("wayguard:" + source + "#" + INSTALLATIONS.incrementAndGet(), in);
    } catch (BundleException | IOException e) {
      throw new BadInputException(jar + " cannot be installed: " + e.getMessage(), e);
    }
    switchboard.standBy(bundle.getBundleId());
    double seconds = timeout.getAsDouble();
    FutureTask<Boolean> start =
        new FutureTask<>(
            () -> {
              bundle.start();
              return true;
            });
    Runnable release = settings.hold(pid -> true);
    Thread starter = inBackground("wayguard-bundle-start", start);
    try {
      waitFor(start, seconds);
      settings.refresh();
      requireWorking(bundle);
      return bundle;
    } catch (TimeoutException e) {
      abandon(bundle, starter);
      throw new BadInputException(
          jar + " did not start within " + seconds + " s (deployer.startTimeout)", e);
    } catch (ExecutionException | BadInputException | RuntimeException e) {
      reject(bundle);
      throw new BadInputException(jar + " " + failure(e), e);
    } finally {
      release.run();
    }
  }

  /** Uninstalls a bundle that has been replaced. */
  void uninstall(Bundle bundle) {
    leaving.add(bundle.getBundleId());
    FutureTask<Boolean> stop = new FutureTask<>(() -> takeOut(bundle));
    inBackground("wayguard-bundle-stop", stop);
    try {
      waitFor(stop, timeout.getAsDouble());
    } catch (TimeoutException | ExecutionException e) {
      LOG.log(
          Level.WARNING,
          bundle.getSymbolicName()
              + " "
              + bundle.getVersion()
              + " decides nothing, but has not left yet: "
              + (e.getCause() == null ? "it hangs" : e.getCause()));
    }
  }

  /** Uninstalls a newer bundle, whose description of the settings then no longer holds. */
  void reject(Bundle bundle) {
    uninstall(bundle);
    try {
      settings.refresh();
    } catch (BadInputException | RuntimeException e) {
      LOG.log(Level.WARNING, "the settings do not fit the bundles that remain: " + e.getMessage());
    }
  }

  /**
   * Lets a bundle go once its start returns. Any sooner, and Declarative Services would keep its
   * components for ever, and stumble over them at each change of their settings.
   */
  private void abandon(Bundle bundle, Thread starter) {
    leaving.add(bundle.getBundleId());
    Set<String> pids =
        components.getComponentDescriptionDTOs(bundle).stream()
            .flatMap(description -> Stream.of(description.configurationPid))
            .collect(Collectors.toSet());
    Runnable release = settings.hold(pids::contains);
    starter.interrupt();
    inBackground(
        "wayguard-bundle-stop",
        new FutureTask<>(
            () -> {
              starter.join();
              release.run();
              return takeOut(bundle);
            }));
  }

  private boolean takeOut(Bundle bundle) throws BundleException {
    bundle.uninstall();
    ServiceUsages.forget(bundle, context.getBundle(Constants.SYSTEM_BUNDLE_ID));
    RecordLinkage.release();
    return leaving.remove(bundle.getBundleId());
  }

  private Optional<String> obstacle(Bundle installed) {
    String name = installed.getSymbolicName();
    if (installed.getHeaders("").get(Constants.BUNDLE_NATIVECODE) != null) {
      return Optional.of("it has native code, which cannot be unloaded");
    } else if (!isFixed(installed)) {
      return Optional.empty();
    } else if (name.equals("org.wayguard.api")) {
      return Optional.of("every bundle is wired to the api, and would restart");
    } else if (name.equals("org.wayguard.station")) {
      return Optional.of("it holds the queues and tracks that outlive a swap");
    } else if (name.startsWith("org.apache.felix.") || name.startsWith("org.osgi.")) {
      return Optional.of("it is part of the framework");
    } else if (installed.getHeaders("").get(Constants.EXPORT_PACKAGE) != null) {
      return Optional.of("it is a library, and the bundles that use it would restart");
    }
    return Optional.of(
        "it has no swappable service (a stage, an application, a codec or the security daemon)");
  }

  private void requireWorking(Bundle bundle) throws BadInputException {
    StringBuilder waiting = new StringBuilder();
    for (var description : components.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO component :
          components.getComponentConfigurationDTOs(description)) {
        if (component.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
          throw new BadInputException(
              "the component "
                  + description.name
                  + " failed to activate: "
                  + rootCause(component.failure));
        }
        for (var reference : component.unsatisfiedReferences) {
          waiting
              .append("; ")
              .append(description.name)
              .append(" waits for its reference ")
              .append(reference.name);
        }
      }
    }
    if (switchboard.services(bundle.getBundleId()).isEmpty()) {
      throw new BadInputException("it has registered no swappable service" + waiting);
    }
  }

  /** The innermost exception of a printed stack trace. */
  private static String rootCause(String trace) {
    return trace.replaceFirst("(?s).*\nCaused by: ", "").lines().findFirst().orElse("");
  }

  private static String failure(Exception e) {
    if (e.getCause() instanceof BundleException refusal
        && refusal.getType() == BundleException.RESOLVE_ERROR) {
      // Felix gives the requirement three times over, among its own numbering.
      return "does not resolve: "
          + String.valueOf(refusal.getMessage())
              .replaceFirst(
                  "(?s).*?(missing requirement )\\[.*?\\)\\] (.*?) Unresolved requirements.*",
                  "$1$2");
    } else if (e instanceof BadInputException) {
      return "did not start: " + e.getMessage();
    }
    Throwable cause = e instanceof ExecutionException ? requireNonNull(e.getCause()) : e;
    return "did not start: "
        + (cause instanceof BundleException && cause.getCause() != null ? cause.getCause() : cause);
  }

  private static Thread inBackground(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void waitFor(FutureTask<Boolean> task, double seconds)
      throws ExecutionException, TimeoutException {
    try {
      task.get(Seconds.toDuration(seconds).toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ExecutionException(e);
    }
  }
}
