package org.wayguard.surroundings;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Seconds;
import org.wayguard.surroundings.feed.Address;
import org.wayguard.surroundings.feed.CanFeed;
import org.wayguard.surroundings.feed.Feed;
import org.wayguard.surroundings.feed.FileSource;
import org.wayguard.surroundings.feed.FolderSource;
import org.wayguard.surroundings.feed.FrameFeed;
import org.wayguard.surroundings.feed.Source;
import org.wayguard.surroundings.feed.TopicSource;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.Detector;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.tracking.Echoes;
import org.wayguard.surroundings.tracking.Fleet;
import org.wayguard.surroundings.tracking.Fusion;
import org.wayguard.surroundings.tracking.Pose;
import org.wayguard.surroundings.tracking.Tracker;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.TrackTopic;

/**
 * One sensor, on a duty of its own: poll, place, track, report. A report is the sensor's heartbeat,
 * and only a fresh frame that was understood gives one.
 */
final class Watch implements AutoCloseable {
  /** Seconds by which a frame's time may lie from now; traffic control takes no older report. */
  private static final double MAX_AGE = 1;

  /** Seconds between tries to set up a sensor, as when its DBC file is missing. */
  private static final double RETRY = 1;

  private final String id;
  private final SensorSettings settings;
  private final Rig rig;
  private final Mounting mounting;
  private final Tracker tracker;
  private final Condition condition;
  private volatile Optional<String> bookmark = Optional.empty();
  private volatile @Nullable Feed feed;
  private volatile Rig.@Nullable Duty duty;
  private volatile boolean closed;
  private long nextTry;

  Watch(String id, SensorSettings settings, Rig rig, Fleet fleet, Fusion fusion) {
    this.id = id;
    this.settings = settings;
    this.rig = rig;
    mounting = new Mounting(settings, fleet);
    tracker = new Tracker(id, fusion, settings.confirm(), settings.coast());
    condition = new Condition(id, rig.clock());
    nextTry = rig.clock().monotonicNanos();
  }

  /** Starts afresh, or from what a predecessor has {@linkplain #save saved}. */
  void start(Optional<List<?>> saved) {
    saved.ifPresent(
        state -> {
          tracker.restore((List<?>) state.get(0));
          bookmark = ((Optional<?>) state.get(1)).map(String.class::cast);
        });
    duty = rig.every("sensor-" + id, period(), this::turn);
  }

  private double period() {
    try {
      return switch (Address.parse(settings.source()).scheme()) {
        case MQTT -> RETRY / 4; // A message wakes the duty; this only notices silence.
        case FOLDER -> FolderSource.PERIOD;
        case FILE -> 1 / settings.rate();
        case CAN -> CanFeed.PERIOD;
      };
    } catch (BadInputException e) {
      return RETRY;
    }
  }

  /** An annotation's proxy has no equality to rely on; a change makes a new one. */
  @SuppressWarnings("ReferenceEquality")
  boolean follows(@Nullable SensorSettings current) {
    return current == settings;
  }

  private void turn() {
    try {
      Optional<Feed> open = feed();
      Optional<Feed.Look> look = open.isPresent() ? open.get().poll() : Optional.empty();
      if (look.isPresent()) {
        report(look.get());
      }
    } catch (BadInputException | IOException e) {
      condition.refused(String.valueOf(e.getMessage()));
    } finally {
      condition.check(
          () -> Optional.ofNullable(feed).map(Feed::silence).orElse("it has not started"));
    }
  }

  /** Opened in a turn, so that a slow start holds up no other sensor. */
  private Optional<Feed> feed() throws BadInputException {
    if (feed == null && rig.clock().monotonicNanos() - nextTry >= 0) {
      nextTry = rig.clock().monotonicNanos() + Seconds.toDuration(RETRY).toNanos();
      feed = open();
      if (closed) {
        close(); // It came while the feed was being opened, and did not wait.
      }
    }
    return closed ? Optional.empty() : Optional.ofNullable(feed);
  }

  private Feed open() throws BadInputException {
    Address address = Address.parse(settings.source());
    Duration latency = Seconds.toDuration(settings.latency());
    if (address.scheme() == Address.Scheme.CAN) {
      return new CanFeed(address.place(), Kinds.canDetector(settings, rig.folder()), rig, latency);
    }
    Detector detector = Kinds.detector(settings);
    Path path = Home.locate(Path.of(address.place()), Optional.of(rig.folder()));
    Source source =
        switch (address.scheme()) {
          case FOLDER -> new FolderSource(path, rig.clock(), bookmark);
          case FILE -> new FileSource(path, rig, bookmark);
          default ->
              new TopicSource(id, rig, () -> Optional.ofNullable(duty).ifPresent(Rig.Duty::wake));
        };
    return new FrameFeed(source, detector, latency, mounting::supervised);
  }

  private void report(Feed.Look look) throws BadInputException {
    condition.skipped(look.skipped());
    double age = Seconds.between(look.time(), rig.clock().now());
    if (Math.abs(age) > MAX_AGE) {
      throw new BadInputException(
          String.format(
              Locale.ROOT, "a frame was %.1f s old: it came too late, or a clock is wrong", age));
    }
    if (!tracker.accepts(look.time())) {
      throw new BadInputException("a frame is no newer than the one before it");
    }
    Pose pose = mounting.at(look.time()).orElseThrow(() -> new BadInputException(mounting.lost()));
    List<Detection> detections = look.sight().detections();
    requireFew(detections.size());
    List<SensedObject> objects =
        tracker.update(
            look.time(),
            pose,
            look.sifted()
                ? detections
                : Echoes.without(mounting.supervised(look.time()), detections));
    requireFew(objects.size());
    double angle = Math.min(settings.angle(), look.sight().angle().orElse(360));
    SensorReport report =
        new SensorReport(
            look.time(),
            pose.position(),
            pose.heading(),
            Optional.of(new SensorReport.FieldOfView(settings.range(), angle)),
            mounting.vehicle(),
            objects);
    if (!rig.bus().publish(TrackTopic.OBJECTS.of(id), report.toJson())) {
      throw new BadInputException("the broker does not take its reports");
    }
    condition.reported(look.sight().counts().and("objects", objects.size()).and("angle", angle));
  }

  /** A report without some of its objects would call their places clear. */
  private static void requireFew(int objects) throws BadInputException {
    if (objects > SensorReport.MAX_OBJECTS) {
      throw new BadInputException(
          "it sees " + objects + " objects, and a report holds " + SensorReport.MAX_OBJECTS);
    }
  }

  Fields status() {
    return Fields.of("kind", settings.kind()).and(condition.status());
  }

  /** Its state in api and JDK types. */
  List<Object> save() {
    return List.of(tracker.save(), Optional.ofNullable(feed).map(Feed::bookmark).orElse(bookmark));
  }

  @Override
  public void close() {
    closed = true;
    Optional.ofNullable(duty).ifPresent(Rig.Duty::close);
    Optional.ofNullable(feed).ifPresent(Feed::close);
  }
}
