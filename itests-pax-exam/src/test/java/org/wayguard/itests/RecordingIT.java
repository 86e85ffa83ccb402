package org.wayguard.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.BundleContext;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.message.Cam;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Parts;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.VerdictRow;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.Run;

/** A station runs in this Felix, and another process replays what it has recorded. */
@RunWith(PaxExam.class)
public class RecordingIT {
  private static final int PATIENCE_SECONDS = 90;
  private static final int STEPS = 60;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  @Inject BundleContext context;
  @Inject Commands commands;
  @Inject Parts parts;

  private final List<String> live = new CopyOnWriteArrayList<>();
  private final Semaphore judged = new Semaphore(0);
  private final CountDownLatch ready = new CountDownLatch(1);

  @Configuration
  public Option[] configuration() throws Exception {
    return Feature.options("verifier");
  }

  @Test
  public void aReplayGivesTheRowsThatWereGivenLive() throws Exception {
    Radio radio = Radio.of(parts);
    TestAuthority authority = radio.authority(1);
    Path trust = folder.newFolder().toPath();
    for (int i = 0; i < authority.trust().items().size(); i++) {
      Files.write(trust.resolve(i + ".oer"), authority.trust().items().get(i).content().toArray());
    }
    String home = folder.newFolder().toString();
    context.registerService(
        StationListener.class,
        new StationListener() {
          @Override
          public void judged(Judgement judgement) {
            live.add(RowWriter.toJson(VerdictRow.of(judgement)));
            judged.release();
          }
        },
        null);
    Thread station =
        new Thread(
            () ->
                execute(
                    "run",
                    "--home",
                    home,
                    "--trust",
                    trust.toString(),
                    "--set",
                    "recorder.fileBytes=16384"));
    station.start();
    try {
      assertTrue(ready.await(PATIENCE_SECONDS, TimeUnit.SECONDS));
      drive(radio, authority, home);
    } finally {
      station.interrupt();
      station.join(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
    }

    for (String seen :
        List.of("\"approved\"", "\"trusted\"", "\"stale\"", "\"out-of-range\"", "\"malformed\"")) {
      assertTrue(seen, live.stream().anyMatch(row -> row.contains(seen)));
    }
    Run replay = replay(home, "--trust", trust.toString());
    assertTrue(replay.out().contains("000003-"));
    assertEquals(
        live,
        replay.lines().stream().map(row -> row.replaceFirst(",\"file\":\"[^\"]*\"", "")).toList());
    assertTrue(replay.err(), replay.err().contains("settings changed: threshold.maxAge=0.001"));

    Run retuned = replay(home, "--set", "threshold.maxAge=2");
    assertEquals(live.size(), retuned.lines().size());
    assertFalse(retuned.out().contains("\"stale\"") || retuned.out().contains("\"trusted\""));
  }

  /** A car nearby and one far beyond radio range, with a setting changed half way. */
  private void drive(Radio radio, TestAuthority authority, String home) throws Exception {
    Intake intake = context.getService(context.getServiceReference(Intake.class));
    Ticket near = authority.issue();
    Ticket far = authority.issue();
    for (int i = 0; i < STEPS; i++) {
      if (i == STEPS / 2) {
        assertTrue(judged.tryAcquire(STEPS, PATIENCE_SECONDS, TimeUnit.SECONDS));
        assertEquals(0, execute("config", "set", "threshold.maxAge=0.001", "--home", home));
      }
      Cam own = Radio.cruising(1, 0, i / 10.0);
      intake.offer(EgoState.of(own.time().orElseThrow(), own.motion()));
      intake.offer(radio.signed(Radio.cruising(7, 4, i / 10.0), near, i % 10 == 0));
      intake.offer(radio.signed(Radio.cruising(8, 20_000, i / 10.0), far, i % 10 == 0));
    }
    intake.offer(Frame.ethernet(Radio.START.plusSeconds(6), Bytes.EMPTY));
  }

  private int execute(String... arguments) {
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            ready.countDown();
          }
        };
    return commands.execute(
        List.of(arguments),
        new Terminal(
            InputStream.nullInputStream(), out, System.err, folder.getRoot().toPath(), false));
  }

  private static Run replay(String... arguments) {
    String program = Path.of(System.getProperty("wayguard.root"), "bin/wayguard").toString();
    ProcessBuilder replay =
        new ProcessBuilder(
            Stream.concat(Stream.of(program, "replay", "--format=jsonl"), Stream.of(arguments))
                .toList());
    replay.environment().put("WAYGUARD_OPTS", "-XX:TieredStopAtLevel=1");
    return Run.of(replay, new byte[0]);
  }
}
