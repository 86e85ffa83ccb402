package org.wayguard.deployer;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Note;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;
import org.wayguard.deployer.JournalEntry.Event;

/**
 * Runs the deployer in a running station. The home is published before the intake, so what decided
 * last is back before the first frame. Its services are registered by hand, after that: a bundle
 * cannot be started from inside the station's binding of a listener.
 */
@Component(
    service = {},
    immediate = true,
    configurationPid = DeployerSettings.PID)
@Designate(ocd = DeployerSettings.class)
public final class DeployerComponent implements Reporter, StationListener {
  private static final System.Logger LOG = System.getLogger(DeployerComponent.class.getName());
  private static final long POLL_MILLIS = 250;

  /** One for the inbox, which may wait for a start, and one for the probations. */
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(2, task -> new Thread(task, "wayguard-deployer"));

  private final List<ServiceRegistration<?>> published = new ArrayList<>();
  private volatile DeployerSettings terms;
  private volatile Optional<Deployer> deployer = Optional.empty();
  private volatile Optional<String> fault = Optional.empty();

  @Activate
  public DeployerComponent(
      BundleContext context,
      DeployerSettings terms,
      @Reference Home home,
      @Reference Switchboard switchboard,
      @Reference Settings settings,
      @Reference ServiceComponentRuntime components,
      @Reference Clock clock) {
    this.terms = terms;
    Installer installer =
        new Installer(context, switchboard, settings, components, () -> this.terms.startTimeout());
    // On another thread, since the interrupt that stops a station must not pass for a broken jar.
    CompletableFuture.runAsync(
            () -> {
              try {
                start(
                    new Deployer(
                        home,
                        context.getDataFile("").toPath(),
                        switchboard,
                        installer,
                        clock,
                        () -> this.terms),
                    home,
                    settings,
                    clock);
              } catch (BadInputException e) {
                fault = Optional.of(String.valueOf(e.getMessage()));
              } catch (IOException | RuntimeException e) {
                fault =
                    Optional.of(home.folder() + ": the stored bundles cannot be restored: " + e);
              }
            },
            threads)
        .join();
    deployer.ifPresent(
        running -> published.add(context.registerService(Deployer.class, running, null)));
    published.add(
        context.registerService(
            new String[] {Reporter.class.getName(), StationListener.class.getName()}, this, null));
  }

  @Modified
  void modified(DeployerSettings next) {
    terms = next;
  }

  @Deactivate
  void deactivate() {
    published.forEach(ServiceRegistration::unregister);
    threads.shutdown();
    deployer.ifPresent(Deployer::stop);
  }

  @Override
  public String name() {
    return "deployer";
  }

  @Override
  public Map<String, Object> status() {
    List<Inventory.Item> items =
        deployer.map(running -> running.inventory().items()).orElse(List.of());
    return Fields.of("probation", namesIn("probation", items))
        .and("shadow", namesIn("shadow", items));
  }

  @Override
  public List<String> awaitReady() throws BadInputException {
    if (fault.isPresent()) {
      throw new BadInputException(fault.orElseThrow());
    }
    return List.of();
  }

  @Override
  public void noted(Note note) {
    if (note.kind().equals(Note.SETTINGS)) {
      deployer.ifPresent(running -> noteSettings(running, note.details()));
    }
  }

  private void start(Deployer starting, Home home, Settings settings, Clock clock)
      throws IOException {
    starting.restore();
    Inbox inbox = new Inbox(home.folder(), starting::swap, clock, () -> terms.inboxPatience());
    inbox.open(starting::decides);
    noteSettings(starting, settings.changed());
    deployer = Optional.of(starting);
    repeat(starting::tick);
    repeat(inbox::poll);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it can throw.
  private void repeat(Runnable work) {
    threads.scheduleWithFixedDelay(
        () -> {
          try {
            work.run();
          } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "the deployer has failed, and goes on", e);
          }
        },
        POLL_MILLIS,
        POLL_MILLIS,
        TimeUnit.MILLISECONDS);
  }

  private static void noteSettings(Deployer running, Map<String, String> changed) {
    StringJoiner detail = new StringJoiner(" ").setEmptyValue("all at their defaults");
    changed.forEach((name, value) -> detail.add(name + "=" + value));
    running.journal().note(Event.SETTINGS, Optional.empty(), detail.toString());
  }

  private static List<String> namesIn(String state, List<Inventory.Item> items) {
    return items.stream()
        .filter(item -> item.state().equals(state))
        .map(item -> item.subject().name())
        .toList();
  }
}
