package org.wayguard.trafficfiles;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Note;
import org.wayguard.api.network.Frame;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.tables.InputFile;

/** Recorded traffic of any kind, read one frame or row at a time. */
@ProviderType
public interface TrafficFile {
  /** The longest frame that is read, in bytes. */
  int MAX_FRAME = 65_535;

  /**
   * Recognises the kind by content, and reads the header. Warnings go where the file's own go, and
   * the caller closes the file.
   */
  static TrafficFile open(InputFile file) throws BadInputException {
    Bytes head = file.peek(4);
    long magic = head.unsigned(0, head.length());
    if (magic == Pcapng.SECTION_HEADER) {
      return RecordedArrivals.open(file);
    } else if (PcapFrames.isMagic((int) magic)) {
      return new PcapFrames(file);
    } else if (file.lines(0).binary()) {
      throw file.fault("is not a pcap or pcapng capture, and not a mobility trace (CSV)");
    }
    // Enough to tell the text formats apart in any encoding of ASCII.
    String start =
        new String(file.peek(InputFile.MAX_PEEK).toArray(), StandardCharsets.ISO_8859_1)
            .replaceAll("[^!-~]", "");
    if (start.startsWith("<")) {
      return new FloatingCarData(file);
    } else if (start.startsWith("{") || start.contains("\"rcvTime\":")) {
      return new VeremiJson(file);
    } else if (start.toLowerCase(Locale.ROOT).contains("rcvtime")) {
      return new VeremiTable(file);
    }
    return new MobilityTrace(file);
  }

  /**
   * The next {@link Frame}, {@link TraceRow} or {@link Unreadable}; of a recording also an {@link
   * EgoState} or a {@link Note}. A capture that is cut off or damaged ends there, with a warning.
   *
   * @throws BadInputException if the file cannot be read on, or is ambiguous
   */
  Optional<Arrival> next() throws BadInputException;

  /** Whether a station recorded it itself, in the {@link RecordingFormat}. */
  default boolean isRecording() {
    return false;
  }
}
