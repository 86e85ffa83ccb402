package org.wayguard.recorder;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wayguard.api.live.Note;
import org.wayguard.recorder.Entry.Missing;
import org.wayguard.trafficfiles.RecordingFormat;

/** What is missing since the last record, until a note has told of it. */
final class Gap {
  private Missing open = Missing.NONE;
  private Missing lost = Missing.NONE;
  private String cause = "";

  /** What the user chose not to record leaves a gap too, but is no loss. */
  void add(Missing count, String why, boolean unwanted) {
    if (open.total() == 0) {
      cause = why;
    }
    open = open.plus(count);
    lost = unwanted ? lost.plus(count) : lost;
  }

  Optional<Note> note(Instant now) {
    Map<String, String> details =
        Map.of(
            "frames",
            Long.toString(open.frames()),
            "others",
            Long.toString(open.others()),
            "cause",
            cause);
    return open.total() == 0
        ? Optional.empty()
        : Optional.of(new Note(now, RecordingFormat.GAP, new TreeMap<>(details)));
  }

  void noted() {
    open = Missing.NONE;
  }

  /** Since the station started. */
  Missing lost() {
    return lost;
  }
}
