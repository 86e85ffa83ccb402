package org.wayguard.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayguard.api.check.Stage;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.message.Cam;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.time.Clock;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.Radio;

/** A host with the real codecs and the real security daemon, and stages that a test brings. */
final class Bench {
  static final Radio RADIO =
      new Radio(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());
  static final Limits LIMITS = limits(100, 60, 1);

  final Host host;
  final TestAuthority authority = RADIO.authority(1);
  private long bundles;

  Bench(Limits limits, Stage... stages) {
    this(limits, new SystemClock(), stages);
  }

  Bench(Limits limits, Clock clock, Stage... stages) {
    host = new Host(limits, clock);
    Origin codecs = origin("codecs");
    host.add(new Part(RADIO.network(), codecs));
    host.add(new Part(RADIO.codec(), codecs));
    add("security", RADIO.security());
    for (Stage stage : stages) {
      add(stage.name(), stage);
    }
  }

  static Limits limits(int tables, double timeBudget, int threads) {
    return new Limits(
        tables, tables, 60, timeBudget, threads, List.of(), List.of(), Optional.empty());
  }

  /** Adds a service as a bundle that stands by, and gives that bundle's id. */
  long standBy(String bundle, Object service) {
    host.switchboard().standBy(bundles + 1);
    return add(bundle, service).origin().id();
  }

  Part add(String bundle, Object service) {
    Part part = new Part(service, origin(bundle));
    host.add(part);
    return part;
  }

  ReplayOptions options() {
    return ReplayOptions.DEFAULT.withTrust(authority.trust());
  }

  List<Judgement> replay(List<? extends Arrival> arrivals) throws BadInputException {
    return replay(options(), arrivals);
  }

  List<Judgement> replay(ReplayOptions options, List<? extends Arrival> arrivals)
      throws BadInputException {
    List<Judgement> results = new ArrayList<>();
    try (Replay replay = host.replay(options, results::add)) {
      arrivals.forEach(replay::accept);
    }
    return results;
  }

  /** A drive of one signed car at 10 Hz, with the certificate once a second. */
  static List<Frame> drive(long station, Ticket ticket, int frames) {
    return IntStream.range(0, frames)
        .mapToObj(i -> RADIO.signed(Radio.cruising(station, 0, i / 10.0), ticket, i % 10 == 0))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static TraceRow row(long station, double seconds) {
    Cam cam = Radio.cruising(station, 4.0 * station, seconds);
    return TraceRow.of(cam.time().orElseThrow(), cam);
  }

  static List<Double> measure(List<Judgement> results, String name) {
    return results.stream().map(result -> result.measures().get(name)).toList();
  }

  private Origin origin(String bundle) {
    return new Origin(bundle, ++bundles, "1.0." + bundles);
  }
}
