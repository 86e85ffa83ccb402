package org.wayguard.messaging;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.geo.Area;
import org.wayguard.api.geo.Position;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.Route;

/**
 * Passes on the GeoBroadcast and multi-hop packets of others (ETSI EN 302 636-4-1, annexes D to F),
 * each at most once, and with all that follows the basic header unchanged.
 */
final class Forwarder {
  /** itsGnMaxPacketLifetime, in seconds. */
  static final double MAX_LIFETIME = 600;

  /**
   * Seconds by which a source's timestamp may miss the time of sending, since it is that of a fix.
   */
  private static final double SLACK = 2;

  /** itsGnCbfMinTime and itsGnCbfMaxTime, in seconds. */
  private static final double CBF_MIN = 0.001;

  private static final double CBF_MAX = 0.1;

  /** Packets that wait for their timer or for the channel. Beyond it a new one is not forwarded. */
  private static final int BUFFER = 64;

  /**
   * Packets remembered, of the trusted and again of the others. Beyond it the oldest is forgotten.
   */
  private static final int DUPLICATES = 8192;

  /** The timestamp tells a restarted or wrapped sequence number from a duplicate. */
  private record Key(Source source, int sequence, Instant stamped) {}

  private final class Buffered {
    final Received packet;
    final Optional<Area> area;
    Optional<StationThread.Timer> contention = Optional.empty();
    boolean suppressed;

    Buffered(Received packet, Optional<Area> area) {
      this.packet = packet;
      this.area = area;
    }

    Optional<Hop> frame() {
      if (suppressed || expired(packet)) {
        context.count(suppressed ? Count.SUPPRESSED : Count.LIFETIME);
        return Optional.empty();
      }
      BasicHeader old = packet.hop().header();
      Position here = ego.fix().position();
      return Optional.of(
          new Hop(
              Optional.of(pseudonyms.current().mac),
              area.filter(goal -> !goal.contains(here))
                  .flatMap(
                      goal -> locations.nextHop(here, goal.centre(), packet.source().trusted())),
              new BasicHeader(
                  old.version(), old.secured(), old.lifetime(), old.remainingHops() - 1),
              packet.hop().body()));
    }
  }

  private final Context context;
  private final Ego ego;
  private final Pseudonyms pseudonyms;
  private final LocationTable locations;
  private final Gatekeeper gate;
  private final Runnable wake;
  private final ExpiringTable<Key, Boolean> trusted;
  private final ExpiringTable<Key, Boolean> untrusted;
  private final Map<Key, Buffered> buffer = new HashMap<>();

  /** A forwarder that calls {@code wake} when a timer has queued a packet at the gate. */
  Forwarder(
      Context context,
      Ego ego,
      Pseudonyms pseudonyms,
      LocationTable locations,
      Gatekeeper gate,
      Runnable wake) {
    this.context = context;
    this.ego = ego;
    this.pseudonyms = pseudonyms;
    this.locations = locations;
    this.gate = gate;
    this.wake = wake;
    trusted = new ExpiringTable<>(context.clock(), DUPLICATES, MAX_LIFETIME + 2 * SLACK);
    untrusted = new ExpiringTable<>(context.clock(), DUPLICATES, MAX_LIFETIME + 2 * SLACK);
  }

  /** Forwards a packet, or counts why not. Only for a station that may send. */
  void offer(Received packet) {
    if (packet.packet().route() instanceof Route.GeoBroadcast route) {
      offer(packet, route.sequence(), Optional.of(route.area()));
    } else if (packet.packet().route() instanceof Route.MultiHop route) {
      offer(packet, route.sequence(), Optional.empty());
    } else {
      context.count(Count.UNSUPPORTED);
    }
  }

  private void offer(Received packet, int sequence, Optional<Area> area) {
    Key key = new Key(packet.source(), sequence, packet.stamped());
    ExpiringTable<Key, Boolean> seen = packet.source().trusted() ? trusted : untrusted;
    if (seen.get(key).isPresent()) {
      context.count(Count.DUPLICATE);
      Buffered waiting = buffer.get(key);
      // Only a forwarder's copy wins the contention; the same frame heard on two links does not.
      if (waiting != null
          && waiting.contention.isPresent()
          && !waiting.packet.hop().sender().equals(packet.hop().sender())) {
        waiting.suppressed = true;
      }
      return;
    }
    Optional<Position> sender =
        packet.hop().sender().flatMap(mac -> locations.positionOf(mac, packet.source().trusted()));
    Optional<Count> refusal = refusal(packet, area, sender);
    if (refusal.isPresent()) {
      // It is not remembered: no signature covers the basic header, and a better copy may follow.
      context.count(refusal.get());
      return;
    }
    seen.put(key, true);
    Buffered entry = new Buffered(packet, area);
    buffer.put(key, entry);
    Position here = ego.fix().position();
    if (area.isPresent() && area.get().contains(here)) {
      double timeout = timeout(sender.map(here::distanceTo).orElse(0.0));
      entry.contention = Optional.of(context.thread().after(timeout, () -> queue(key, entry)));
    } else {
      queue(key, entry);
    }
  }

  void close() {
    buffer.values().forEach(entry -> entry.contention.ifPresent(StationThread.Timer::cancel));
  }

  private Optional<Count> refusal(Received packet, Optional<Area> area, Optional<Position> sender) {
    Hop hop = packet.hop();
    if (hop.receiver()
        .filter(mac -> !mac.equals(MacAddress.BROADCAST) && !pseudonyms.isOrWasOurs(mac))
        .isPresent()) {
      return Optional.of(Count.FOR_ANOTHER);
    } else if (hop.header().remainingHops() <= 1
        || hop.header().remainingHops() > packet.packet().maxHops()) {
      return Optional.of(Count.HOP_LIMIT);
    } else if (expired(packet)) {
      return Optional.of(Count.LIFETIME);
    } else if (area.isPresent() && area.get().squareMetres() > context.settings().maxArea()) {
      return Optional.of(Count.AREA_TOO_LARGE);
    } else if (area.isPresent()
        && !area.get().contains(ego.fix().position())
        && sender.filter(area.get()::contains).isPresent()) {
      return Optional.of(Count.LEFT_AREA);
    }
    // The untrusted may fill only half of it.
    int room = packet.source().trusted() ? BUFFER : BUFFER / 2;
    return buffer.size() < room ? Optional.empty() : Optional.of(Count.BUFFER_FULL);
  }

  private boolean expired(Received packet) {
    double age = packet.age(context.clock());
    return age < -SLACK || age > Math.min(packet.hop().header().lifetime(), MAX_LIFETIME) + SLACK;
  }

  /** TO_CBF (annex F.3): the router furthest from the sender goes first. */
  private double timeout(double distance) {
    return CBF_MAX + (CBF_MIN - CBF_MAX) * Math.min(1, distance / context.settings().radioRange());
  }

  private void queue(Key key, Buffered entry) {
    gate.queue(
        TrafficClass.FORWARDING,
        Count.FORWARDED,
        () -> {
          buffer.remove(key);
          return entry.frame();
        });
    wake.run();
  }
}
