package org.wayguard.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.live.Note;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Reception;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;
import org.wayguard.trafficfiles.RecordingName;
import org.wayguard.trafficfiles.TrafficFile;

class RecorderTest {
  private final ManualClock clock = new ManualClock();
  private final List<String> warnings = new ArrayList<>();
  private Journal journal;
  private Recorder recorder;
  private int sequence;

  @TempDir Path home;

  private Path folder() {
    return home.resolve("recordings");
  }

  private void start(Map<String, ?> settings) {
    Preamble preamble = new Preamble(7, "run", Map.of("a.b", "1"), Map.of("stage", "1.0.0"));
    Entry.Limits limits = Entry.Limits.of(Defaults.of(RecorderSettings.class, settings));
    journal = new Journal(new Shelf(folder()), preamble, limits, clock);
    recorder = new Recorder(journal, clock);
    recorder.write();
  }

  @AfterEach
  void stop() {
    if (journal != null) {
      journal.close();
    }
  }

  /** Numbered frames of the local experimental EtherType. */
  private void receive(int count, int length) {
    for (int i = 0; i < count; i++) {
      byte[] bytes =
          ByteBuffer.allocate(length).putInt(++sequence).putShort(12, (short) 0x88b5).array();
      recorder.judged(
          new Judgement(
              sequence,
              Frame.ethernet(clock.now(), Bytes.of(bytes)),
              new Reception(
                  Optional.empty(),
                  Optional.empty(),
                  Optional.empty(),
                  List.of(),
                  Optional.empty()),
              Authentication.UNSIGNED,
              Optional.empty(),
              List.of(),
              Map.of(),
              false));
    }
  }

  private void note(String kind, Map<String, String> details) {
    recorder.noted(new Note(clock.now(), kind, new TreeMap<>(details)));
  }

  private List<Path> files() throws IOException {
    return RecordingName.list(folder()).stream().map(RecordingName::path).toList();
  }

  private List<Arrival> read(List<Path> files) throws BadInputException {
    List<Arrival> arrivals = new ArrayList<>();
    for (Path path : files) {
      try (InputFile file = InputFile.open(path, warnings::add)) {
        TrafficFile traffic = TrafficFile.open(file);
        for (Optional<Arrival> next = traffic.next(); next.isPresent(); next = traffic.next()) {
          arrivals.add(next.get());
        }
      }
    }
    return arrivals;
  }

  private static List<Map<String, String>> notes(List<Arrival> arrivals, String kind) {
    return arrivals.stream()
        .flatMap(
            one ->
                one instanceof Note note && note.kind().equals(kind)
                    ? Stream.<Map<String, String>>of(note.details())
                    : Stream.empty())
        .toList();
  }

  /** Holds that frames and gaps account for every frame from {@code first} on, in order. */
  private void assertAccountedFor(long first) throws Exception {
    long next = first;
    for (Arrival arrival : read(files())) {
      if (arrival instanceof Frame frame) {
        assertThat(frame.bytes().unsigned(0, 4)).isEqualTo(next++);
      } else if (arrival instanceof Note note && note.kind().equals("gap")) {
        next += Long.parseLong(note.details().get("frames"));
      }
    }
    assertThat(next - 1).isEqualTo(sequence);
    assertThat(warnings).isEmpty();
  }

  @Test
  void tsharkShowsEveryKindOfRecordOnOneTimeLine() throws Exception {
    start(Map.of());
    clock.advance(0.123456789);
    receive(1, 60);
    recorder.sent(Frame.ethernet(clock.now(), Bytes.fromHex("ffffffffffff02000000000188b50102")));
    recorder.can("can0", new CanFrame(clock.now(), 0x123, false, false, Bytes.fromHex("0a0b0c")));
    recorder.can("can1", new CanFrame(clock.now(), 0x18daf110, true, true, Bytes.of(new byte[12])));
    recorder.gnss(clock.now(), "$GPTXT,01,01,02,hello*2F");
    recorder.gnss(clock.now(), "{\"class\":\"TPV\"}");
    recorder.located(EgoState.of(Instant.EPOCH, Motion.UNKNOWN.withSpeed(13.5)));
    recorder.write();

    List<String> command =
        new ArrayList<>(
            List.of(Prerequisite.tool("tshark"), "-r", files().get(0).toString(), "-Tfields"));
    Stream.of(
            "frame.time_epoch",
            "frame.interface_name",
            "frame.protocols",
            "can.id",
            "can.flags.xtd",
            "can.len",
            "canfd.flags.brs",
            "json.member_with_value",
            "text",
            "_ws.malformed")
        .forEach(field -> command.add("-e" + field));
    List<String> lines =
        Run.of(command.toArray(String[]::new)).lines().stream()
            .map(line -> line.replaceAll("\\s+", " ").replace("True", "1").replace("False", "0"))
            .toList();

    assertThat(lines).hasSize(10).noneMatch(line -> line.contains("Malformed"));
    assertThat(lines.subList(3, 10)).allMatch(line -> line.startsWith("1777885200.123456789 "));
    assertThat(lines.get(1)).contains("notes", "kind:settings", "a.b:1");
    assertThat(lines.get(3)).contains("received eth");
    assertThat(lines.get(4)).contains("sent eth");
    assertThat(lines.get(5)).contains("can:can0 can", " 291 0 3 ");
    assertThat(lines.get(6)).contains("can:can1 can", " 417001744 1 12 0 ");
    assertThat(lines.get(7)).contains("gnss", "$GPTXT,01,01,02,hello*2F");
    assertThat(lines.get(8)).contains("gnss", "class:TPV");
    assertThat(lines.get(9)).contains("ego", "speed:13.5");
  }

  @Test
  void filesRotateUnderTheCapAndEachStartsWithWhatIsInForce() throws Exception {
    Path foreign =
        Files.write(Files.createDirectories(folder()).resolve("keep.pcapng"), new byte[100_000]);
    start(Map.of("maxBytes", 65_536L));
    note(Note.SETTINGS, Map.of("a.b", "2"));
    note(Note.BUNDLE, Map.of("name", "stage", "version", "2.0.0", "cause", "swap"));
    receive(1000, 200);
    recorder.write();

    List<Arrival> kept = read(files());
    assertThat(files().stream().mapToLong(file -> file.toFile().length()).sum())
        .isBetween(40_000L, 65_536L);
    assertThat(notes(kept, "settings")).hasSameSizeAs(files()).containsOnly(Map.of("a.b", "2"));
    assertThat(notes(kept, "bundles")).containsOnly(Map.of("stage", "2.0.0"));
    assertAccountedFor(((Frame) kept.get(3)).bytes().unsigned(0, 4));
    assertThat(foreign).exists();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(files().get(0))))
        .isEqualTo("rw-------");
  }

  @Test
  void filesKeepTheirOrderWhenTheClockStepsBackAndAcrossRestarts() throws Exception {
    start(Map.of("fileSeconds", 60.0));
    receive(1, 60);
    recorder.write();
    clock.step(Duration.ofDays(-400));
    clock.advance(60);
    receive(1, 60);
    recorder.write();
    journal.close();
    start(Map.of());
    receive(1, 60);
    recorder.write();

    assertThat(notes(read(files()), "file"))
        .extracting(note -> note.get("part"))
        .containsExactly("1", "2", "1");
    assertAccountedFor(1);
  }

  @Test
  void aFullQueueLeavesAGapAtItsPlaceAndKeepsTheSettings() throws Exception {
    start(Map.of());
    receive(300, 60_000);
    note(Note.SETTINGS, Map.of("a.b", "2"));
    receive(2, 60_000);
    recorder.write();
    receive(1, 60);
    recorder.write();

    assertThat((long) recorder.status().get("lostFrames"))
        .isPositive()
        .isEqualTo(303 - (long) recorder.status().get("frames"));
    assertThat(notes(read(files()), "settings")).endsWith(Map.of("a.b", "2"));
    assertAccountedFor(1);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 50_000_000})
  void aFullDiskStopsTheRecordingUntilThereIsRoom(long reserve) throws Exception {
    String disk = Files.createDirectories(folder()).toString();
    Prerequisite.require(
        Run.of(Prerequisite.tool("mount"), "-t", "tmpfs", "-o", "size=1m", "small", disk).status()
            == 0,
        "mounting a small disk needs root");
    try {
      Path ballast = Files.write(folder().resolve("ballast"), new byte[800_000]);
      start(Map.of("reserveBytes", reserve));
      for (int i = 0; i < 40; i++) {
        receive(10, 1000);
        clock.advance(1);
        recorder.write();
      }
      note(Note.SETTINGS, Map.of("a.b", "2"));
      recorder.write();
      assertThat(recorder.status())
          .containsEntry("state", "stopped")
          .containsEntry("fault", Optional.of("the disk is full"));
      assertThat(files()).hasSize(1);
      assertThat(Files.getFileStore(folder()).getUsableSpace() > 30_000).isEqualTo(reserve > 0);

      Files.delete(ballast);
      clock.advance(1);
      receive(1, 60);
      recorder.write();
      assertThat(recorder.status()).containsEntry("state", "recording");
      assertThat(notes(read(files().subList(1, 2)), "settings"))
          .containsExactly(Map.of("a.b", "2"));
      assertAccountedFor(1);
    } finally {
      journal.close();
      Run.of("umount", "--lazy", disk).lines();
    }
  }

  @Test
  void aFolderThatIsBlockedOrEmptiedIsTakenUpAgain() throws Exception {
    Files.createFile(folder());
    start(Map.of());
    assertThat(recorder.awaitReady()).containsExactly("recorder=stopped");
    Files.delete(folder());
    clock.advance(1);
    recorder.write();
    Files.delete(files().get(0));
    receive(1, 60);
    recorder.write();

    assertAccountedFor(1);
  }

  @Test
  void switchedOffItWritesNothingAndLosesNothing() throws Exception {
    start(Map.of("enabled", false));
    receive(2, 60);
    recorder.write();
    assertThat(folder()).doesNotExist();

    recorder.configure(Defaults.of(RecorderSettings.class));
    receive(1, 60);
    recorder.write();
    assertThat(recorder.status()).containsEntry("frames", 1L).containsEntry("lostFrames", 0L);
    assertAccountedFor(1);
  }

  @Test
  void aRecordThatPcapngCannotHoldCostsOnlyItself() throws Exception {
    start(Map.of());
    recorder.gnss(Instant.EPOCH.minusSeconds(1), "early");
    recorder.gnss(Instant.parse("2999-01-01T00:00:00Z"), "late");
    receive(1, 70_000);
    receive(1, 60);
    recorder.write();

    assertThat(recorder.status())
        .containsEntry("state", "recording")
        .containsEntry("lostOthers", 2L);
    assertAccountedFor(1);
  }
}
