package org.wayguard.trafficfiles;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Note;
import org.wayguard.api.network.Frame;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.EgoState;

/** A station's recording as pcapng packets; docs/recordings.md has the layout. */
public final class RecordingFormat {
  /** It goes up when an older program would replay a file wrongly, and not for mere additions. */
  static final int VERSION = 1;

  static final String TITLE = "Wayguard recording, format ";

  /** The comment of the section, by which a recording is known. */
  public static final String COMMENT = TITLE + VERSION;

  /** The first note of a file: its {@code station}, {@code run} and {@code part}, from 1. */
  public static final String FILE = "file";

  /** A note with the version of each deciding bundle, by symbolic name. */
  public static final String BUNDLES = "bundles";

  /**
   * A note of how many received {@code frames} and {@code others} are missing, and the {@code
   * cause}.
   */
  public static final String GAP = "gap";

  static final String RECEIVED = "received";
  static final CaptureInterface EGO = CaptureInterface.named("ego", ExportedPdu.LINK_TYPE);
  static final CaptureInterface NOTES = CaptureInterface.named("notes", ExportedPdu.LINK_TYPE);
  private static final CaptureInterface GNSS =
      CaptureInterface.named("gnss", ExportedPdu.LINK_TYPE);

  private static final int LINKTYPE_CAN_SOCKETCAN = 227;
  private static final int CAN_EFF_FLAG = 0x8000_0000;
  private static final int CANFD_FDF = 0x04;

  private RecordingFormat() {}

  public static CapturedPacket received(Frame frame) {
    return packet(RECEIVED, frame);
  }

  public static CapturedPacket sent(Frame frame) {
    return packet("sent", frame);
  }

  /** Linux's {@code can_frame} or {@code canfd_frame}, with the id in network byte order. */
  public static CapturedPacket can(String bus, CanFrame frame) {
    int length = frame.data().length();
    ByteBuffer bytes = ByteBuffer.allocate(8 + Math.max(length, frame.flexibleDataRate() ? 64 : 8));
    bytes.putInt(frame.id() | (frame.extended() ? CAN_EFF_FLAG : 0));
    bytes.put((byte) length).put((byte) (frame.flexibleDataRate() ? CANFD_FDF : 0));
    bytes.putShort((short) 0).put(frame.data().asBuffer());
    return CapturedPacket.of(
        CaptureInterface.named("can:" + bus, LINKTYPE_CAN_SOCKETCAN),
        frame.time(),
        Bytes.of(bytes.array()));
  }

  public static List<CapturedPacket> gnss(Instant time, String line) {
    return ExportedPdu.packets(GNSS, time, line);
  }

  /** The packet has the time at which the station saw the state, which holds its own time too. */
  public static List<CapturedPacket> ego(Instant seen, EgoState state) {
    return ExportedPdu.packets(EGO, seen, EgoJson.write(state));
  }

  public static List<CapturedPacket> note(Note note) {
    return ExportedPdu.packets(
        NOTES,
        note.time(),
        ExactJson.write(Fields.of("kind", note.kind()).and("details", note.details())));
  }

  static Note readNote(Instant time, String text) {
    ExactJson note = ExactJson.read(text);
    return new Note(time, note.text("kind"), note.object("details").orElseThrow().texts());
  }

  private static CapturedPacket packet(String name, Frame frame) {
    return CapturedPacket.of(
        CaptureInterface.named(name, frame.linkType()), frame.time(), frame.bytes());
  }
}
