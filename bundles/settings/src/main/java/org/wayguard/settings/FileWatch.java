package org.wayguard.settings;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Reporter;

/** Takes up the home's settings file once it has been saved and has stopped changing. */
@Component(service = Reporter.class, immediate = true)
public final class FileWatch implements Reporter {
  private static final System.Logger LOG = System.getLogger(FileWatch.class.getName());
  private static final long POLL_MILLIS = 250;

  private final LayeredSettings settings;
  private final ScheduledExecutorService poller;
  private Optional<Bytes> seen = Optional.empty();
  private Optional<Bytes> taken = Optional.empty();
  private volatile Optional<String> problem = Optional.empty();

  /** The home is needed only so that this runs in a running station alone. */
  @Activate
  @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it can throw.
  public FileWatch(@Reference LayeredSettings settings, @Reference Home home) {
    this.settings = settings;
    poller =
        Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "wayguard-settings"));
    poller.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Deactivate
  void deactivate() {
    poller.shutdown();
  }

  @Override
  public String name() {
    return "settings";
  }

  @Override
  public Map<String, Object> status() {
    return Fields.of("changed", settings.changed()).and("fileRefused", problem);
  }

  /** An editor may empty, move or half write the file while it saves, so two polls must agree. */
  private void poll() {
    try {
      Optional<Bytes> now = settings.store().flatMap(store -> SettingsFile.content(store.file()));
      if (now.isPresent() && now.equals(seen) && !now.equals(taken)) {
        taken = now;
        settings.reload();
        problem = Optional.empty();
      }
      seen = now;
    } catch (BadInputException | IOException | RuntimeException e) {
      problem = Optional.of(String.valueOf(e.getMessage()));
      LOG.log(Level.WARNING, e.getMessage() + "; the last good settings stay in force");
    }
  }
}
