package org.wayguard.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.inject.Inject;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.BundleContext;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.StageBench;

/** Signed frames through all the checks, to a report that a third party can verify. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class MisbehaviourIT {
  @Inject Station station;
  @Inject Parts parts;
  @Inject BundleContext context;

  private final List<Fields> reports = new ArrayList<>();
  private Radio radio;
  private TestAuthority authority;

  @Configuration
  public Option[] configuration() throws Exception {
    return Feature.options("verifier");
  }

  @Before
  public void tuneIn() {
    radio =
        new Radio(
            parts.require(NetworkCodec.class),
            parts.require(MessageCodec.class),
            parts.require(SecurityDaemon.class));
    authority = radio.authority(1);
  }

  @Test
  public void theEvidenceAloneProvesTheJump() throws Exception {
    Ticket ticket = authority.issue();
    replay(
        IntStream.range(0, 40)
            .mapToObj(
                i -> radio.signed(Radio.cruising(7, i < 30 ? 0 : 30, i / 10.0), ticket, i == 0))
            .toList());
    assertEquals(1, reports.size());
    Fields report = reports.get(0);

    List<Frame> evidence = new ArrayList<>();
    for (Object item : (List<?>) report.get("evidence")) {
      Fields exhibit = (Fields) item;
      evidence.add(
          new Frame(
              (Instant) exhibit.get("time"),
              (Integer) exhibit.get("linkType"),
              Bytes.fromHex((String) exhibit.get("frame"))));
    }
    List<Judgement> again = replay(evidence);

    assertEquals(12, again.size());
    for (Judgement judgement : again) {
      assertTrue(judgement.authentication().trusted());
      assertEquals(report.get("signer"), judgement.authentication().signer().map(Object::toString));
    }
    assertEquals(List.of("deviation"), report.get("reasons"));
    assertEquals(List.of("deviation"), codes(again.get(11)));
  }

  @Test
  public void forgedAndReplayedFramesAccuseNobody() throws Exception {
    Ticket ticket = authority.issue();
    List<Frame> frames = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      frames.add(radio.signed(Radio.cruising(7, 0, i / 10.0), ticket, true));
    }
    frames.add(Radio.flipped(radio.signed(Radio.cruising(7, 50, 2), ticket, true), -1));
    frames.add(Frame.ethernet(Radio.START.plusSeconds(3), frames.get(0).bytes()));
    frames.add(Frame.ethernet(Radio.START.plusSeconds(600), frames.get(1).bytes()));

    for (Judgement judgement : replay(frames).subList(20, 23)) {
      assertEquals(Optional.of(Verdict.ERRONEOUS), judgement.verdict());
    }
    assertEquals(List.of(), reports);
  }

  @Test
  public void aNewPseudonymKeepsItsStandingGoodOrBad() throws Exception {
    assertEquals(List.of(), codes(acrossAChange(0).get(29)));
    assertEquals(List.of("suspect"), codes(acrossAChange(30).get(29)));
  }

  @Test
  public void theStageBenchJudgesAsTheStationDoes() throws Exception {
    List<Stage> stages = new ArrayList<>();
    context
        .getServiceReferences(Stage.class, null)
        .forEach(stage -> stages.add(context.getService(stage)));
    StageBench bench = new StageBench(stages.toArray(Stage[]::new)).clockTrusted(true);

    for (Judgement real : acrossAChange(30)) {
      Message message = real.message().orElseThrow();
      Finding found =
          bench.judge(
              new Observation(
                  real.sender().orElseThrow(),
                  real.time(),
                  message,
                  real.authentication(),
                  message.time(),
                  real.sequence()));
      assertEquals(
          List.of(real.verdict(), real.reasons(), real.measures()),
          List.of(found.verdict(), found.reasons(), found.measures()));
    }
  }

  /** The judgements of a sender that jumps aside at second 2, and changes at second 4. */
  private List<Judgement> acrossAChange(double jump) throws Exception {
    List<Ticket> tickets = List.of(authority.issue(), authority.issue());
    List<Judgement> all =
        replay(
            IntStream.range(0, 30)
                .mapToObj(
                    i ->
                        radio.signed(
                            Radio.cruising(7 + i / 20, i < 10 ? 0 : jump, i / 5.0),
                            tickets.get(i / 20),
                            true))
                .toList());
    assertEquals(Double.valueOf(7), all.get(20).measures().get("predecessor"));
    return all;
  }

  private static List<String> codes(Judgement judgement) {
    return judgement.reasons().stream().map(Reason::code).toList();
  }

  private List<Judgement> replay(List<Frame> frames) throws BadInputException {
    List<Judgement> judgements = new ArrayList<>();
    ReplayOptions options = ReplayOptions.DEFAULT.withTrust(authority.trust()).withTrustedClock();
    try (Replay replay =
        station.replay(options, judgements::add, bulletin -> reports.add(bulletin.row()))) {
      frames.forEach(replay::accept);
    }
    return judgements;
  }
}
