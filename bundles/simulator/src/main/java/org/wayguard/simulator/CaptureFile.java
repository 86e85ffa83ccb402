package org.wayguard.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.live.Note;
import org.wayguard.api.network.Frame;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.trafficfiles.CapturedPacket;
import org.wayguard.trafficfiles.PcapngWriter;
import org.wayguard.trafficfiles.RecordingFormat;

/** Drives as the recording that the ego's station would have made. */
final class CaptureFile implements DriveFile {
  private final PcapngWriter packets;
  private final String name;

  /** {@code name} says in the file what was played. */
  CaptureFile(OutputStream out, String name) throws IOException {
    this.name = name;
    packets = new PcapngWriter(out, Optional.of(RecordingFormat.COMMENT));
  }

  @Override
  public void write(Drive drive) throws IOException {
    // Each drive is a run of its own, which a replay begins with no tracks.
    Instant start = drive.arrivals().get(0).time();
    Map<String, String> run =
        Map.of("station", "simulator", "run", name + " at " + start, "part", "1");
    write(RecordingFormat.note(new Note(start, RecordingFormat.FILE, new TreeMap<>(run))));
    for (Arrival arrival : drive.arrivals()) {
      if (arrival instanceof EgoState state) {
        write(RecordingFormat.ego(state.time(), state));
      } else {
        packets.write(RecordingFormat.received((Frame) arrival));
      }
    }
  }

  private void write(List<CapturedPacket> parts) throws IOException {
    for (CapturedPacket packet : parts) {
      packets.write(packet);
    }
  }

  @Override
  public void close() throws IOException {
    packets.flush();
  }
}
