package org.wayguard.trafficfiles;

import org.wayguard.api.data.MalformedException;
import org.wayguard.tables.InputFile;

/** What can be wrong in a capture, in the same words for pcap and pcapng. */
final class CaptureFaults {
  private CaptureFaults() {}

  static MalformedException frame(String field, String problem) {
    return new MalformedException("capture", field, problem);
  }

  static MalformedException tooLong(long length) {
    return frame(
        "capturedLength", length + " bytes are over the limit of " + TrafficFile.MAX_FRAME);
  }

  /** Warns of an early end, unless a cut in its gzip data has already explained it. */
  static void warnCut(InputFile file, long frames) {
    if (!file.cutShort()) {
      file.warn("the capture is cut off " + place(frames) + "; every whole frame was read");
    }
  }

  static void warnDamaged(InputFile file, long frames, String cause) {
    file.warn(
        "the capture is damaged %s (%s); the rest cannot be read".formatted(place(frames), cause));
  }

  private static String place(long frames) {
    return frames == 0 ? "before its first frame ends" : "after frame " + frames;
  }
}
