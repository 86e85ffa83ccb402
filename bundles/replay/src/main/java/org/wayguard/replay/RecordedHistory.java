package org.wayguard.replay;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.live.Note;
import org.wayguard.tables.Values;
import org.wayguard.trafficfiles.RecordingFormat;

/**
 * Follows the notes of recordings, and tells of all that can make a verdict differ from the live
 * one.
 */
final class RecordedHistory {
  private static final int MAX_NOTES = 20;
  private static final String MAY_DIFFER = "verdicts there can differ from the live ones";

  private final Setup setup;
  private final Set<String> notes = new LinkedHashSet<>();
  private long notesLeftOut;
  private String run = "";
  private long part;
  private Optional<Map<String, String>> settings = Optional.empty();
  private boolean anyRecording;
  private boolean located;

  RecordedHistory(Setup setup) {
    this.setup = setup;
  }

  /** Whether the file that starts with this note goes on with the run before it. */
  boolean continues(Note start, String file) {
    String itsRun = detail(start, "station") + " " + detail(start, "run");
    long itsPart = number(start, "part");
    boolean continues = itsRun.equals(run) && itsPart > part;
    long missing = itsPart - 1 - (continues ? part : 0);
    if (missing > 0) {
      note(
          "%s: %s of its run %s missing before it; %s."
              .formatted(
                  file, Words.count(missing, "file"), missing == 1 ? "is" : "are", MAY_DIFFER));
    }
    if (!continues) {
      settings = Optional.empty();
    }
    run = itsRun;
    part = itsPart;
    anyRecording = true;
    return continues;
  }

  /** A recording whose first notes another program has cut off. */
  void headless(String file) {
    run = "";
    anyRecording = true;
    note(file + ": its start, with the settings, is missing; " + MAY_DIFFER + ".");
  }

  void add(Note note, long frame) {
    String place = frame == 0 ? "Before the first frame" : "After frame " + frame;
    switch (note.kind()) {
      case Note.SETTINGS -> settingsChanged(note.details(), place);
      case Note.BUNDLE ->
          note(
              "%s the station changed to %s %s (%s); the replay does not swap bundles."
                  .formatted(
                      place, detail(note, "name"), detail(note, "version"), detail(note, "cause")));
      case RecordingFormat.BUNDLES -> note.details().forEach(this::compare);
      case RecordingFormat.GAP ->
          note(
              "%s the recording has a gap of %s and %s (%s); %s."
                  .formatted(
                      place,
                      Words.count(number(note, "frames"), "received frame"),
                      Words.count(number(note, "others"), "other record"),
                      detail(note, "cause"),
                      MAY_DIFFER));
      default -> {}
    }
  }

  /** Is asked for each recorded ego state; {@code --ego} takes their place. */
  boolean takesEgoState() {
    if (setup.ego().isPresent()) {
      note("--ego takes the place of the recorded ego states.");
    }
    located |= setup.ego().isEmpty();
    return setup.ego().isEmpty();
  }

  boolean anyRecording() {
    return anyRecording;
  }

  boolean located() {
    return located;
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (notesLeftOut > 0) {
      all.add("Not shown: " + Words.count(notesLeftOut, "further note") + " on the recordings.");
    }
    return all;
  }

  private void settingsChanged(Map<String, String> now, String place) {
    Map<String, String> before = settings.orElse(now);
    String changes =
        Stream.concat(before.keySet().stream(), now.keySet().stream())
            .distinct()
            .sorted()
            .filter(name -> !Objects.equals(before.get(name), now.get(name)))
            .map(
                name ->
                    now.containsKey(name)
                        ? name + "=" + brief(now.get(name))
                        : name + " to its default")
            .collect(Collectors.joining(", "));
    if (!changes.isEmpty()) {
      note(place + " the station's settings changed: " + changes + ".");
    }
    settings = Optional.of(now);
  }

  private void compare(String bundle, String version) {
    String here = setup.versions().getOrDefault(bundle, "none");
    if (!here.equals(version)) {
      note("The station ran %s %s, and the replay has %s.".formatted(bundle, version, here));
    }
  }

  private void note(String text) {
    String line = Values.printable(text);
    if (notes.size() < MAX_NOTES) {
      notes.add(line);
    } else if (!notes.contains(line)) {
      notesLeftOut++;
    }
  }

  private static String brief(@Nullable String value) {
    return value != null && value.length() > 60
        ? value.substring(0, 57) + "..."
        : String.valueOf(value);
  }

  private static String detail(Note note, String name) {
    return note.details().getOrDefault(name, "?");
  }

  private static long number(Note note, String name) {
    String text = detail(note, name);
    return text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
  }
}
