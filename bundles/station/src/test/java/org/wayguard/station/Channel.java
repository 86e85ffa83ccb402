package org.wayguard.station;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.WeakHashMap;
import java.util.function.LongFunction;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Reception;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.Judgements;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

/**
 * A queue between senders and a processor of a fixed speed, in simulated time. Frames are a link
 * header alone, and get the judgement that their sender deserves.
 */
final class Channel {
  private static final int STEPS_PER_SECOND = 10_000;

  /**
   * Who sent a frame.
   *
   * @param link the address outside the signature
   * @param signed the address within it
   * @param metres from the receiver
   */
  record Source(
      long link,
      long signed,
      double metres,
      Authentication authentication,
      Verdict verdict,
      boolean copy) {
    static Source honest(long id, double metres) {
      return new Source(id, id, metres, Judgements.trusted(id), Verdict.APPROVED, false);
    }

    static Source forged(long address) {
      return new Source(
          address,
          address,
          0,
          Judgements.signed(address, SignatureStatus.INVALID, CertificateStatus.TRUSTED),
          Verdict.NEUTRAL,
          false);
    }
  }

  /** Frames at a rate, and what became of them in the last {@link #run}. */
  static final class Flow {
    private final int rate;
    private final LongFunction<Source> sources;
    private long count;
    private int due;
    int sent;
    int judged;
    double longestWait;

    private Flow(int rate, LongFunction<Source> sources) {
      this.rate = rate;
      this.sources = sources;
    }

    double share() {
      return (double) judged / sent;
    }
  }

  private record Sent(Flow flow, Source source, long number) {}

  private final ManualClock clock = new ManualClock();
  private final Counters counters = new Counters();
  final Triage queue = new Triage(clock, counters);
  private final List<Flow> flows = new ArrayList<>();
  private final Map<Job, Sent> underWay = new WeakHashMap<>();
  private final Random jitter = new Random(1);
  private long offered;
  private int capacity;
  private long lastJudged = -1;

  Channel() {
    EgoState ego = EgoState.of(clock.now(), Motion.of(Radio.ORIGIN, 0, 0));
    queue.add(Job.of(ego));
    queue.pollUrgent();
    queue.passed(new Passage(ego, Optional.empty(), Optional.of(ego), false, List.of()));
  }

  /** Honest cars at 10 Hz, with ids from {@code first} on. */
  Flow cars(int first, int cars, double metres) {
    return flow(10 * cars, n -> Source.honest(first + n % cars, metres));
  }

  Flow flow(int rate, LongFunction<Source> sources) {
    flows.add(new Flow(rate, sources));
    return flows.get(flows.size() - 1);
  }

  void end(Flow flow) {
    flows.remove(flow);
  }

  /** Lets the processor judge {@code speed} frames a second, and checks their order. */
  void run(double seconds, int speed) {
    for (Flow flow : flows) {
      flow.sent = 0;
      flow.judged = 0;
      flow.longestWait = 0;
    }
    for (int step = 0; step < seconds * STEPS_PER_SECOND; step++) {
      clock.advance(1.0 / STEPS_PER_SECOND);
      List<Flow> turns = new ArrayList<>();
      for (Flow flow : flows) {
        for (flow.due += flow.rate; flow.due >= STEPS_PER_SECOND; flow.due -= STEPS_PER_SECOND) {
          turns.add(flow);
        }
      }
      Collections.shuffle(turns, jitter);
      turns.forEach(this::send);
      for (capacity += speed; capacity >= STEPS_PER_SECOND; capacity -= STEPS_PER_SECOND) {
        Optional.ofNullable(queue.poll()).ifPresent(this::judge);
      }
    }
  }

  long total(Counter counter) {
    return counters.get(counter);
  }

  long shed(String cause) {
    return (Long) ((Fields) queue.status().get("shed")).get(cause);
  }

  private void send(Flow flow) {
    Source source = flow.sources.apply(flow.count++);
    byte[] header = ByteBuffer.allocate(14).putLong(4, source.link()).array();
    Job job = Job.of(Frame.ethernet(clock.now(), Bytes.of(header)));
    underWay.put(job, new Sent(flow, source, offered++));
    flow.sent++;
    queue.add(job);
  }

  private void judge(Job job) {
    Sent sent = underWay.remove(job);
    if (sent.number() <= lastJudged) {
      throw new AssertionError("frame " + sent.number() + " came after " + lastJudged);
    }
    lastJudged = sent.number();
    Flow flow = sent.flow();
    flow.judged++;
    flow.longestWait =
        Math.max(flow.longestWait, Seconds.between(job.arrival().time(), clock.now()));
    counters.add(Counter.JUDGED, 1);
    Judgement judgement = judgement(job.arrival(), sent.source());
    queue.passed(
        new Passage(job.arrival(), Optional.of(judgement), Optional.empty(), false, List.of()));
  }

  private static Judgement judgement(Arrival frame, Source source) {
    Motion motion = Motion.of(Radio.ORIGIN.plus(new Displacement(0, source.metres())), 0, 0);
    PositionVector vector =
        PositionVector.of(GeoAddress.of(5, new MacAddress(source.signed())), frame.time(), motion);
    Packet packet =
        new Packet(
            new Route.SingleHop(0), Optional.of(vector), 2, true, 1, Optional.empty(), Bytes.EMPTY);
    Cam cam = Cam.of(1, StationType.PASSENGER_CAR, frame.time(), motion);
    return new Judgement(
        1,
        frame,
        new Reception(
            Optional.empty(), Optional.of(packet), Optional.of(cam), List.of(), Optional.empty()),
        source.authentication(),
        Optional.of(source.verdict()),
        List.of(),
        Map.of(),
        source.copy());
  }
}
