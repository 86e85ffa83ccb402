package org.wayguard.recorder;

import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.live.Tap;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;
import org.wayguard.trafficfiles.RecordingName;

/** Records while a station runs. */
@Component(
    service = {},
    immediate = true,
    configurationPid = "recorder")
@Designate(ocd = RecorderSettings.class)
public final class RecorderComponent {
  private static final System.Logger LOG = System.getLogger(RecorderComponent.class.getName());

  /** What a killed process loses. */
  private static final long WRITE_MILLIS = 100;

  /** What a power cut loses; more often would wear flash memory for little. */
  private static final long SYNC_MILLIS = 1000;

  private static final long STOP_SECONDS = 10;

  private final Journal journal;
  private final Recorder recorder;
  private final ScheduledExecutorService writer = thread("wayguard-recorder");
  private final ScheduledExecutorService syncer = thread("wayguard-recorder-sync");
  private final ServiceRegistration<?> published;

  @Activate
  @SuppressWarnings("FutureReturnValueIgnored") // The journal catches and reports its own faults.
  public RecorderComponent(
      BundleContext context,
      RecorderSettings own,
      @Reference Home home,
      @Reference Settings settings,
      @Reference Switchboard switchboard,
      @Reference Clock clock) {
    Preamble preamble =
        new Preamble(
            home.id(),
            UUID.randomUUID().toString(),
            settings.changed(),
            versions(context, switchboard));
    journal =
        new Journal(
            new Shelf(home.folder().resolve(RecordingName.FOLDER)),
            preamble,
            Entry.Limits.of(own),
            clock);
    recorder = new Recorder(journal, clock);
    published =
        context.registerService(
            new String[] {
              StationListener.class.getName(), Tap.class.getName(), Reporter.class.getName()
            },
            recorder,
            null);
    writer.scheduleWithFixedDelay(recorder::write, 0, WRITE_MILLIS, TimeUnit.MILLISECONDS);
    syncer.scheduleWithFixedDelay(journal::sync, SYNC_MILLIS, SYNC_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Modified
  void modified(RecorderSettings settings) {
    recorder.configure(settings);
  }

  @Deactivate
  void deactivate() {
    published.unregister();
    syncer.shutdown();
    writer.execute(
        () -> {
          recorder.write();
          journal.close();
        });
    writer.shutdown();
    try {
      if (!writer.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS)) {
        LOG.log(Level.ERROR, "the disk does not answer; the end of the recording can be missing");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Of the bundles that decide, and of Wayguard's others. */
  private static Map<String, String> versions(BundleContext context, Switchboard switchboard) {
    Map<String, String> versions = new HashMap<>();
    for (Bundle bundle : context.getBundles()) {
      String name = String.valueOf(bundle.getSymbolicName());
      OptionalLong deciding = switchboard.deciding(name);
      if (deciding.isPresent()
          ? deciding.getAsLong() == bundle.getBundleId()
          : name.startsWith("org.wayguard.")) {
        versions.put(name, bundle.getVersion().toString());
      }
    }
    return versions;
  }

  private static ScheduledExecutorService thread(String name) {
    return Executors.newSingleThreadScheduledExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
