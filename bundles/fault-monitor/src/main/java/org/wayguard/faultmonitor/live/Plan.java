package org.wayguard.faultmonitor.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.dbc.Dbc;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.baseline.ModelFile;
import org.wayguard.faultmonitor.recording.SurfaceMap;
import org.wayguard.tables.SettingFile;

/** The settings whose change needs files to be read and the source to be opened anew. */
record Plan(
    String model, String source, String dbc, String areas, List<String> channels, double settle) {
  static final String MQTT = "mqtt";

  private static final Pattern SOURCE = Pattern.compile(MQTT + "|(folder|can):[^\\x00]+");

  /** What the files hold. */
  record Loaded(Model model, Optional<SurfaceMap> areas, Optional<CanLayout> layout) {}

  static Plan of(VibrationSettings settings) {
    return new Plan(
        settings.model(),
        settings.source(),
        settings.dbc(),
        settings.areas(),
        Stream.of(settings.channels()).map(String::strip).filter(name -> !name.isEmpty()).toList(),
        settings.settle());
  }

  void checkForm() throws BadInputException {
    if (!SOURCE.matcher(source).matches()) {
      throw new BadInputException(
          "vibration.source takes mqtt, folder:PATH or can:ADDRESS, not '" + source + "'");
    } else if (address("can").isPresent() && dbc.isEmpty()) {
      throw new BadInputException("vibration.source: CAN needs a file in vibration.dbc");
    }
  }

  /** What follows the colon, if the source is of this kind. */
  Optional<String> address(String kind) {
    return source.startsWith(kind + ":")
        ? Optional.of(source.substring(kind.length() + 1))
        : Optional.empty();
  }

  Stream<SettingFile> files(Optional<Path> home) {
    return Stream.of(file("model", model, home), file("dbc", dbc, home), file("areas", areas, home))
        .filter(file -> !file.name().isEmpty());
  }

  /** It changes when a file does, so that a model that is trained anew takes effect. */
  List<String> versions(Optional<Path> home) {
    return files(home).map(SettingFile::version).toList();
  }

  Loaded load(Optional<Path> home) throws BadInputException {
    checkForm();
    Model read = file("model", model, home).read(warning -> {}, ModelFile::read);
    return new Loaded(
        read,
        areas.isEmpty()
            ? Optional.empty()
            : Optional.of(file("areas", areas, home).read(warning -> {}, SurfaceMap::read)),
        address("can").isEmpty()
            ? Optional.empty()
            : Optional.of(
                file("dbc", dbc, home)
                    .read(
                        warning -> {},
                        file -> new CanLayout(Dbc.read(file), read.analysis().channels()))));
  }

  private static SettingFile file(String key, String name, Optional<Path> home) {
    return new SettingFile(VibrationSettings.PID + "." + key, name, home);
  }
}
