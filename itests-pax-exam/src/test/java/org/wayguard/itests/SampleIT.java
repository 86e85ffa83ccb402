package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.message.Cam;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.Run;
import org.wayguard.trafficfiles.CaptureInterface;
import org.wayguard.trafficfiles.CapturedPacket;
import org.wayguard.trafficfiles.PcapngWriter;

/**
 * The README's sample: an honest car, and one that jumps 25 m ahead after five seconds and stays
 * there. {@code -Dwayguard.writeSamples=true} writes the files anew.
 */
class SampleIT {
  private static final Path SAMPLES = Wayguard.PROJECT.resolve("samples");
  private static final Path CAPTURE = SAMPLES.resolve("honest-and-liar.pcapng");
  private static final Path TRUST = SAMPLES.resolve("trust");
  private static final long HONEST = 1001;
  private static final long LIAR = 6666;

  @BeforeAll
  static void theFilesAreWhatThisCodeMakes() throws IOException {
    Radio radio = new Radio(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());
    TestAuthority authority = radio.authority(2026);
    Map<Path, byte[]> files = new HashMap<>(Map.of(CAPTURE, capture(radio, authority)));
    files.put(TRUST.resolve("root.oer"), authority.trust().items().get(0).content().toArray());
    files.put(TRUST.resolve("authority.oer"), authority.trust().items().get(1).content().toArray());
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (Boolean.getBoolean("wayguard.writeSamples")) {
        Files.createDirectories(TRUST);
        Files.write(file.getKey(), file.getValue());
      }
      assertThat(file.getKey()).hasBinaryContent(file.getValue());
    }
  }

  @Test
  void bothAreTrustedAndOnlyTheLiesAreErroneous() {
    List<JsonNode> rows = Wayguard.rows("replay", CAPTURE, "--trust", TRUST);

    assertThat(rows)
        .hasSize(100)
        .allMatch(row -> row.get("certificate").asText().equals("trusted"));
    for (JsonNode row : rows) {
      boolean lie = row.get("station").asLong() == LIAR && row.get("frame").asInt() > 50;
      assertThat(row.get("verdict").asText().equals("erroneous")).as("%s", row).isEqualTo(lie);
    }
  }

  @Test
  void theReadmeShowsWhatItsReplayPrints() throws IOException {
    ProcessBuilder command =
        Wayguard.command("replay", "samples/honest-and-liar.pcapng", "--trust", "samples/trust");

    Run run = Run.of(command.directory(Wayguard.PROJECT.toFile()), new byte[0]);

    assertThat(Files.readString(Wayguard.PROJECT.resolve("README.md")))
        .contains(String.join("\n", run.lines()));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void tsharkFindsNothingMalformed() {
    String tshark = Prerequisite.tool("tshark");

    assertThat(
            Run.of(
                    tshark,
                    "-r",
                    CAPTURE.toString(),
                    "-Y",
                    "its.messageID == 2 && ieee1609dot2.sSig && !_ws.malformed",
                    "-T",
                    "fields",
                    "-e",
                    "frame.number")
                .lines())
        .hasSize(100);
  }

  @Test
  void standardInputCutMidFrameGivesTheWholeFramesAndAWarning() throws IOException {
    byte[] whole = Files.readAllBytes(CAPTURE);

    Run run =
        Run.of(
            Wayguard.command("replay", "-", "--format", "csv"),
            Arrays.copyOf(whole, whole.length - 30));

    assertThat(run.lines()).hasSize(1 + 99);
    assertThat(run.err()).contains("warning");
  }

  @Test
  void aBundleCanBeLeftOutAndABadSettingIsRefused() {
    assertThat(Wayguard.rows("replay", CAPTURE, "--without", "kalman-stage"))
        .allMatch(row -> row.get("deviation").isNull());

    Run refused = Wayguard.run("replay", CAPTURE, "--set", "threshold.maxAg=3");

    assertThat(refused)
        .isEqualTo(
            new Run(
                2,
                "",
                "wayguard: there is no setting 'threshold.maxAg'; the nearest is threshold.maxAge\n"));
  }

  private static byte[] capture(Radio radio, TestAuthority authority) throws IOException {
    Ticket honest = authority.issue();
    Ticket liar = authority.issue();
    Random noise = new Random(1);
    CaptureInterface antenna = CaptureInterface.named("its-g5", Frame.ETHERNET);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PcapngWriter writer =
        new PcapngWriter(
            out, Optional.of("Made up: two signed cars at 20 m/s, one of which lies"))) {
      for (int i = 0; i < 50; i++) {
        double seconds = i * 0.2;
        for (Frame frame :
            List.of(
                radio.signed(
                    shifted(Radio.cruising(HONEST, 0, seconds), 0, noise), honest, i % 5 == 0),
                radio.signed(
                    shifted(Radio.cruising(LIAR, 3.5, seconds + 0.1), i < 25 ? -60 : -35, noise),
                    liar,
                    i % 5 == 0))) {
          writer.write(CapturedPacket.of(antenna, frame.time(), frame.bytes()));
        }
      }
    }
    return out.toByteArray();
  }

  private static Cam shifted(Cam cam, double north, Random noise) {
    Displacement step =
        new Displacement(0.1 * noise.nextGaussian(), north + 0.1 * noise.nextGaussian());
    return cam.withMotion(
        cam.motion().withPosition(cam.motion().position().orElseThrow().plus(step)));
  }

  @Test
  void theReportShowsEachLieAndNeedsNoNetwork(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("page.html");
    Wayguard.run("replay", CAPTURE, "--trust", TRUST, "--report", file).lines();
    String page = Files.readString(file);

    assertThat(page)
        .contains(
            "<dd>100 valid</dd>",
            "<title>6666</title>",
            "<td>suspect</td>",
            "<td>50 trusted</td>",
            "mean age")
        .doesNotContainPattern("(src|href)=\"");
    // A cross for each of the 25 lies.
    assertThat(Pattern.compile("M[\\d.,]+m-4-4").matcher(page).results()).hasSize(25);
  }
}
