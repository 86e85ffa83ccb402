package org.wayguard.messaging;

import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.wayguard.api.live.Transmitter;
import org.wayguard.api.network.Hop;

/**
 * Lets frames onto the channel as congestion control allows. What waits here is a turn and not a
 * frame: the frame is made when the turn comes, so it is never stale and never under an old
 * pseudonym. The queues are bounded by their users, each of whom has one turn for each CAM, beacon,
 * event or buffered packet.
 */
final class Gatekeeper {
  /** Seconds between any two frames: the least T_off of ETSI EN 302 571. */
  private static final double MIN_PAUSE = 0.025;

  /**
   * A class that was passed over this often goes next, so that events silence neither CAMs nor
   * forwarding.
   */
  private static final int PATIENCE = 3;

  /** Makes a frame, or nothing if it is no longer wanted. */
  interface Turn {
    Optional<Hop> take();
  }

  private record Waiting(Count kind, Turn turn) {}

  private static final class Line {
    final Queue<Waiting> turns = new ArrayDeque<>();
    int passedOver;
  }

  private final Context context;
  private final ChannelLoad load;
  private final Transmitter transmitter;
  private final Line urgent = new Line();
  private final Map<TrafficClass, Line> regular = new EnumMap<>(TrafficClass.class);
  private final Stopwatch sinceAny;
  private final Stopwatch sinceRegular;
  private double lastAirTime;

  Gatekeeper(Context context, ChannelLoad load, Transmitter transmitter) {
    this.context = context;
    this.load = load;
    this.transmitter = transmitter;
    sinceAny = new Stopwatch(context.clock());
    sinceRegular = new Stopwatch(context.clock());
  }

  void queue(TrafficClass priority, Count kind, Turn turn) {
    Line line =
        priority == TrafficClass.URGENT
            ? urgent
            : regular.computeIfAbsent(priority, any -> new Line());
    line.turns.add(new Waiting(kind, turn));
  }

  /** Sends what may go now. Only for a station that may send. */
  void release() {
    for (Optional<Line> line = next(); line.isPresent(); line = next()) {
      Waiting waiting = line.get().turns.remove();
      Optional<Hop> hop = waiting.turn().take();
      if (hop.isPresent()) {
        boolean taken = transmitter.send(context.network().writeFrame(hop.get()));
        context.count(taken ? waiting.kind() : Count.LINK_DOWN);
        sent(line.get(), hop.get());
      }
    }
  }

  private Optional<Line> next() {
    if (context.settings().congestionControl() && sinceAny.seconds() < MIN_PAUSE) {
      return Optional.empty();
    }
    boolean open = sinceRegular.seconds() >= load.pauseAfter(lastAirTime);
    List<Line> ready =
        Stream.concat(Stream.of(urgent), open ? regular.values().stream() : Stream.empty())
            .filter(line -> !line.turns.isEmpty())
            .toList();
    return ready.stream()
        .filter(line -> line.passedOver >= PATIENCE)
        .findFirst()
        .or(() -> ready.stream().findFirst());
  }

  private void sent(Line served, Hop hop) {
    load.occupy(hop);
    sinceAny.restart();
    if (!served.equals(urgent)) {
      sinceRegular.restart();
      lastAirTime = ChannelLoad.airTime(hop);
    }
    for (Line line : regular.values()) {
      line.passedOver = line.equals(served) || line.turns.isEmpty() ? 0 : line.passedOver + 1;
    }
  }
}
