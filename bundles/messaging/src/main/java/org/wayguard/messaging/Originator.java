package org.wayguard.messaging;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Area;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.BasicHeader;
import org.wayguard.api.network.GeoAddress;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.network.Route;
import org.wayguard.api.network.Transport;
import org.wayguard.api.security.Permission;

/** Makes the station's own GeoNetworking packets, and its beacons (ETSI EN 302 636-4-1, 10.3). */
final class Originator {
  private static final int VERSION = 1;

  /** itsGnBeaconServiceRetransmitTimer and itsGnBeaconServiceMaxJitter, in seconds. */
  private static final double BEACON_INTERVAL = 3;

  private static final double BEACON_JITTER = BEACON_INTERVAL / 4;

  /** Seconds that a packet for the neighbours lives: until the next CAM at the latest. */
  private static final double SINGLE_HOP_LIFETIME = 1;

  private final Context context;
  private final Ego ego;
  private final Pseudonyms pseudonyms;
  private final Signing signing;
  private final LocationTable locations;
  private final Gatekeeper gate;
  private final ExpiringTable<Long, Boolean> timestamps;
  private final Stopwatch sinceSingleHop;
  private double jitter;
  private boolean beaconQueued;

  Originator(
      Context context,
      Ego ego,
      Pseudonyms pseudonyms,
      Signing signing,
      LocationTable locations,
      Gatekeeper gate) {
    this.context = context;
    this.ego = ego;
    this.pseudonyms = pseudonyms;
    this.signing = signing;
    this.locations = locations;
    this.gate = gate;
    timestamps = new ExpiringTable<>(context.clock(), 8192, Forwarder.MAX_LIFETIME);
    sinceSingleHop = new Stopwatch(context.clock());
  }

  /**
   * Whether a packet of this station had this timestamp. Nothing else marks an unsigned one as
   * ours.
   */
  boolean stamped(long timestamp) {
    return timestamps.get(timestamp).isPresent();
  }

  /** Queues a beacon if the neighbours have not heard from this station for a while. */
  void check() {
    if (!beaconQueued && beaconDue()) {
      beaconQueued = true;
      gate.queue(TrafficClass.AWARENESS, Count.BEACONS, this::beacon);
    }
  }

  Optional<Hop> singleHop(MessageCodec.Encoded message) {
    Optional<Hop> hop =
        frame(
            packet(new Route.SingleHop(0), TrafficClass.AWARENESS, 1, Optional.of(message)),
            message.permission(),
            SINGLE_HOP_LIFETIME,
            Optional.empty());
    hop.ifPresent(sent -> deferBeacon());
    return hop;
  }

  Optional<Hop> geoBroadcast(
      MessageCodec.Encoded message, Area area, TrafficClass priority, double lifetime) {
    Position here = ego.fix().position();
    Route route = new Route.GeoBroadcast(pseudonyms.current().nextPacket(), area);
    boolean signed = pseudonyms.current().ticket.isPresent();
    return frame(
        packet(route, priority, context.settings().hopLimit(), Optional.of(message)),
        message.permission(),
        lifetime,
        area.contains(here) ? Optional.empty() : locations.nextHop(here, area.centre(), signed));
  }

  private boolean beaconDue() {
    return sinceSingleHop.seconds() >= BEACON_INTERVAL + jitter;
  }

  private void deferBeacon() {
    sinceSingleHop.restart();
    jitter = context.random().nextDouble(BEACON_JITTER);
  }

  private Optional<Hop> beacon() {
    beaconQueued = false;
    if (!beaconDue()) {
      return Optional.empty();
    }
    deferBeacon();
    return frame(
        packet(new Route.Beacon(), TrafficClass.AWARENESS, 1, Optional.empty()),
        Permission.of(Permission.GEONETWORKING),
        SINGLE_HOP_LIFETIME,
        Optional.empty());
  }

  private Packet packet(
      Route route, TrafficClass priority, int hops, Optional<MessageCodec.Encoded> message) {
    StationType type = context.stationType();
    Fix fix = ego.fix();
    PositionVector source =
        PositionVector.of(
            GeoAddress.of(type.code(), pseudonyms.current().mac), fix.time(), fix.motion());
    timestamps.put(source.timestamp(), true);
    return new Packet(
        route,
        Optional.of(source),
        priority.id,
        type != StationType.ROAD_SIDE_UNIT,
        hops,
        message.map(content -> Transport.btpB(content.port())),
        message.map(MessageCodec.Encoded::uper).orElse(Bytes.EMPTY));
  }

  private Optional<Hop> frame(
      Packet packet, Permission needed, double lifetime, Optional<MacAddress> receiver) {
    return signing
        .secure(context.network().writePacket(packet), needed, ego.fix().position())
        .map(
            body ->
                new Hop(
                    Optional.of(pseudonyms.current().mac),
                    receiver,
                    new BasicHeader(VERSION, body.secured(), lifetime, packet.maxHops()),
                    body.bytes()));
  }
}
