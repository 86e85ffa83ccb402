package org.wayguard.trafficfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.network.Frame;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

class CaptureTest {
  private static final Instant START = Instant.ofEpochSecond(1_700_000_000, 123_456_789);
  private static final CaptureInterface RADIO = CaptureInterface.named("radio", Frame.ETHERNET);

  /** Big-endian, by hand: ticks of 2⁻¹⁰ s from 1,000 s on, and a snap length of 16. */
  private static final Bytes BIG_SECTION =
      Bytes.concat(
          block(0x0a0d0d0a, "1a2b3c4d 00010000 ffffffffffffffff"),
          block(1, "00010000 00000010 00090001 8a000000 000e0008 00000000000003e8 00000000"),
          block(0x777, "01020304"),
          block(6, "00000000 00000000 00000600 0000000e 0000000e" + "00".repeat(16)),
          block(2, "00000005 00000000 00000900 0000000f 0000000f" + "00".repeat(16)));

  @TempDir Path folder;

  private static Bytes block(int type, String body) {
    String hex = body.replace(" ", "");
    int length = hex.length() / 2 + 12;
    return Bytes.fromHex("%08x%08x%s%08x".formatted(type, length, hex, length));
  }

  private static Bytes bigPcap(String records) {
    String header = "a1b2c3d4 00020004 00000000 00000000 00040000 00000001";
    return Bytes.fromHex((header + records).replace(" ", ""));
  }

  private static byte[] written(CapturedPacket... packets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PcapngWriter writer = new PcapngWriter(out, Optional.of("a test"))) {
      for (CapturedPacket packet : packets) {
        writer.write(packet);
      }
    }
    return out.toByteArray();
  }

  private static byte[] threeFrames() throws IOException {
    return written(
        IntStream.range(0, 3)
            .mapToObj(
                i -> CapturedPacket.of(RADIO, START.plusSeconds(i), Bytes.of(new byte[21 + i])))
            .toArray(CapturedPacket[]::new));
  }

  private List<String> tshark(byte[] capture, String... fields) throws IOException {
    Path file = Files.write(folder.resolve("shown"), capture);
    List<String> command =
        new ArrayList<>(List.of(Prerequisite.tool("tshark"), "-n", "-Tfields", "-r" + file));
    Stream.of(fields).forEach(field -> command.add("-e" + field));
    return Run.of(command.toArray(String[]::new)).lines();
  }

  private void assertReadAsByTshark(byte[] capture) throws Exception {
    Reading reading = Reading.of(capture);
    assertThat(reading.outline())
        .isNotEmpty()
        .isEqualTo(tshark(capture, "frame.time_epoch", "frame.cap_len"));
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void tsharkAndTheReaderGetWhatWasWritten() throws Exception {
    CaptureInterface notes = CaptureInterface.named("notes", 147);
    CapturedPacket first = CapturedPacket.of(RADIO, START, Bytes.of(new byte[15]));
    CapturedPacket second = new CapturedPacket(notes, START, Bytes.EMPTY, Optional.of("Borås"));
    byte[] capture = written(first, second, first);

    assertThat(tshark(capture, "frame.time_epoch", "frame.interface_name", "frame.comment"))
        .containsExactly(
            "1700000000.123456789\tradio\t",
            "1700000000.123456789\tnotes\tBorås",
            "1700000000.123456789\tradio\t");
    PcapngReader reader =
        PcapngReader.open(InputFile.of("f", new ByteArrayInputStream(capture), warning -> {}));
    assertThat(reader.comment()).contains("a test");
    assertThat(reader.next()).contains(first);
    assertThat(reader.next()).contains(second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pcap", "nsecpcap", "pcapng"})
  void readsWhatEditcapWrites(String format) throws Exception {
    Path from = Files.write(folder.resolve("from"), threeFrames());
    Path to = folder.resolve("to");
    Run.of(Prerequisite.tool("editcap"), "-F", format, from.toString(), to.toString()).lines();
    assertReadAsByTshark(Files.readAllBytes(to));
  }

  @Test
  void readsSectionsInBothByteOrdersWithTheirOwnClocks() throws Exception {
    assertReadAsByTshark(Bytes.concat(Bytes.of(threeFrames()), BIG_SECTION).toArray());
  }

  @Test
  void readsBigEndianPcapAfter2038() throws Exception {
    assertThat(Reading.of(bigPcap("80000000 00000005 00000001 00000009 ff").toArray()).arrivals())
        .containsExactly(
            Frame.ethernet(Instant.ofEpochSecond(1L << 31, 5000), Bytes.fromHex("ff")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cam-signed-car-2024.pcapng", "hex-considerit-radiotap.pcap"})
  void readsRealCaptures(String name) throws Exception {
    assertReadAsByTshark(Files.readAllBytes(Prerequisite.data("captures/" + name)));
  }

  @Test
  void aBadPacketLeavesTheNextAlone() throws Exception {
    Bytes capture =
        Bytes.concat(
            BIG_SECTION,
            block(6, "00000001 00000000 00000000 00000000 00000000"),
            block(6, "00000000 ffffffff 00000000 00000000 00000000"),
            block(6, "00000000 00000000 00000c00 00000008 00000008 00000000"),
            block(6, "00000000 00000000 00000c00 00050000 00050000" + "00".repeat(0x50000)),
            block(6, "00000000"),
            block(3, "00000040" + "00".repeat(16)));
    assertThat(Reading.of(capture.toArray()).outline())
        .containsExactly(
            "1001.500000000\t14",
            "1002.250000000\t15",
            "capture interfaceId",
            "capture timestamp",
            "capture capturedLength",
            "capture capturedLength",
            "capture blockLength",
            "1003.000000000\t16");
  }

  @Test
  void pcapStepsOverALongFrameAndStopsAtAnAbsurdOne() throws Exception {
    String longFrame = "00000001 00000000 00010000 00010000" + "00".repeat(0x10000);
    String good = "00000002 00000000 00000001 00000001 ff";
    Reading reading =
        Reading.of(bigPcap(longFrame + good + "00000003 00000000 ffffffff ffffffff 00").toArray());
    assertThat(reading.outline())
        .containsExactly("capture capturedLength", "2.000000000\t1", "capture capturedLength");
    assertThat(reading.warnings()).singleElement().asString().contains("damaged after frame 2");
    assertThat(Reading.of(bigPcap(good + "00".repeat(64)).toArray()).arrivals()).hasSize(1);
  }

  @Test
  void aCutAnywhereInTheLastFrameGivesTheOthersAndAWarning() throws Exception {
    byte[] pcap =
        bigPcap(("00000002 00000000 00000028 00000028" + "ab".repeat(40)).repeat(3)).toArray();
    int lastRecord = 56;
    for (byte[] whole : List.of(threeFrames(), pcap)) {
      for (int lost = 1; lost < lastRecord; lost++) {
        Reading reading = Reading.of(Arrays.copyOf(whole, whole.length - lost));
        assertThat(reading.arrivals()).isEqualTo(Reading.of(whole).arrivals().subList(0, 2));
        assertThat(reading.warnings()).singleElement().asString().contains("cut off after frame 2");
      }
    }
  }

  @Property(seed = "8947", tries = 3000)
  void aMutatedCaptureIsReadOrRefusedByName(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] capture = Bytes.concat(BIG_SECTION, Bytes.of(threeFrames())).toArray();
    for (int i = random.nextInt(4); i >= 0; i--) {
      capture[random.nextInt(capture.length)] = (byte) random.nextInt();
    }
    try {
      assertThat(Reading.of(capture).arrivals()).hasSizeLessThan(9);
    } catch (BadInputException e) {
      assertThat(e.getMessage()).startsWith("f: ").hasLineCount(1);
    }
  }

  @Test
  void otherBinaryFilesAreRefused() {
    assertThatThrownBy(() -> Reading.of(new byte[100])).hasMessageContaining("is not a pcap");
  }

  @Test
  void aCaptureEndsAtItsFirstInterfaceTooMany() throws Exception {
    CapturedPacket[] packets = new CapturedPacket[4097];
    Arrays.setAll(
        packets, i -> CapturedPacket.of(CaptureInterface.named("if" + i, 1), START, Bytes.EMPTY));
    Reading reading = Reading.of(written(packets));
    assertThat(reading.arrivals()).hasSize(4096);
    assertThat(reading.warnings()).singleElement().asString().contains("more than 4096 interfaces");
  }
}
