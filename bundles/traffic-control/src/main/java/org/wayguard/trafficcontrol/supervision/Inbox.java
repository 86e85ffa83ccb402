package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.trackmessages.OversizedException;
import org.wayguard.trackmessages.TrackTopic;

/** Messages that wait to be read. Any thread may add one, and one thread reads them. */
final class Inbox {
  static final List<TrackTopic> TOPICS =
      List.of(TrackTopic.STATE, TrackTopic.HEALTH, TrackTopic.TRACKER, TrackTopic.OBJECTS);

  /** Four seconds of 200 vehicles. Beyond either bound the newest is lost, and all stop. */
  static final int MAX_MESSAGES = 8192;

  private static final int MAX_BYTES = 32 << 20;

  private final Tally tally;
  private List<Arrival> waiting;
  private long bytes;
  private int room;

  /** With the messages that a predecessor had, which may be more than the bound. */
  Inbox(Tally tally, List<Arrival> inherited) {
    this.tally = tally;
    waiting = new ArrayList<>(inherited);
    room = inherited.size() + MAX_MESSAGES;
  }

  void add(Arrival arrival) {
    int size = 0;
    if (arrival.content() instanceof MessageBus.Delivery delivery) {
      if (delivery.retained()) {
        tally.refuse(Fate.RETAINED, arrival, "the broker had stored it");
        return;
      }
      size = delivery.payload().length();
    }
    if (!offer(arrival, size)) {
      tally.refuse(Fate.OVERFLOW, arrival, "reports come faster than they can be read");
    }
  }

  private synchronized boolean offer(Arrival arrival, int size) {
    if (waiting.size() >= room || bytes > MAX_BYTES) {
      return false;
    }
    bytes += size;
    return waiting.add(arrival);
  }

  /** Takes out all that wait. */
  private synchronized List<Arrival> drain() {
    List<Arrival> all = waiting;
    waiting = new ArrayList<>();
    bytes = 0;
    room = MAX_MESSAGES;
    return all;
  }

  synchronized List<Arrival> unread() {
    return List.copyOf(waiting);
  }

  /** Reads all that wait, and gives those that are well formed and timely. */
  List<Report> read(TrackSettings track) {
    List<Report> reports = new ArrayList<>();
    for (Arrival arrival : drain()) {
      try {
        Report report = Report.of(arrival, track);
        if (arrival.timely() || timely(report, track)) {
          reports.add(report);
        }
      } catch (BadInputException e) {
        Fate fate = e instanceof OversizedException ? Fate.OVERSIZED : Fate.MALFORMED;
        tally.refuse(fate, arrival, String.valueOf(e.getMessage()));
      }
    }
    return reports;
  }

  private boolean timely(Report report, TrackSettings track) {
    double maxAge =
        switch (report.source()) {
          case VEHICLE -> track.maxAge();
          case SENSOR -> 2 * track.maxAge();
          case HEALTH, TRACKER, CAM -> track.trackerTimeout();
        };
    double transit = report.transit();
    if (transit <= maxAge && -transit <= track.maxLead()) {
      return true;
    }
    tally.refuse(
        transit > 0 ? Fate.STALE : Fate.FUTURE,
        report.arrival(),
        String.format(Locale.ROOT, "its time is %.3f s from our clock", Math.abs(transit)));
    return false;
  }
}
