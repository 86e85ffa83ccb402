package org.wayguard.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.wayguard.itests.FixtureJar.NAME;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.Run;

/** What the deployer must refuse or undo. A process runs one station, so this is one story. */
@RunWith(PaxExam.class)
public class BadBundlesIT {
  @Inject BundleContext context;

  private final BlockingQueue<Judgement> judgements = new LinkedBlockingQueue<>();
  private EmbeddedStation station;
  private int frames;

  @Configuration
  public Option[] configuration() throws Exception {
    return Feature.options("verifier");
  }

  @Test
  public void theOldVersionOutlastsEveryBadOne() throws Exception {
    StationListener listener =
        new StationListener() {
          @Override
          public void judged(Judgement judgement) {
            judgements.add(judgement);
          }
        };
    try (EmbeddedStation started =
        new EmbeddedStation(context, listener, "station.timeBudget=60")) {
      station = started;
      set("probationTime=0", "probationFrames=3", "timeBudget=60", "startTimeout=120");
      aNewNameAddsAStage();
      badJarsAreRefused();
      whatCannotBeSwappedIsRefused();
      bundlesThatDoNotStartAreRefused();
      startsThatHangHoldNothingUp();
      failuresOnProbationAreRolledBack();
      aShadowDecidesOnlyOncePromoted();
      theInboxTakesJars();
      rollbacksStepBack();
    }
  }

  private void aNewNameAddsAStage() throws Exception {
    station.command("bundle", "swap", station.signed(FixtureJar.stage(2))).lines();
    assertEquals(2, versionJudging(100));
    assertEquals(List.of("2.0.0 probation"), station.states(NAME));
    serveProbation(2);
  }

  private void badJarsAreRefused() throws Exception {
    assertRefused(FixtureJar.stage(3).writeIn(station.folder), "it is not signed");
    Path stranger = station.folder.resolve("stranger");
    station.execute("pki", "init", stranger, "--tickets", 1).lines();
    Path foreign = FixtureJar.stage(3).writeIn(station.folder);
    station.execute("bundle", "sign", foreign, "--pki", stranger).lines();
    assertRefused(foreign, "is not trusted");

    Path good = station.signed(FixtureJar.stage(3));
    assertRefused(
        edited(good, "component.xml", "fixture\"", "other\""), "it was altered after signing");
    assertRefused(
        FixtureJar.tampered(good, all -> all.put("extra", new byte[1])),
        "partly signed: extra was added after signing");
    assertRefused(
        FixtureJar.tampered(good, all -> all.put("folder/", new byte[1])), "folder/ was added");
    assertRefused(
        FixtureJar.tampered(good, all -> all.put("META-INF/X.SF", new byte[1])),
        "named like a signature");
    assertRefused(
        FixtureJar.tampered(good, all -> all.remove("component.xml")), "component.xml was removed");
    assertRefused(
        FixtureJar.tampered(good, all -> all.remove("META-INF/WAYGUARD.EC")),
        "its signature is damaged");
    assertRefused(
        edited(good, JarFile.MANIFEST_NAME, "3.0.0", "4.0.0"), "its manifest was changed");
    assertRefused(
        edited(
            good,
            JarFile.MANIFEST_NAME,
            "Name: component.xml",
            "Name: x\r\nA: b\r\n\r\nName: component.xml"),
        "its manifest was changed");
    Path twice = FixtureJar.tampered(good, all -> all.put("component.xmL", new byte[1]));
    Files.write(
        twice, FixtureJar.replaced(Files.readAllBytes(twice), "component.xmL", "component.xml"));
    assertRefused(twice, "it holds component.xml twice");
    Path resigned = FixtureJar.tampered(good, all -> all.put("extra", new byte[1]));
    station.execute("bundle", "sign", resigned, "--pki", stranger).lines();
    Map<String, byte[]> first = FixtureJar.entriesOf(good);
    Path mixed =
        FixtureJar.tampered(
            resigned,
            all ->
                List.of(".SF", ".EC")
                    .forEach(
                        end ->
                            all.put("META-INF/FIRST" + end, first.get("META-INF/WAYGUARD" + end))));
    assertRefused(mixed, "partly signed: extra has another signer");

    assertRefused(
        Files.write(
            station.folder.resolve("cut.jar"), Arrays.copyOf(Files.readAllBytes(good), 999)),
        "cut short");
    assertRefused(station.folder.resolve("gone.jar"), "no such file");
    Path huge = station.folder.resolve("huge.jar");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(33 << 20);
    }
    assertRefused(huge, "too large");
    assertRefused(station.signed(FixtureJar.stage(1)), "is older than 2.0.0");
    assertEquals(2, station.home.resolve("bundles").toFile().list().length);
  }

  private void whatCannotBeSwappedIsRefused() throws Exception {
    assertRefused(station.distributed("api"), "wired to the api");
    assertRefused(station.distributed("station"), "queues and tracks");
    assertRefused(station.distributed("tables"), "it is a library");
    assertRefused(station.distributed("org.apache.felix.metatype"), "part of the framework");
    assertRefused(station.distributed("control"), "no swappable service");
    assertRefusedWith("Export-Package", "org.wayguard.itests.fixture", "it exports packages");
    assertRefusedWith("Fragment-Host", "org.wayguard.station", "it is a fragment");
    assertRefusedWith("Fragment-Host", "system.bundle;extension:=framework", "framework extension");
    assertRefusedWith("Bundle-NativeCode", "libx.so;osname=Linux", "native code");
    assertRefusedWith("Bundle-SymbolicName", "", "it is no bundle");
    assertRefusedWith("Bundle-Version", "three", "manifest is unusable");
  }

  private void bundlesThatDoNotStartAreRefused() throws Exception {
    assertRefusedWith(
        "Import-Package",
        "com.example.absent",
        "does not resolve: missing requirement osgi.wiring.package; (osgi.wiring.package=com.example.absent)");
    assertRefusedWith(
        "Throw-At",
        "activator",
        "did not start: java.lang.IllegalStateException: broken at activator");
    assertRefusedWith(
        "Throw-At",
        "component",
        "failed to activate: java.lang.IllegalStateException: broken at component");
    assertRefusedWith("Service-Component", "none*.xml", "no swappable service");
    assertRefusedWith(
        "Throw-At", "judge", "broken at judge when it was tried on the recent traffic");
    assertRefusedWith("Bundle-SymbolicName", "org.wayguard.etsicodecs", "lacks a codec");
    assertRefusedWith(
        "Bundle-SymbolicName", "com.example.twin", "named 'fixture', as another bundle has");
  }

  private void startsThatHangHoldNothingUp() throws Exception {
    for (String point : List.of("activator", "component")) {
      Path cues = station.folder.resolve(point);
      Path jar = station.signed(FixtureJar.stage(3).hangingAt(point, cues));
      set("startTimeout=1");
      assertTrue(
          station.command("bundle", "swap", jar).err().contains("did not start within 1.0 s"));
      set("startTimeout=120");
      assertEquals(2, versionJudging(100));
      station.command("status").lines();
      // A change that the hung component would have to take must wait off the deciding thread.
      String range = "margin.range=" + (300 + frames);
      FutureTask<Run> change = new FutureTask<>(() -> station.command("config", "set", range));
      new Thread(change).start();
      station.command("bundle", "swap", station.distributed("margin-check")).lines();
      station.command("bundle", "rollback", "margin-check").lines();
      assertEquals(1, station.states("org.wayguard.margincheck").size());
      assertEquals(2, versionJudging(100));
      assertEquals("2.0.0 deciding", station.states(NAME).get(0));
      Files.createFile(cues.resolve("go"));
      station.awaitStates(NAME, "2.0.0 deciding");
      assertTrue(
          change.get().toString(),
          change.get().status() == 0 || change.get().err().contains("hangs in its start"));
    }
  }

  private void failuresOnProbationAreRolledBack() throws Exception {
    set("probationFrames=1000");
    Map<String, WeakReference<Bundle>> replaced = new HashMap<>();
    replaced.put("threw", onProbation(FixtureJar.stage(3).with("Throw-At", "station 666")));
    assertEquals(2, versionJudging(666));
    assertRolledBack("it threw java.lang.IllegalStateException: broken at station 666");

    replaced.put("stopped", onProbation(FixtureJar.stage(3)));
    context.getBundle(station.service(Switchboard.class).deciding(NAME).orElseThrow()).stop();
    assertEquals(2, versionJudging(100));
    assertRolledBack("it withdrew a service");

    set("timeBudget=2");
    Path cues = station.folder.resolve("hang");
    replaced.put("hung", onProbation(FixtureJar.stage(3).hangingAt("station 667", cues)));
    assertEquals(2, versionJudging(667));
    assertRolledBack("it hung for more than 2.0 s");
    Files.createFile(cues.resolve("go"));
    set("timeBudget=60", "probationFrames=3");
    EmbeddedStation.awaitCollected(replaced);
  }

  private void aShadowDecidesOnlyOncePromoted() throws Exception {
    station.command("bundle", "shadow", station.signed(FixtureJar.stage(9))).lines();
    station.command("bundle", "dismiss", NAME).lines();
    assertEquals(2, station.command("bundle", "promote", NAME).status());

    station.command("bundle", "shadow", station.signed(FixtureJar.stage(3))).lines();
    assertEquals(List.of("2.0.0 deciding", "3.0.0 shadow"), station.states(NAME));
    assertEquals(2, versionJudging(100));
    assertEquals(2, versionJudging(3));
    EmbeddedStation.until(
        "the shadow has caught up",
        () -> station.command("bundle", "list").out().contains(" in 2 messages; a call takes"));
    String list = station.command("bundle", "list").out();
    assertTrue(list, list.matches("(?s).*verdict (neutral|approved) -> erroneous.*"));
    assertTrue(
        station.command("bundle", "list", "--format", "jsonl").out().contains("\"station\":3,"));

    station.command("bundle", "promote", NAME).lines();
    assertEquals(List.of("2.0.0 standby", "3.0.0 probation"), station.states(NAME));
    serveProbation(3);
  }

  private void theInboxTakesJars() throws Exception {
    Path deploy = station.home.resolve("deploy");
    Files.copy(FixtureJar.stage(5).writeIn(station.folder), deploy.resolve("bad.jar"));
    Files.copy(station.signed(FixtureJar.stage(4)), deploy.resolve("good.jar"));
    EmbeddedStation.until(
        "the inbox is empty", () -> List.of(deploy.toFile().list()).equals(List.of("refused")));
    assertTrue(
        Files.readString(deploy.resolve("refused/bad.jar.txt")).contains("it is not signed"));
    assertFalse(Files.exists(deploy.resolve("refused/good.jar")));
    assertEquals(4, versionJudging(100));
  }

  private void rollbacksStepBack() throws Exception {
    assertTrue(
        station
            .command("bundle", "remove", "margin-check")
            .err()
            .contains("belongs to the distribution"));
    for (int version = 3; version >= 2; version--) {
      station.command("bundle", "rollback", NAME).lines();
      assertEquals(List.of(version + ".0.0 deciding"), station.states(NAME));
      assertEquals(version, versionJudging(100));
    }
    station.command("bundle", "rollback", NAME).lines();
    assertEquals(0, versionJudging(100));
    assertEquals(2, station.command("bundle", "rollback", NAME).status());

    station.command("bundle", "swap", station.signed(FixtureJar.stage(1))).lines();
    station.command("bundle", "swap", station.signed(FixtureJar.stage(2))).lines();
    station.command("bundle", "remove", NAME).lines();
    assertEquals(List.of(), station.states(NAME));
    assertEquals(0, versionJudging(100));
    assertEquals(List.of("state"), List.of(station.home.resolve("bundles").toFile().list()));
    assertTrue(journal().contains("deployer.timeBudget=2"));
  }

  private WeakReference<Bundle> onProbation(FixtureJar jar) throws Exception {
    station.command("bundle", "swap", station.signed(jar)).lines();
    assertEquals(3, versionJudging(100));
    return station.deciding(NAME);
  }

  private void serveProbation(int version) throws Exception {
    for (int i = 0; i < 3; i++) {
      assertEquals(version, versionJudging(100));
    }
    station.awaitStates(NAME, version + ".0.0 deciding");
  }

  private void assertRolledBack(String cause) throws Exception {
    station.awaitStates(NAME, "2.0.0 deciding");
    assertTrue(journal(), journal().contains(cause));
  }

  private void assertRefusedWith(String header, String value, String reason) throws Exception {
    assertRefused(station.signed(FixtureJar.stage(3).with(header, value)), reason);
  }

  private void assertRefused(Path jar, String reason) throws Exception {
    Run swap = station.command("bundle", "swap", jar);
    assertEquals(swap.toString(), 2, swap.status());
    assertTrue(
        swap.err(),
        swap.err().startsWith("wayguard: " + jar + ": ") && swap.err().contains(reason));
    assertEquals(1, swap.err().lines().count());
    assertTrue(journal().contains(swap.err().substring("wayguard: ".length()).strip()));
    assertEquals(List.of("2.0.0 deciding"), station.states(NAME));
    assertEquals(2, versionJudging(100));
  }

  private static Path edited(Path jar, String entry, String from, String to) throws IOException {
    return FixtureJar.tampered(
        jar, all -> all.put(entry, FixtureJar.replaced(all.get(entry), from, to)));
  }

  /** Sends a message, and gives the version of the fixture that judged it, or 0. */
  private int versionJudging(long sender) throws Exception {
    assertTrue(
        station
            .service(Intake.class)
            .offer(station.radio().unsigned(Radio.cruising(sender, 0, frames++ / 5.0))));
    EmbeddedStation.until("the message is judged", () -> !judgements.isEmpty());
    Judgement judgement = judgements.remove();
    assertEquals(frames, judgement.sequence());
    assertFalse(
        judgement.reasons().stream().anyMatch(reason -> reason.code().equals("stage-failed")));
    return judgement.measures().getOrDefault("fixture", 0.0).intValue();
  }

  private String journal() {
    return station.command("bundle", "journal").out();
  }

  private void set(String... values) {
    station
        .command(
            Stream.concat(
                    Stream.of("config", "set"), Stream.of(values).map(value -> "deployer." + value))
                .toArray())
        .lines();
  }
}
