package org.wayguard.messaging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.live.Transmitter;
import org.wayguard.api.message.Denm;
import org.wayguard.api.network.Hop;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.vehicle.EgoState;

/** The sending side of one station. Only the deciding thread calls it, once it is started. */
final class Messaging implements StationListener, AutoCloseable {
  /** Seconds within which a packet shows what its source does now, and is no replay. */
  private static final double FRESH = 2;

  private final Context context;
  private final Transmitter transmitter;
  private final Ego ego;
  private final Wallet wallet;
  private final Pseudonyms pseudonyms;
  private final Signing signing;
  private final Silence silence;
  private final ChannelLoad load;
  private final Gatekeeper gate;
  private final LocationTable locations;
  private final Originator originator;
  private final Forwarder forwarder;
  private final CaService ca;
  private final DenBasicService den;
  private final BrakeLight brakeLight;
  private final List<StationThread.Timer> timers = new ArrayList<>();

  Messaging(Context context, Transmitter transmitter) {
    this.context = context;
    this.transmitter = transmitter;
    ego = new Ego(context);
    wallet = new Wallet(context);
    pseudonyms = new Pseudonyms(context, wallet);
    signing = new Signing(context, pseudonyms);
    silence = new Silence(context, transmitter, ego, wallet, pseudonyms);
    load = new ChannelLoad(context);
    gate = new Gatekeeper(context, load, transmitter);
    locations = new LocationTable(context.clock());
    originator = new Originator(context, ego, pseudonyms, signing, locations, gate);
    forwarder = new Forwarder(context, ego, pseudonyms, locations, gate, this::turn);
    ca = new CaService(context, ego, pseudonyms, originator, gate);
    den = new DenBasicService(context, ego, pseudonyms, signing, this::requireReady);
    brakeLight = new BrakeLight(context, den);
  }

  void start() {
    timers.add(context.thread().every(CaService.CHECK_INTERVAL, this::turn));
    timers.add(context.thread().every(ChannelLoad.INTERVAL, load::measure));
  }

  @Override
  public void close() {
    timers.forEach(StationThread.Timer::cancel);
    forwarder.close();
  }

  DenBasicService den() {
    return den;
  }

  void restock(TicketStock stock) {
    pseudonyms.restock(stock);
  }

  @Override
  public void located(EgoState state) {
    Fix.of(state)
        .ifPresent(
            fix -> {
              ego.locate(fix);
              boolean ready = prepare();
              pseudonyms.current().path.add(fix);
              if (ready) {
                brakeLight.follow(fix);
                send();
              }
            });
  }

  @Override
  public void judged(Judgement judgement) {
    Optional<Hop> hop = judgement.reception().hop();
    if (hop.isEmpty()) {
      return;
    }
    // A link that loops back shows this station its own frames.
    boolean echo = hop.get().sender().filter(pseudonyms::isOrWasOurs).isPresent();
    if (!echo) {
      load.occupy(hop.get());
    }
    Optional<Received> packet = Received.of(judgement);
    if (packet.isEmpty()) {
      if (judgement.reception().packet().filter(inner -> inner.maxHops() > 1).isPresent()) {
        context.count(Count.UNTRUSTED);
      }
    } else if (pseudonyms.isOrWasOurs(packet.get().source().address().mac())) {
      ownAddress(packet.get());
    } else if (!echo) {
      signing.heard(judgement);
      received(packet.get(), judgement);
    }
  }

  Fields status() {
    boolean ready = prepare();
    Pseudonym own = pseudonyms.current();
    return Fields.of("sending", ready)
        .and("reason", silence.reason())
        .and("stationId", own.station)
        .and("mac", own.mac.toString())
        .and("ticket", own.ticket.map(ticket -> ticket.id().toString()))
        .and("tickets", wallet.status().and("notPermitted", signing.unpermitted()))
        .and("neighbours", locations.neighbours())
        .and("events", den.active())
        .and("channel", load.status())
        .and(context.totals());
  }

  private void turn() {
    if (prepare()) {
      send();
    }
  }

  /** Brings the position and the pseudonym up to date, and says whether the station may send. */
  private boolean prepare() {
    ego.expire();
    if (transmitter.enabled()) {
      pseudonyms.maintain(den.active() > 0);
    }
    silence.log();
    return silence.reason().isEmpty();
  }

  private void requireReady() throws BadInputException {
    if (!prepare()) {
      throw new BadInputException(
          "nothing is sent: " + silence.reason().orElse("the link has just changed"));
    }
  }

  private void send() {
    den.check(gate, originator);
    ca.check();
    originator.check();
    gate.release();
  }

  private boolean admitted(Received packet) {
    return packet.source().trusted() || context.settings().forward().equals("any");
  }

  private boolean fresh(Received packet) {
    return Math.abs(packet.age(context.clock())) <= FRESH;
  }

  /**
   * Our own packet has come back, or else it shows a duplicate address (EN 302 636-4-1, 10.2.1.5).
   */
  private void ownAddress(Received packet) {
    if (!packet.singleHop()) {
      context.count(Count.OWN);
    }
    Pseudonym own = pseudonyms.current();
    boolean ours =
        packet
            .source()
            .signer()
            .map(own::signsAs)
            .orElseGet(() -> originator.stamped(packet.vector().timestamp()));
    // An untrusted packet cannot make a signing station give up its pseudonym.
    boolean credible = packet.source().trusted() || own.ticket.isEmpty();
    if (!ours && credible && fresh(packet) && packet.source().address().mac().equals(own.mac)) {
      pseudonyms.addressTaken();
    }
  }

  private void received(Received packet, Judgement judgement) {
    if (fresh(packet)) {
      packet.source().signer().ifPresent(pseudonyms::heardSigning);
    }
    if (admitted(packet)) {
      locations.update(packet);
    }
    if (packet.source().trusted() && judgement.message().orElse(null) instanceof Denm denm) {
      den.heard(denm, packet);
    }
    if (packet.singleHop()) {
      return;
    }
    if (context.settings().forward().equals("none")) {
      context.count(Count.SWITCHED_OFF);
    } else if (!admitted(packet)) {
      context.count(Count.UNTRUSTED);
    } else if (!prepare()) {
      context.count(Count.SILENT);
    } else {
      forwarder.offer(packet);
    }
  }
}
