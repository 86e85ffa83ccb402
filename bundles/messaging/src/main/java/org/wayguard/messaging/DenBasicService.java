package org.wayguard.messaging;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.PathPoint;
import org.wayguard.api.messaging.DenService;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.network.Route;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.time.Seconds;

/** The originating side of ETSI EN 302 637-3, 8.2. Only the deciding thread calls it. */
final class DenBasicService implements DenService {
  /** Events of this station at one time. Beyond it a new one is refused. */
  static final int MAX_EVENTS = 64;

  /** Places that only urgent events take, so that a full table does not stop the brake light. */
  private static final int RESERVED = 8;

  /** Events of others that can be negated. Beyond it the one heard longest ago is forgotten. */
  private static final int MAX_HEARD = 1024;

  /** The metres that a trace covers, and the most points that it has. */
  private static final double TRACE_LENGTH = 600;

  private static final int TRACE_POINTS = 40;

  /** A termination is repeated each second, for this many. */
  private static final double TERMINATION_DURATION = 10;

  /** Says why the station cannot send, if it cannot. */
  interface Readiness {
    void require() throws BadInputException;
  }

  private record Heard(Denm denm, Optional<CertificateId> signer, double radius) {}

  private final Context context;
  private final Ego ego;
  private final Pseudonyms pseudonyms;
  private final Signing signing;
  private final Readiness readiness;
  private final Map<ActionId, OwnEvent> events = new LinkedHashMap<>();
  private final ExpiringTable<ActionId, Heard> heard;

  DenBasicService(
      Context context, Ego ego, Pseudonyms pseudonyms, Signing signing, Readiness readiness) {
    this.context = context;
    this.ego = ego;
    this.pseudonyms = pseudonyms;
    this.signing = signing;
    this.readiness = readiness;
    heard = new ExpiringTable<>(context.clock(), MAX_HEARD, HazardLimits.MAX_VALIDITY);
  }

  @Override
  public ActionId trigger(Hazard hazard) throws BadInputException {
    HazardLimits.check(hazard, context.settings());
    readiness.require();
    ActionId action = pseudonyms.current().nextAction();
    while (events.containsKey(action)) {
      action = pseudonyms.current().nextAction();
    }
    issue(report(action, hazard, Optional.empty()), hazard);
    return action;
  }

  @Override
  public void update(ActionId action, Hazard hazard) throws BadInputException {
    HazardLimits.check(hazard, context.settings());
    readiness.require();
    issue(report(action, hazard, Optional.of(own(action).denm())), hazard);
  }

  /** It is accepted while the station is silent too: the repetition must stop in any case. */
  @Override
  public void cancel(ActionId action) throws BadInputException {
    OwnEvent event = own(action);
    Hazard how = ending(event.remaining(), event.hazard().radius(), event.hazard().urgent());
    event.revise(
        termination(event.denm(), Denm.Termination.CANCELLATION, after(event.denm()), how), how);
  }

  @Override
  public void negate(ActionId action) throws BadInputException {
    readiness.require();
    Instant now = context.clock().now();
    Heard event =
        heard
            .get(action)
            .filter(
                known -> known.denm().termination().isEmpty() && known.denm().expiry().isAfter(now))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "no trusted station has an active event " + name(action)));
    Hazard how =
        ending(
            Seconds.between(now, event.denm().expiry()),
            Math.min(event.radius(), HazardLimits.maxRadius(context.settings())),
            false);
    // A negation keeps the referenceTime, which tells the receivers which version it means.
    issue(
        termination(event.denm(), Denm.Termination.NEGATION, event.denm().referenceTime(), how),
        how);
  }

  /** What was last said of an event of this station, with the place where it was then. */
  Hazard hazardOf(ActionId action) throws BadInputException {
    OwnEvent event = own(action);
    Hazard last = event.hazard();
    return new Hazard(
        last.cause(),
        Optional.of(event.denm().motion()),
        last.validity(),
        last.radius(),
        last.repetitionInterval(),
        last.repetitionDuration(),
        last.urgent());
  }

  /**
   * Follows each trusted DENM of another station. Only an event's first signer changes what is
   * known of it.
   */
  void heard(Denm denm, Received packet) {
    Optional<Heard> known =
        heard.get(denm.action()).filter(old -> old.denm().expiry().isAfter(context.clock().now()));
    boolean news =
        known.isEmpty()
            || (known.get().signer().equals(packet.source().signer())
                && denm.referenceTime().isAfter(known.get().denm().referenceTime()));
    if (news
        && denm.motion().position().isPresent()
        && !denm.termination().equals(Optional.of(Denm.Termination.NEGATION))) {
      double radius =
          packet.packet().route() instanceof Route.GeoBroadcast route
              ? route.area().a()
              : denm.relevanceDistance().orElse(Double.POSITIVE_INFINITY);
      heard.put(
          denm.action(),
          new Heard(denm.withPath(List.of()), packet.source().signer(), Math.max(1, radius)));
    }
  }

  /** How many events this station still speaks of. */
  int active() {
    events.values().removeIf(OwnEvent::over);
    return events.size();
  }

  /** Asks for a turn for each DENM that is due. Only for a station that may send. */
  void check(Gatekeeper gate, Originator originator) {
    for (OwnEvent event : events.values()) {
      event.check(
          gate,
          due ->
              originator.geoBroadcast(
                  context.encode(underPseudonym(due.denm())),
                  due.area(),
                  due.priority(),
                  due.packetLifetime()));
    }
  }

  private OwnEvent own(ActionId action) throws BadInputException {
    OwnEvent event = events.get(action);
    if (event == null || event.over() || event.terminated()) {
      throw new BadInputException("this station has no active event " + name(action));
    }
    return event;
  }

  private void issue(Denm denm, Hazard hazard) throws BadInputException {
    int active = active();
    OwnEvent event = events.get(denm.action());
    if (event == null && active >= MAX_EVENTS + (hazard.urgent() ? RESERVED : 0)) {
      throw new BadInputException(
          "this station has " + active + " active events already; cancel one");
    } else if (!signing.canSend(context.encode(denm).permission())) {
      throw new BadInputException(
          "no valid ticket permits "
              + denm.cause().map(cause -> "a DENM with cause " + cause.code()).orElse("DENMs"));
    } else if (event == null) {
      events.put(denm.action(), new OwnEvent(context.clock(), denm, hazard));
    } else {
      event.revise(denm, hazard);
    }
  }

  private Denm report(ActionId action, Hazard hazard, Optional<Denm> earlier) {
    Instant now = context.clock().now();
    Motion motion = hazard.place().orElse(ego.fix().motion());
    List<PathPoint> trace =
        hazard.place().isEmpty()
            ? pseudonyms.current().path.behind(ego.fix(), TRACE_LENGTH, TRACE_POINTS)
            : earlier
                .filter(old -> old.motion().position().equals(motion.position()))
                .map(Denm::path)
                .orElse(List.of());
    return new Denm(
        action.station(),
        context.stationType(),
        action,
        now,
        earlier.map(this::after).orElse(now),
        Math.ceil(hazard.validity()),
        Optional.empty(),
        Optional.of(hazard.cause()),
        motion,
        OptionalDouble.of(hazard.radius()),
        trace);
  }

  /**
   * A termination is valid for as long as the event would have been, so that a late copy cannot
   * revive it.
   */
  private static Hazard ending(double remaining, double radius, boolean urgent) {
    return new Hazard(
        new Cause(0, 0, OptionalInt.empty()),
        Optional.empty(),
        Math.min(Math.ceil(remaining), HazardLimits.MAX_VALIDITY),
        radius,
        OptionalDouble.of(1),
        OptionalDouble.of(TERMINATION_DURATION),
        urgent);
  }

  /** It has the management container alone. */
  private Denm termination(Denm event, Denm.Termination kind, Instant reference, Hazard how) {
    return new Denm(
        event.station(),
        context.stationType(),
        event.action(),
        context.clock().now(),
        reference,
        how.validity(),
        Optional.of(kind),
        Optional.empty(),
        Motion.UNKNOWN.withPosition(event.motion().position().orElseThrow()),
        event.relevanceDistance(),
        List.of());
  }

  /**
   * The next referenceTime, which must grow even within a millisecond or after a step of the clock.
   */
  private Instant after(Denm earlier) {
    Instant now = context.clock().now();
    Instant least = earlier.referenceTime().plusMillis(1);
    return now.isBefore(least) ? least : now;
  }

  private Denm underPseudonym(Denm denm) {
    return new Denm(
        pseudonyms.current().station,
        denm.stationType(),
        denm.action(),
        denm.detectionTime(),
        denm.referenceTime(),
        denm.validity(),
        denm.termination(),
        denm.cause(),
        denm.motion(),
        denm.relevanceDistance(),
        denm.path());
  }

  private static String name(ActionId action) {
    return action.station() + "/" + action.sequence();
  }
}
