package org.wayguard.replay;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Note;
import org.wayguard.api.settings.Settings;
import org.wayguard.tables.InputFile;

/** Puts the settings of a recording in force, below those of {@code --set}. */
final class RecordedSettings {
  private final Settings settings;

  /** What was set before any recording had its say: by the installation, or with {@code --set}. */
  private final Set<String> local;

  private boolean adopted;

  RecordedSettings(Settings settings) {
    this.settings = settings;
    local = Set.copyOf(settings.changed().keySet());
  }

  /** What the station had at its default is put there too, whatever this installation says. */
  void adopt(Note note, InputFile file) throws BadInputException {
    Map<String, String> values = new HashMap<>(note.details());
    if (!values.keySet().containsAll(local)) {
      settings.all().stream()
          .filter(setting -> local.contains(setting.name()))
          .forEach(setting -> values.putIfAbsent(setting.name(), setting.defaultValue()));
    }
    try {
      settings.adopt(values);
      adopted = true;
    } catch (BadInputException e) {
      throw file.fault(
          "a recorded setting is refused: " + e.getMessage() + "; replace it with --set");
    }
  }

  void forget() throws BadInputException {
    if (adopted) {
      settings.adopt(Map.of());
      adopted = false;
    }
  }
}
