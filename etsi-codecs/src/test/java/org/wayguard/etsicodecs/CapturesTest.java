package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.etsicodecs.Samples.MESSAGES;
import static org.wayguard.etsicodecs.Samples.NETWORK;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.OtherMessage;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.Packet;
import org.wayguard.api.time.ItsTime;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** The unsigned frames of real captures, against what tshark read in them. */
class CapturesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cam-v1-signed-gn0-2018, pcapng, tsv",
    "cam-v2-unsigned-2019, pcapng, tsv",
    "pki-http-linux-cooked-2019, pcapng, tsv",
    "hex-considerit-geonetworking, pcap, tsv",
    "hex-considerit-message-types, pcap, tsv",
    "hex-considerit-radiotap, pcap, tsv",
    "multi-vehicle-cam-cpm-80211, pcap, tsv.gz"
  })
  void unsignedFramesGiveTheExpectedFields(String name, String kind, String tableKind)
      throws Exception {
    List<Frame> frames = frames(Prerequisite.data("captures/" + name + "." + kind));
    List<List<String>> table =
        table(Prerequisite.data("captures/" + name + ".expected." + tableKind));
    assertThat(frames).hasSize(table.size() - 1);
    for (int i = 0; i < frames.size(); i++) {
      List<String> row = table.get(i + 1);
      Function<String, String> cell = column -> row.get(table.get(0).indexOf(column));
      Frame frame = frames.get(i);
      if (cell.apply("gnVersion").isEmpty()) {
        assertThat(NETWORK.readFrame(frame)).isEmpty();
        continue;
      }
      Hop hop = NETWORK.readFrame(frame).orElseThrow();
      assertThat(hop.header().version()).hasToString(cell.apply("gnVersion"));
      assertThat(hop.header().secured()).isEqualTo(!cell.apply("signature").equals("unsigned"));
      if (hop.header().secured()) {
        continue;
      }
      if (cell.apply("malformed").isEmpty()) {
        assertFields(NETWORK.readPacket(hop.body()), cell);
      } else {
        assertThatThrownBy(() -> NETWORK.readPacket(hop.body()))
            .isInstanceOf(MalformedException.class);
      }
    }
  }

  private static void assertFields(Packet packet, Function<String, String> cell)
      throws MalformedException {
    assertThat(packet.transport().map(btp -> "" + btp.port()).orElse(""))
        .isEqualTo(cell.apply("btpPort"));
    if (packet.transport().isEmpty()) {
      return;
    }
    Message message =
        MESSAGES
            .decode(packet.transport().get().port(), packet.payload(), Samples.NOW)
            .orElseThrow()
            .message();
    assertThat(message.station()).hasToString(cell.apply("stationID"));
    if (message instanceof OtherMessage other) {
      assertThat(other.messageId()).hasToString(cell.apply("messageID"));
      assertThat(other.protocolVersion()).hasToString(cell.apply("protocolVersion"));
      return;
    }
    long time = ItsTime.millis(message.time().orElseThrow());
    assertThat(message instanceof Cam ? time % 65_536 : time)
        .hasToString(cell.apply("genDeltaOrReferenceTime"));
    Motion motion = message.motion();
    assertThat(motion.position().map(p -> Math.round(p.latitude() * 1e7)).orElse(900_000_001L))
        .hasToString(cell.apply("latitude"));
    assertThat(motion.position().map(p -> Math.round(p.longitude() * 1e7)).orElse(1_800_000_001L))
        .hasToString(cell.apply("longitude"));
    assertThat(Math.round(motion.speed().orElse(163.83) * 100))
        .isEqualTo(number(cell.apply("speed"), 16_383));
    long heading = number(cell.apply("heading"), 3601);
    assertThat(Math.round(motion.heading().orElse(360.1) * 10))
        .isEqualTo(heading == 3600 ? 0 : heading);
    if (message instanceof Denm denm) {
      assertThat(denm.cause().orElseThrow().code()).hasToString(cell.apply("causeCode"));
    }
  }

  private static long number(String cell, long unavailable) {
    return cell.isEmpty() ? unavailable : Long.parseLong(cell);
  }

  private static List<List<String>> table(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    }
  }

  /** tshark rewrites the capture as a plain pcap in this machine's byte order. */
  private List<Frame> frames(Path capture) throws IOException {
    Path plain = folder.resolve("plain.pcap");
    Run.of(Prerequisite.tool("tshark"), "-r", capture.toString(), "-Fpcap", "-w", plain.toString())
        .lines();
    ByteBuffer pcap = ByteBuffer.wrap(Files.readAllBytes(plain)).order(ByteOrder.nativeOrder());
    List<Frame> frames = new ArrayList<>();
    for (int at = 24; at < pcap.limit(); at += 16 + pcap.getInt(at + 8)) {
      frames.add(
          new Frame(
              Samples.NOW, pcap.getInt(20), Bytes.of(pcap.array(), at + 16, pcap.getInt(at + 8))));
    }
    return frames;
  }
}
