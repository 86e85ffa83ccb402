package org.wayguard.faultmonitor.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.dbc.Dbc;
import org.wayguard.faultmonitor.baseline.Model;
import org.wayguard.faultmonitor.baseline.ModelFile;
import org.wayguard.faultmonitor.recording.SurfaceMap;
import org.wayguard.tables.InputFile;

/** The settings whose change needs files to be read and the source to be opened anew. */
record Plan(
    String model, String source, String dbc, String areas, List<String> channels, double settle) {
  static final String MQTT = "mqtt";

  private static final Pattern SOURCE = Pattern.compile(MQTT + "|(folder|can):[^\\x00]+");

  /** What the files hold. */
  record Loaded(Model model, Optional<SurfaceMap> areas, Optional<CanLayout> layout) {}

  private interface Parser<T> {
    T read(InputFile file) throws BadInputException;
  }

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
    } else if (files().anyMatch(file -> file.indexOf(0) >= 0)) {
      throw new BadInputException("vibration: a file's name holds a NUL character");
    }
  }

  /** What follows the colon, if the source is of this kind. */
  Optional<String> address(String kind) {
    return source.startsWith(kind + ":")
        ? Optional.of(source.substring(kind.length() + 1))
        : Optional.empty();
  }

  Stream<String> files() {
    return Stream.of(model, dbc, areas).filter(file -> !file.isEmpty());
  }

  /** When each file last changed, so that a model that is trained anew takes effect. */
  List<Long> dates(Optional<Path> home) {
    return files().map(file -> Home.locate(Path.of(file), home).toFile().lastModified()).toList();
  }

  Loaded load(Optional<Path> home) throws BadInputException {
    checkForm();
    Model read = read("model", model, home, ModelFile::read);
    return new Loaded(
        read,
        areas.isEmpty()
            ? Optional.empty()
            : Optional.of(read("areas", areas, home, SurfaceMap::read)),
        address("can").isEmpty()
            ? Optional.empty()
            : Optional.of(
                read(
                    "dbc",
                    dbc,
                    home,
                    file -> new CanLayout(Dbc.read(file), read.analysis().channels()))));
  }

  private static <T> T read(String key, String path, Optional<Path> home, Parser<T> parser)
      throws BadInputException {
    Path located = Home.locate(Path.of(path), home);
    // Opening a pipe could wait for ever.
    if (Files.exists(located) && !Files.isRegularFile(located)) {
      throw new BadInputException("vibration." + key + ": " + located + ": is not a plain file");
    }
    try (InputFile file = InputFile.open(located, warning -> {})) {
      return parser.read(file);
    } catch (BadInputException e) {
      throw new BadInputException("vibration." + key + ": " + e.getMessage(), e);
    }
  }
}
