package org.wayguard.trafficfiles;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Unreadable;
import org.wayguard.tables.InputFile;

/** What a replay needs of a station's recording: received frames, ego states and notes. */
final class RecordedArrivals implements TrafficFile {
  private static final Pattern TITLE =
      Pattern.compile(Pattern.quote(RecordingFormat.TITLE) + "(\\d{1,9})");

  /** Bytes of one note; a longer one counts as damaged. */
  private static final int MAX_TEXT = 4 << 20;

  private final InputFile file;
  private final PcapngReader packets;
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private Optional<String> checkedComment = Optional.empty();
  private boolean ownSection;
  private boolean damageSeen;

  private RecordedArrivals(InputFile file, PcapngReader packets) {
    this.file = file;
    this.packets = packets;
  }

  /** A recording, or else any other capture. */
  static TrafficFile open(InputFile file) throws BadInputException {
    PcapngReader packets = PcapngReader.open(file);
    RecordedArrivals recording = new RecordedArrivals(file, packets);
    return recording.inOwnSection() ? recording : new PcapngFrames(packets);
  }

  @Override
  public boolean isRecording() {
    return true;
  }

  @Override
  public Optional<Arrival> next() throws BadInputException {
    try {
      for (Optional<CapturedPacket> next = packets.next();
          next.isPresent();
          next = packets.next()) {
        Optional<Arrival> arrival = read(next.get());
        if (arrival.isPresent()) {
          return arrival;
        }
      }
      return Optional.empty();
    } catch (MalformedException e) {
      return Optional.of(new Unreadable(packets.time(), Malformation.of(e)));
    }
  }

  private Optional<Arrival> read(CapturedPacket packet) throws BadInputException {
    Optional<String> name = packet.source().name();
    if (!inOwnSection() || name.equals(Optional.of(RecordingFormat.RECEIVED))) {
      return Optional.of(packet.toFrame());
    }
    boolean ego = name.equals(RecordingFormat.EGO.name());
    if (!ego && !name.equals(RecordingFormat.NOTES.name())) {
      return Optional.empty();
    }
    if (text.size() < MAX_TEXT) {
      text.writeBytes(ExportedPdu.payload(packet.bytes()).toArray());
    }
    if (packet.comment().equals(ExportedPdu.CONTINUED)) {
      return Optional.empty();
    }
    String json = text.toString(StandardCharsets.UTF_8);
    text.reset();
    try {
      return Optional.of(ego ? EgoJson.read(json) : RecordingFormat.readNote(packet.time(), json));
    } catch (RuntimeException e) {
      if (!damageSeen) {
        file.warn(
            "%s at %s is damaged; such are passed over, so verdicts can differ from the live ones"
                .formatted(ego ? "an ego state" : "a note", packet.time()));
      }
      damageSeen = true;
      return Optional.empty();
    }
  }

  /** Files can be joined with {@code cat}, so each section says for itself what it is. */
  private boolean inOwnSection() throws BadInputException {
    if (!packets.comment().equals(checkedComment)) {
      checkedComment = packets.comment();
      text.reset();
      Matcher title = TITLE.matcher(checkedComment.orElse(""));
      ownSection = title.lookingAt();
      if (ownSection && Integer.parseInt(title.group(1)) > RecordingFormat.VERSION) {
        throw file.fault(
            "this recording has format %s, and this Wayguard knows only up to %d; use a newer one"
                .formatted(title.group(1), RecordingFormat.VERSION));
      }
    }
    return ownSection;
  }
}
