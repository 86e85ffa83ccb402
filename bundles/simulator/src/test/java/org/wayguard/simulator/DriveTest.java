package org.wayguard.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Packet;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;

/** What the ego hears and measures. */
class DriveTest {
  private static final Layers LAYERS =
      new Layers(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());

  private final Simulator simulator =
      new ScenarioPlayer(LAYERS.network(), LAYERS.messages(), LAYERS.security());

  private Drive rows(String scenario, long seed) throws BadInputException {
    return simulator.play(scenario, Conditions.of(seed).asRows());
  }

  private static <T> List<T> all(Drive drive, Class<T> type) {
    return drive.arrivals().stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static List<Cam> cams(Drive drive, long station) {
    return all(drive, TraceRow.class).stream()
        .map(TraceRow::cam)
        .filter(cam -> cam.station() == station)
        .toList();
  }

  private static Episode episode(Drive drive, String kind) {
    return drive.episodes().stream().filter(e -> e.kind().equals(kind)).findFirst().orElseThrow();
  }

  private static EgoState egoAt(Drive drive, Instant time) {
    return all(drive, EgoState.class).stream()
        .filter(ego -> !ego.time().isBefore(time))
        .findFirst()
        .orElseThrow();
  }

  private static Position place(Motion motion) {
    return motion.position().orElseThrow();
  }

  /** Metres from the ego to the front of a CAM's sender, at the ego's next fix. */
  private static double distance(Drive drive, Cam cam) {
    Instant time = cam.time().orElseThrow();
    EgoState ego = egoAt(drive, time);
    return place(ego.motion())
        .distanceTo(cam.motion().positionAfter(Seconds.between(time, ego.time())).orElseThrow());
  }

  @Test
  void aSeedGivesOneDriveInOrderOfTime() throws Exception {
    for (String scenario : simulator.scenarios().keySet()) {
      Drive drive = rows(scenario, 3);
      assertThat(drive.equals(rows(scenario, 3))).as(scenario).isTrue();
      assertThat(drive.episodes()).isNotEmpty().isNotEqualTo(rows(scenario, 4).episodes());
      assertThat(drive.arrivals().stream().map(Arrival::time)).isSorted();
    }
  }

  /** EN 302 637-2, 6.1.3: past 4 m, so every second fix from 20 to 40 m/s; at rest, each second. */
  @Test
  void camsComeAsTheStandardAsks() throws Exception {
    Set<Long> cruising = new HashSet<>();
    List<Long> resting = new ArrayList<>();
    for (int seed = 0; seed < 15; seed++) {
      Drive drive = rows("emergency-brake", seed);
      Episode braking = episode(drive, Episode.HARD_BRAKING);
      List<Cam> cams = cams(drive, braking.station());
      for (int i = 1; i < cams.size(); i++) {
        Instant time = cams.get(i).time().orElseThrow();
        long millis = Duration.between(cams.get(i - 1).time().orElseThrow(), time).toMillis();
        double speed = cams.get(i).motion().speed().orElseThrow();
        assertThat(millis).isBetween(100L, 1000L);
        if (time.isBefore(braking.from()) && speed > 22 && speed < 36) {
          cruising.add(millis);
        } else if (time.isAfter(braking.to().plusMillis(1500))) {
          resting.add(millis);
        }
      }
    }
    assertThat(cruising).containsExactly(200L);
    assertThat(resting).isNotEmpty().containsOnly(1000L);
  }

  @Test
  void theStatedConfidenceHoldsTheTruthNineteenTimesInTwenty() throws Exception {
    int inside = 0;
    int total = 0;
    for (int seed = 0; seed < 150; seed++) {
      Conditions conditions = Conditions.of(seed).asRows();
      List<EgoState> noisy = all(simulator.play("flanking", conditions), EgoState.class);
      List<EgoState> exact =
          all(simulator.play("flanking", conditions.withNoise(0)), EgoState.class);
      for (int i = 0; i < noisy.size(); i++, total++) {
        Motion motion = noisy.get(i).motion();
        double error = place(motion).distanceTo(place(exact.get(i).motion()));
        inside += error <= motion.confidence().position().orElseThrow().semiMajor() ? 1 : 0;
      }
    }
    assertThat((double) inside / total).isBetween(0.92, 0.99);
  }

  @Test
  void lossTakesItsShareAndChangesNothingElse() throws Exception {
    Drive whole = rows("intersection", 1);
    Drive lossy = simulator.play("intersection", Conditions.of(1).asRows().withLoss(0.3));

    Set<Arrival> heard = new HashSet<>(whole.arrivals());
    assertThat(lossy.arrivals()).allMatch(heard::contains);
    assertThat(all(lossy, EgoState.class)).hasSameSizeAs(all(whole, EgoState.class));
    assertThat((double) all(lossy, TraceRow.class).size() / all(whole, TraceRow.class).size())
        .isBetween(0.58, 0.82);
  }

  @Test
  void theRadarSeesTheVehicleAheadAndNotTheOneBehindThat() throws Exception {
    int hidden = 0;
    for (int seed = 0; seed < 20; seed++) {
      Drive drive = simulator.play("following", Conditions.of(seed).asRows().withNoise(0));
      Cam cam = cams(drive, episode(drive, Episode.FOLLOWING).station()).get(0);
      List<RadarTrack> tracks = egoAt(drive, cam.time().orElseThrow()).radar().orElseThrow();
      RadarTrack nearest = Collections.min(tracks, Comparator.comparing(RadarTrack::range));
      assertThat(Math.hypot(nearest.range(), nearest.left().orElseThrow()))
          .isCloseTo(distance(drive, cam) - cam.length().orElseThrow(), within(0.1));
      hidden += tracks.size() == 1 ? 1 : 0;
    }
    assertThat(hidden).as("all but those in a bend").isBetween(8, 19);
  }

  @Test
  void ghostsLeaveNoEchoAndSomeSendNoCams() throws Exception {
    int silent = 0;
    for (int seed = 0; seed < 30; seed++) {
      Drive drive = rows("ghost-brake", seed);
      long ghost = episode(drive, Episode.LYING).station();
      long real =
          all(drive, TraceRow.class).stream()
              .map(row -> row.cam().station())
              .filter(station -> station != ghost)
              .distinct()
              .count();
      assertThat(all(drive, EgoState.class))
          .allMatch(ego -> ego.radar().orElseThrow().size() <= real);
      silent += cams(drive, ghost).isEmpty() ? 1 : 0;
    }
    assertThat(silent).isBetween(1, 15);
  }

  @Test
  void aTrueCrosserIsHeardFromFarAndAGhostAppearsNear() throws Exception {
    for (int seed = 0; seed < 15; seed++) {
      Drive real = rows("intersection", seed);
      Cam first = cams(real, episode(real, Crossing.CROSSING).station()).get(0);
      assertThat(distance(real, first)).isBetween(280.0, 510.0);

      Drive faked = rows("ghost-crossing", seed);
      Cam ghost = cams(faked, episode(faked, Episode.LYING).station()).get(0);
      assertThat(distance(faked, ghost)).isLessThan(200);
      assertThat(ghost.motion().speed().orElseThrow()).isGreaterThan(24);
    }
  }

  @Test
  void aNewPseudonymCarriesOnWhereTheOldOneLeftOff() throws Exception {
    for (int seed = 0; seed < 10; seed++) {
      Drive drive = rows("pseudonym-change", seed);
      List<Cam> before = cams(drive, episode(drive, Cruising.OLD_PSEUDONYM).station());
      Cam last = before.get(before.size() - 1);
      Cam first = cams(drive, episode(drive, Cruising.NEW_PSEUDONYM).station()).get(0);
      double gap = Seconds.between(last.time().orElseThrow(), first.time().orElseThrow());

      assertThat(gap).isBetween(0.09, 3.0);
      assertThat(last.motion().positionAfter(gap).orElseThrow().distanceTo(place(first.motion())))
          .isLessThan(1 + gap * gap);
      assertThat(first.path()).contains(List.of());
    }
  }

  @Test
  void theAttackersFramesAreValidAndCarryTheSameCamsAsTheRows() throws Exception {
    Drive drive = simulator.play("ghost-brake", Conditions.of(2));
    Verifier verifier = LAYERS.security().verifier(drive.trust());
    Map<CertificateId, Bytes> certificates = new HashMap<>();
    Map<Long, Instant> lastCertificate = new HashMap<>();
    List<Message> messages = new ArrayList<>();
    for (Frame frame : all(drive, Frame.class)) {
      Envelope envelope = verifier.open(LAYERS.network().readFrame(frame).orElseThrow().body());
      Packet packet = LAYERS.network().readPacket(envelope.payload().orElseThrow());
      int port = packet.transport().orElseThrow().port();
      MessageCodec.Decoded decoded =
          LAYERS.messages().decode(port, packet.payload(), frame.time()).orElseThrow();
      Message message = decoded.message();
      CertificateId signer = envelope.signer().orElseThrow();
      envelope.certificate().ifPresent(certificate -> certificates.put(signer, certificate));
      Envelope.Claim claim =
          new Envelope.Claim(decoded.permission(), message.motion().position(), frame.time());
      assertThat(envelope.verify(Optional.ofNullable(certificates.get(signer)), claim).trusted())
          .isTrue();

      Instant time = message.time().orElseThrow();
      Instant due = lastCertificate.getOrDefault(message.station(), Instant.EPOCH).plusSeconds(1);
      assertThat(envelope.certificate().isPresent())
          .isEqualTo(message instanceof Denm || !time.isBefore(due));
      if (message instanceof Cam && envelope.certificate().isPresent()) {
        lastCertificate.put(message.station(), time);
      }
      messages.add(message);
    }

    assertThat(messages.stream().filter(Cam.class::isInstance).map(Message::time))
        .isNotEmpty()
        .isEqualTo(
            all(rows("ghost-brake", 2), TraceRow.class).stream()
                .map(row -> row.cam().time())
                .toList());
    assertThat(messages).anyMatch(Denm.class::isInstance);
  }
}
