package org.wayguard.fuzz;

import static org.wayguard.fuzz.Target.file;
import static org.wayguard.fuzz.Target.require;
import static org.wayguard.fuzz.Target.same;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
import org.wayguard.gnss.NmeaLog;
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
  private static final int HEAD = 2048;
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
            input -> log(new NmeaLog(), input, List.of()),
            () ->
                Seeds.join(
                    Seeds.own(Seeds.WRITTEN, "*.nmea"),
                    Seeds.heads(HEAD, Seeds.reference("gnss", "*.nmea.gz")))),
        new Target("opendrive", FileTargets::map, FileTargets::maps),
        new Target(
            "geojson",
            input -> GeoJsonTarget.read(Seeds.text(input)),
            () -> Seeds.own(Seeds.WRITTEN, "*.geojson")));
  }

  private static void traffic(Bytes input) throws BadInputException, IOException {
    TrafficFile traffic = TrafficFile.open(file(input));
    for (Optional<Arrival> next = traffic.next(); next.isPresent(); next = traffic.next()) {
      if (next.get() instanceof Frame frame) {
        Bytes capture = written(List.of(RecordingFormat.received(frame)), Optional.empty());
        same(
            frame.bytes(),
            () -> ((Frame) TrafficFile.open(file(capture)).next().orElseThrow()).bytes());
      }
    }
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
        Seeds.heads(HEAD / 4, Seeds.reference("traces", "*.csv.gz")),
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
        Seeds.own("bundles/dbc/src/test/resources", "*.dbc"),
        Seeds.heads(2 * HEAD, Seeds.reference("can", "*.dbc")));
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

  private static List<Bytes> maps() throws BadInputException, IOException {
    return Seeds.join(
        Seeds.own(Seeds.WRITTEN, "*.xodr"), Seeds.reference("opendrive", "{velo,two}*.xodr"));
  }
}
