package org.wayguard.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayguard.mqtt.Bench.until;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.Settings;
import org.wayguard.testsupport.Mosquitto;
import org.wayguard.testsupport.MqttPeer;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

class LoginTest {
  @TempDir static Path folder;

  @BeforeAll
  static void makeCertificates() {
    String key = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes";
    for (String name : List.of("ca", "other")) {
      openssl(
          "req -x509 "
              + key
              + " -subj /CN=%s -keyout %s.key -out %s.pem".formatted(name, name, name));
    }
    String issued = " -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE";
    openssl(
        "req -x509 "
            + key
            + issued
            + " -subj /CN=broker -addext subjectAltName=IP:127.0.0.1 -keyout broker.key -out broker.pem");
    openssl("req -x509 " + key + issued + " -subj /CN=car -keyout car.key -out car.pem");
    openssl(
        "req -x509 -newkey rsa:2048 -nodes"
            + issued
            + " -subj /CN=rsa -keyout rsa.key -out rsa.pem");
    openssl("pkey -in car.key -traditional -out car-old.key");
    openssl("pkey -in rsa.key -traditional -out rsa-old.key");
    openssl("pkey -in car.key -aes128 -passout pass:word -out locked.key");
    openssl("x509 -in ca.pem -outform DER -out ca.der");
  }

  @Test
  void aWrongPasswordIsNamedAndNeverShownAndACorrectedFileIsReadAgain() throws Exception {
    Path users = folder.resolve("users");
    Run.of(
            Prerequisite.tool("mosquitto_passwd"),
            "-c",
            "-b",
            users.toString(),
            "car",
            "open sesame")
        .lines();
    try (Mosquitto broker =
            new Mosquitto(folder, "allow_anonymous false", "password_file " + users);
        Bench bench =
            Bench.ready(
                folder, Map.of("url", broker.url(), "user", "car", "password", "shut sesame"))) {
      assertThat(bench.log()).containsOnlyOnce("refused the user name or password");

      bench.bus.configure(
          Bench.settings(Map.of("url", broker.url(), "user", "car", "passwordFile", "secret")));
      until(() -> bench.status("/fault").asText().startsWith("mqtt.passwordFile: " + folder));
      Files.writeString(folder.resolve("secret"), "\ufeffopen sesame\r\n");

      until(bench.bus::connected);
      assertThat(bench.log() + bench.status("")).doesNotContain("sesame");
    }
  }

  @Test
  void tlsNeedsTheRightAuthority() throws Exception {
    try (Mosquitto broker = tlsBroker("broker", false);
        Bench bench = Bench.ready(folder, Map.of("url", url(broker), "caFile", "other.pem"))) {
      assertThat(bench.log()).contains("is not from a trusted authority; check mqtt.caFile");

      bench.bus.configure(Bench.settings(Map.of("url", url(broker), "caFile", "ca.pem")));
      bench.awaitSubscribed("in/#");
      new MqttPeer(broker.url(), "--cafile", folder.resolve("ca.pem").toString())
          .publish("in/a", "private");

      assertThat(bench.awaitDelivered(1)).containsExactly("private");
    }
  }

  @Test
  void aCertificateForAnotherHostPassesOnlyOnRequest() throws Exception {
    try (Mosquitto broker = tlsBroker("car", false);
        Bench bench = Bench.ready(folder, Map.of("url", url(broker), "caFile", "ca.pem"))) {
      assertThat(bench.log()).contains("is not valid for this host");

      bench.bus.configure(
          Bench.settings(Map.of("url", url(broker), "caFile", "ca.pem", "verifyHostName", false)));

      until(bench.bus::connected);
    }
  }

  @Test
  void aClientCertificateIsAskedForAndTakenWithEveryFormOfKey() throws Exception {
    try (Mosquitto broker = tlsBroker("broker", true)) {
      try (Bench bench = Bench.ready(folder, Map.of("url", url(broker), "caFile", "ca.pem"))) {
        assertThat(bench.log()).contains("mqtt.certificateFile");
      }
      for (String key : List.of("car.key", "car-old.key", "rsa-old.key")) {
        try (Bench bench =
            Bench.ready(
                folder,
                Map.of(
                    "url",
                    url(broker),
                    "caFile",
                    "ca.pem",
                    "certificateFile",
                    key.substring(0, 3) + ".pem",
                    "keyFile",
                    key))) {
          assertThat(bench.bus.connected()).as(bench::log).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          url=127.0.0.1:1                                        | takes tcp://HOST:PORT
          url=tcp://127.0.0.1:70000                              | a port from 1 to 65535
          url=tcp://car:sesame@127.0.0.1                         | takes no user or password
          url=tcp://127.0.0.1/?password=sesame                   | takes tcp://HOST:PORT
          password=sesame                                        | needs mqtt.user
          user=car password=sesame passwordFile=./ca.pem         | not both
          url=tcp://127.0.0.1 caFile=./ca.pem                    | must start with ssl://
          url=ssl://127.0.0.1 caFile=./missing.pem               | missing.pem
          url=ssl://127.0.0.1 caFile=./ca.key                    | BEGIN CERTIFICATE
          url=ssl://127.0.0.1 caFile=./ca.der                    | ca.der
          url=ssl://127.0.0.1 keyFile=./car.key                  | needs mqtt.certificateFile
          url=ssl://127.0.0.1 certificateFile=./car.pem          | BEGIN PRIVATE KEY
          url=ssl://[::1] certificateFile=./car.pem keyFile=./locked.key  | is encrypted
          url=ssl://[::1] certificateFile=./car.pem keyFile=./rsa.key     | holds no EC key
          stationId=a/b                                          | mqtt.stationId takes
          """)
  void theRuleRefuses(String assignments, String message) throws BadInputException {
    Map<String, String> values =
        Settings.assignments(List.of(assignments.replace("=./", "=" + folder + "/").split(" ")));

    assertThatThrownBy(() -> new MqttRule().check(values))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("sesame");
  }

  @Test
  void aFileThatIsNotInTheHomeEitherEndsTheStart() throws IOException {
    try (Mosquitto broker = new Mosquitto(folder);
        Bench bench = new Bench(folder, Map.of("url", url(broker), "caFile", "nowhere.pem"))) {
      assertThatThrownBy(bench.bus::awaitReady)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("mqtt.caFile: " + folder.resolve("nowhere.pem"));
    }
  }

  private static String url(Mosquitto broker) {
    return "ssl://127.0.0.1:" + broker.port();
  }

  private static Mosquitto tlsBroker(String name, boolean asksForCertificate) throws IOException {
    return new Mosquitto(
        folder,
        "cafile " + folder.resolve("ca.pem"),
        "certfile " + folder.resolve(name + ".pem"),
        "keyfile " + folder.resolve(name + ".key"),
        "require_certificate " + asksForCertificate);
  }

  private static void openssl(String arguments) {
    ProcessBuilder program = new ProcessBuilder(Prerequisite.tool("openssl"));
    program.command().addAll(List.of(arguments.split(" ")));
    Run.of(program.directory(folder.toFile()), new byte[0]).lines();
  }
}
