package org.wayguard.recorder;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wayguard.api.live.Note;
import org.wayguard.trafficfiles.RecordingFormat;

/** What each file starts with, so that it can be replayed without those before it. */
final class Preamble {
  private final long station;
  private final String run;
  private final SortedMap<String, String> bundles;
  private SortedMap<String, String> settings;

  /** For one start of a station, with the settings and the bundles' versions at that start. */
  Preamble(long station, String run, Map<String, String> settings, Map<String, String> bundles) {
    this.station = station;
    this.run = run;
    this.settings = new TreeMap<>(settings);
    this.bundles = new TreeMap<>(bundles);
  }

  void follow(Note note) {
    String name = note.details().get("name");
    String version = note.details().get("version");
    if (note.kind().equals(Note.SETTINGS)) {
      settings = note.details();
    } else if (note.kind().equals(Note.BUNDLE) && name != null && version != null) {
      bundles.put(name, version);
    }
  }

  List<Note> notes(Instant now, long part) {
    Map<String, String> file =
        Map.of("station", Long.toString(station), "run", run, "part", Long.toString(part));
    return List.of(
        new Note(now, RecordingFormat.FILE, new TreeMap<>(file)),
        new Note(now, Note.SETTINGS, settings),
        new Note(now, RecordingFormat.BUNDLES, bundles));
  }
}
