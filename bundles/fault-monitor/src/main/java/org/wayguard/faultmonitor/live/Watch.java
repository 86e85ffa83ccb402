package org.wayguard.faultmonitor.live;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Position;
import org.wayguard.api.ground.Health;
import org.wayguard.api.live.Home;
import org.wayguard.api.rig.Rig;
import org.wayguard.faultmonitor.baseline.Baseline;
import org.wayguard.faultmonitor.baseline.Doubt;
import org.wayguard.faultmonitor.baseline.Doubt.Cause;
import org.wayguard.faultmonitor.baseline.Examiner;
import org.wayguard.faultmonitor.recording.Reading;
import org.wayguard.faultmonitor.response.Analysis;

/** One model with its source. A duty of its own takes in samples, so no disk can delay a status. */
final class Watch {
  private final Plan.Loaded files;
  private final Examiner examiner;
  private final Samples samples;
  private final Feed feed;
  private final Rig.Duty intake;
  private final Complaint complaint;

  /** What must be the same for saved samples to be of use. */
  private final List<Object> stream;

  private volatile Optional<String> surface;

  /**
   * Starts to take in samples.
   *
   * @param saved what an earlier watch has {@linkplain #save saved}
   */
  Watch(
      Plan plan,
      Plan.Loaded files,
      Rig rig,
      Mailbox mailbox,
      Complaint complaint,
      Map<?, ?> saved) {
    this.files = files;
    this.complaint = complaint;
    Analysis analysis = files.model().analysis();
    examiner = new Examiner(files.model());
    samples =
        new Samples(
            analysis.channels().size(),
            analysis.window() + 2 * Examiner.margin(analysis),
            rig.clock());
    stream = List.of(plan.source(), plan.channels(), analysis.channels(), analysis.rate());
    Map<?, ?> usable = stream.equals(saved.get("stream")) ? saved : Map.of();
    samples.restore(usable);
    surface = usable.get("surface") instanceof String name ? Optional.of(name) : Optional.empty();
    Optional<Path> folder =
        plan.address("folder").map(path -> Home.locate(Path.of(path), Optional.of(rig.folder())));
    if (folder.isPresent()) {
      feed =
          new FolderFeed(
              folder.get(),
              plan.settle(),
              new Reading(analysis, plan.channels(), true, false),
              samples,
              rig.clock(),
              usable);
    } else if (files.layout().isPresent()) {
      feed =
          new CanFeed(
              rig, plan.address("can").orElseThrow(), files.layout().get(), analysis, samples);
    } else {
      feed = new MqttFeed(mailbox, analysis, samples, usable);
    }
    Feed source = feed;
    intake = rig.every("vibration-intake", feed.period(), () -> poll(source, complaint));
  }

  private static void poll(Feed feed, Complaint complaint) {
    try {
      if (feed.poll()) {
        complaint.withdraw();
      }
    } catch (BadInputException | IOException e) {
      complaint.raise(e);
    }
  }

  /** Judges the latest window. */
  Health judge(
      VibrationSettings settings, Optional<Position> position, boolean standing, Instant now) {
    Optional<String> under = surfaceUnder(settings.surface(), position);
    if (!under.equals(surface)) {
      samples.restart(Cause.FILLING);
      surface = under;
    }
    if (samples.silentSeconds() > settings.timeout()) {
      samples.restart(Cause.FILLING);
      return Doubt.of(complaint.text().isPresent() ? Cause.BAD_DATA : Cause.NO_DATA).at(now);
    } else if (standing) {
      return Doubt.of(Cause.STANDSTILL).at(now);
    } else if (baseline().isEmpty()) {
      return Doubt.of(Cause.UNKNOWN_SURFACE).at(now);
    }
    double[][] window = samples.copy();
    return window[0].length < samples.length()
        ? Doubt.of(samples.lack().orElse(Cause.FILLING)).at(now)
        : examiner.examine(window, under, now).health();
  }

  private Optional<String> surfaceUnder(String byHand, Optional<Position> position) {
    if (!byHand.isEmpty()) {
      return Optional.of(byHand);
    }
    return files.areas().isPresent()
        ? position.flatMap(files.areas().get()::at)
        : files.model().soleSurface();
  }

  Optional<String> surface() {
    return surface;
  }

  Optional<Baseline> baseline() {
    return surface.map(files.model().surfaces()::get);
  }

  /** The samples and the place in the source, in api and JDK types. */
  Fields save() {
    return feed.bookmark()
        .map(
            mark ->
                mark.and(samples.save()).and("stream", stream).and("surface", surface.orElse("")))
        .orElse(Fields.NONE);
  }

  void close() {
    intake.close();
    feed.close();
  }
}
