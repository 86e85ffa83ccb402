package org.wayguard.fuzz;

import static org.wayguard.fuzz.Target.file;
import static org.wayguard.fuzz.Target.require;
import static org.wayguard.fuzz.Target.same;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Note;
import org.wayguard.api.network.Frame;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.canbus.CandumpFormat;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.mapping.Quantity;
import org.wayguard.dbc.mapping.Term;
import org.wayguard.gnss.NmeaLog;
import org.wayguard.gnss.ReceiverTarget;
import org.wayguard.settings.SettingsTarget;
import org.wayguard.tables.Format;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.LogFormat;
import org.wayguard.tables.RowWriter;
import org.wayguard.testsupport.Radio;
import org.wayguard.trafficcontrol.opendrive.LaneHit;
import org.wayguard.trafficcontrol.opendrive.MapPoint;
import org.wayguard.trafficcontrol.opendrive.RoadMap;
import org.wayguard.trafficcontrol.supervision.GeoJsonTarget;
import org.wayguard.trafficfiles.CapturedPacket;
import org.wayguard.trafficfiles.PcapngWriter;
import org.wayguard.trafficfiles.RecordingFormat;
import org.wayguard.trafficfiles.TrafficFile;

/** The files that users name: captures, traces, logs, DBC files and maps. */
final class FileTargets {
  private static final int HEAD = 768;

  /** A recording holds no later time. */
  private static final Instant LATEST = Instant.EPOCH.plusNanos(Long.MAX_VALUE);

  private static final Bytes DBC =
      Seeds.utf8("BO_ 1 Wheels: 8 X\n SG_ Speed : 0|16@1+ (0.01,0) [0|600] \"km/h\" X\n");

  private FileTargets() {}

  static List<Target> all() {
    return List.of(
        new Target("pcap", FileTargets::traffic, FileTargets::captures),
        new Target("traces", FileTargets::traffic, FileTargets::traces),
        new Target("dbc", FileTargets::dbc, FileTargets::databases),
        new Target(
            "candump",
            input -> log(new CandumpFormat(), input, List.of(file(DBC))),
            () -> Seeds.own(Seeds.WRITTEN, "*.log")),
        new Target(
            "nmea",
            FileTargets::nmea,
            () ->
                Seeds.join(
                    Seeds.own(Seeds.WRITTEN, "*.nmea"),
                    Seeds.heads(HEAD, Seeds.reference("gnss", "*.nmea.gz")))),
        new Target("can-signals", FileTargets::signal, () -> Seeds.lines("can-signals.txt")),
        new Target("settings", FileTargets::settings, () -> Seeds.own(Seeds.WRITTEN, "*.conf")),
        new Target("opendrive", FileTargets::map, () -> Seeds.own(Seeds.WRITTEN, "*.xodr")),
        new Target(
            "geojson",
            input -> GeoJsonTarget.read(Seeds.text(input)),
            () -> Seeds.own(Seeds.WRITTEN, "*.geojson")));
  }

  private static void traffic(Bytes input) throws BadInputException, IOException {
    List<Frame> frames = new ArrayList<>(frames(input));
    frames.removeIf(frame -> frame.time().isBefore(Instant.EPOCH) || frame.time().isAfter(LATEST));
    if (!frames.isEmpty()) {
      Bytes capture =
          written(frames.stream().map(RecordingFormat::received).toList(), Optional.empty());
      same(frames, () -> frames(capture));
    }
  }

  private static List<Frame> frames(Bytes input) throws BadInputException {
    List<Frame> frames = new ArrayList<>();
    TrafficFile traffic = TrafficFile.open(file(input));
    for (Optional<Arrival> next = traffic.next(); next.isPresent(); next = traffic.next()) {
      if (next.get() instanceof Frame frame) {
        frames.add(frame);
      }
    }
    return frames;
  }

  private static Bytes written(List<CapturedPacket> packets, Optional<String> comment)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PcapngWriter writer = new PcapngWriter(out, comment)) {
      for (CapturedPacket packet : packets) {
        writer.write(packet);
      }
    }
    return Bytes.of(out.toByteArray());
  }

  private static List<Bytes> captures() throws BadInputException, IOException {
    Instant time = Radio.START;
    EgoState ego = EgoState.of(time, Radio.cruising(1, 0, 0).motion()).withStation(1);
    List<CapturedPacket> recording = new ArrayList<>();
    SortedMap<String, String> part = new TreeMap<>(Map.of("station", "1", "run", "1", "part", "1"));
    recording.addAll(RecordingFormat.note(new Note(time, RecordingFormat.FILE, part)));
    recording.addAll(RecordingFormat.ego(time, ego));
    recording.add(RecordingFormat.received(Seeds.frames().get(0)));
    return Seeds.join(
        Seeds.heads(HEAD, Seeds.captures()),
        List.of(written(recording, Optional.of(RecordingFormat.COMMENT))));
  }

  private static List<Bytes> traces() throws BadInputException, IOException {
    return Seeds.join(
        Seeds.own(Seeds.WRITTEN, "trace*"),
        Seeds.heads(HEAD / 2, Seeds.reference("traces", "*.csv.gz")),
        Seeds.heads(HEAD, Seeds.reference("veremi/veremiap-sim1", "traceJSON-11*")));
  }

  private static void dbc(Bytes input) throws BadInputException {
    for (DbcMessage message : Dbc.read(file(input)).messages()) {
      Bytes data = input.slice(Math.max(0, input.length() - message.length()));
      Map<String, Number> values = message.decode(data);
      try {
        CanFrame frame = message.encode(Radio.START, values);
        require(frame.data().length() >= message.length(), () -> message.name() + " is too short");
        message.encode(Radio.START, Map.of());
      } catch (BadInputException e) {
        // Any bits can be read, but only values within a signal's range can be sent.
      }
    }
  }

  private static List<Bytes> databases() throws BadInputException, IOException {
    return Seeds.join(
        Seeds.own("bundles/dbc/src/test/resources", "*.dbc"), Seeds.own(Seeds.WRITTEN, "*.dbc"));
  }

  private static void signal(Bytes input) throws BadInputException {
    DbcMessage message = Dbc.read(file(DBC)).message("Wheels");
    Term.parse(Seeds.text(input), message, Quantity.SPEED).read(DBC);
  }

  private static void settings(Bytes input) throws BadInputException, IOException {
    Path file = Files.createTempFile("settings", ".conf");
    try {
      SettingsTarget.read(Files.write(file, input.toArray()));
    } finally {
      Files.delete(file);
    }
  }

  private static void nmea(Bytes input) throws BadInputException, IOException {
    ReceiverTarget.nmea(Seeds.text(input));
    log(new NmeaLog(), input, List.of());
  }

  private static void log(LogFormat format, Bytes input, List<InputFile> dbc)
      throws BadInputException, IOException {
    Seeds.text(input).lines().forEach(format::recognises);
    try (RowWriter rows =
        RowWriter.open(Format.JSONL, OutputStream.nullOutputStream(), format.columns())) {
      format.read(file(input), dbc, rows);
    }
  }

  private static void map(Bytes input) throws BadInputException {
    RoadMap map = RoadMap.read(file(input));
    map.strips();
    for (int x = 0; x < 100; x += 7) {
      for (LaneHit hit : map.locate(new MapPoint(x, -1))) {
        require(Double.isFinite(hit.s() + hit.t()), () -> hit + " is nowhere");
        map.next(hit.id());
      }
    }
    map.geoReference().toPosition(new MapPoint(1, 1)).ifPresent(map.geoReference()::toMap);
  }
}
