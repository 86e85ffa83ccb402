package org.wayguard.mqtt;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.SettingFile;

/** The settings that say which broker to use and how to get in. Files are read on each use. */
final class Access {
  private static final int MAX_PASSWORD_FILE = 16_384;
  private static final List<String> TLS_FILES = List.of("caFile", "certificateFile", "keyFile");

  private final Map<String, String> values;
  private final Optional<Path> home;

  /**
   * Takes the settings by key.
   *
   * @param home without one, a file that could only be in the home is passed over
   */
  Access(Map<String, String> values, Optional<Path> home) {
    this.values = values;
    this.home = home;
  }

  /** The text of those settings that this class reads. */
  static Map<String, String> values(MqttSettings settings) {
    return Map.of(
        "url", settings.url(),
        "user", settings.user(),
        "password", settings.password(),
        "passwordFile", settings.passwordFile(),
        "caFile", settings.caFile(),
        "certificateFile", settings.certificateFile(),
        "keyFile", settings.keyFile(),
        "verifyHostName", String.valueOf(settings.verifyHostName()));
  }

  /** Absent for the embedded broker. */
  Optional<BrokerUrl> url() throws BadInputException {
    return isSet("url") ? Optional.of(BrokerUrl.parse(text("url"))) : Optional.empty();
  }

  Optional<String> user() {
    return Optional.of(text("user")).filter(user -> !user.isEmpty());
  }

  Optional<String> password() throws BadInputException {
    if (isSet("password") && isSet("passwordFile")) {
      throw new BadInputException("set mqtt.password or mqtt.passwordFile, not both");
    }
    requireFor("password", "user");
    requireFor("passwordFile", "user");
    Optional<SettingFile> file = file("passwordFile");
    if (file.isEmpty()) {
      return Optional.of(text("password")).filter(password -> !password.isEmpty());
    }
    List<String> lines = file.get().text(MAX_PASSWORD_FILE).lines().toList();
    if (lines.isEmpty() || lines.get(0).isEmpty()) {
      throw file.get().fault("its first line, which should be the password, is empty");
    }
    return Optional.of(lines.get(0));
  }

  /** Absent for plain TCP. */
  Optional<Tls> tls() throws BadInputException {
    if (url().filter(BrokerUrl::tls).isEmpty()) {
      for (String key : TLS_FILES) {
        if (isSet(key)) {
          throw new BadInputException(
              "mqtt." + key + " is for TLS, so mqtt.url must start with ssl://");
        }
      }
      return Optional.empty();
    }
    requireFor("keyFile", "certificateFile");
    return Optional.of(
        new Tls(
            file("caFile"),
            file("certificateFile"),
            file(isSet("keyFile") ? "keyFile" : "certificateFile"),
            !text("verifyHostName").equalsIgnoreCase("false")));
  }

  private void requireFor(String key, String needed) throws BadInputException {
    if (isSet(key) && !isSet(needed)) {
      throw new BadInputException("mqtt." + key + " needs mqtt." + needed + " as well");
    }
  }

  private Optional<SettingFile> file(String key) {
    return Optional.of(new SettingFile("mqtt." + key, text(key), home))
        .filter(file -> isSet(key) && file.findable());
  }

  private boolean isSet(String key) {
    return !text(key).isEmpty();
  }

  private String text(String key) {
    return values.getOrDefault(key, "");
  }
}
