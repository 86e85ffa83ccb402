package org.wayguard.messaging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.live.Transmitter;
import org.wayguard.api.message.Cause;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.network.Hop;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.Defaults;

/** A station on the {@link Road}, with ten fixes a second. */
final class Car implements Transmitter {
  static final Cause ROADWORKS = new Cause(3, 0, OptionalInt.empty());

  final Context context;
  final Messaging messaging;
  final List<Aired> sent = new ArrayList<>();
  final List<Judgement> heard = new ArrayList<>();
  final Map<CertificateId, Bytes> certificates = new HashMap<>();
  boolean transmits = true;
  boolean hasFix = true;

  /** Its motion at each second since the road's start. */
  DoubleFunction<Motion> drive;

  private final Road road;
  private final Map<CertificateId, Bytes> ownCertificates = new HashMap<>();
  private final Map<String, Object> changed = new HashMap<>();
  private MessagingSettings settings = Defaults.of(MessagingSettings.class);

  Car(Road road, long seed, double north) {
    this.road = road;
    drive = time -> Motion.of(Road.at(north), 0, 0);
    context = new Context(road.clock, road.clock, road, () -> settings, new SplittableRandom(seed));
    messaging = new Messaging(context, this);
    road.clock.execute(this::locate);
    road.clock.every(0.1, this::locate);
    messaging.start();
  }

  /** An event that is told once, to those within {@code radius} of a point on the road. */
  static Hazard once(double north, double radius) {
    return new Hazard(
        ROADWORKS,
        Optional.of(Motion.UNKNOWN.withPosition(Road.at(north))),
        20,
        radius,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        false);
  }

  Car set(String key, Object value) {
    changed.put(key, value);
    settings = Defaults.of(MessagingSettings.class, changed);
    return this;
  }

  Car stock(List<Ticket> tickets) {
    messaging.restock(new TicketStock(tickets, Optional.empty(), TicketClaims.unshared()));
    return this;
  }

  DenBasicService den() {
    return messaging.den();
  }

  Position position() {
    return drive.apply(seconds()).position().orElseThrow();
  }

  void hear(Bytes frame) {
    Judgement judgement = road.judge(frame, certificates);
    heard.add(judgement);
    messaging.judged(judgement);
  }

  List<Aired> sent(MessageType type) {
    return sent.stream().filter(frame -> frame.read().type() == type).toList();
  }

  List<Judgement> heard(MessageType type) {
    return heard.stream().filter(judgement -> judgement.type() == type).toList();
  }

  long count(Count what) {
    return (Long) context.totals().get(what.group).get(what.key);
  }

  String status(String key) {
    return String.valueOf(messaging.status().get(key));
  }

  @Override
  public boolean enabled() {
    return transmits;
  }

  @Override
  public boolean send(Bytes frame) {
    Judgement read = road.judge(frame, ownCertificates);
    Hop hop = read.reception().hop().orElseThrow();
    try {
      sent.add(
          new Aired(
              seconds(),
              frame,
              read,
              hop.header().secured() && road.verifier.open(hop.body()).certificate().isPresent()));
    } catch (MalformedException e) {
      throw new AssertionError(e);
    }
    road.carry(this, frame);
    return true;
  }

  private double seconds() {
    return road.clock.monotonicNanos() / 1e9;
  }

  private void locate() {
    if (hasFix) {
      messaging.located(EgoState.of(road.clock.now(), drive.apply(seconds())));
    }
  }
}
