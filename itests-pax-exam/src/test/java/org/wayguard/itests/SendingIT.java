package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Namespaces;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/**
 * Three vehicles in a row of network namespaces, where the two at the ends cannot hear each other.
 */
class SendingIT {
  private static final String AIR = "air";

  @TempDir Path folder;
  private Path pki;
  private Namespaces network;

  private RunningStation vehicle(String name, double latitude, String tickets) throws IOException {
    return new RunningStation(
        network.prefix(name),
        folder.resolve(name),
        "--feature",
        "vehicle",
        "--trust",
        pki,
        "--set",
        "link.ethernet.interface=" + AIR,
        "--set",
        "link.ethernet.transmit=true",
        "--set",
        "gnss.source=fixed:" + latitude + ",8.62",
        "--set",
        "messaging.tickets=" + tickets);
  }

  /** Runs one of Mosquitto's clients against a station's own broker, until it has one message. */
  private JsonNode mqtt(RunningStation station, String client, String... arguments) {
    Stream<String> common =
        Stream.of(
            Prerequisite.tool(client),
            "-V",
            "311",
            "-h",
            "127.0.0.1",
            "-p",
            station.ready("mqtt").replaceFirst(".*:", ""),
            "-W",
            Long.toString(RunningStation.PATIENCE.toSeconds()));
    ProcessBuilder program =
        network.command(
            station.home.getFileName().toString(),
            Stream.concat(common, Stream.of(arguments)).toArray(String[]::new));
    return Wayguard.json(Run.of(program, new byte[0]).lines().get(0));
  }

  private static String topic(RunningStation station, String end) {
    return "wayguard/station/" + station.ready("station") + "/" + end;
  }

  private JsonNode next(RunningStation station, String stream) {
    return mqtt(station, "mosquitto_sub", "-C", "1", "-t", topic(station, "out/" + stream));
  }

  private static JsonNode messaging(RunningStation station) {
    return station.status().get("messaging");
  }

  private static List<String> dissect(Path capture, String filter, String... fields) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Prerequisite.tool("tshark"),
                "-n",
                "-r",
                capture.toString(),
                "-Y",
                filter,
                "-T",
                "fields",
                "-E",
                "occurrence=f"));
    Stream.of(fields).forEach(field -> command.addAll(List.of("-e", field)));
    return Run.of(command.toArray(String[]::new)).lines();
  }

  @Test
  void neighboursTrustEachOtherAndADenmTakesTwoHops() throws Exception {
    String dumpcap = Prerequisite.tool("dumpcap");
    pki = folder.resolve("pki");
    Wayguard.run("pki", "init", pki, "--tickets", 3).lines();
    Path handout = Files.createDirectory(folder.resolve("handout"));
    for (String file : List.of("ticket-0003.oer", "ticket-0003.key")) {
      Files.move(pki.resolve("tickets").resolve(file), handout.resolve(file));
    }
    Path capture = folder.resolve("air.pcapng");
    try (Namespaces made = new Namespaces("first", "middle", "last")) {
      network = made;
      network.row(AIR, "first", "middle", "last");
      Process sniffer =
          network
              .command("middle", dumpcap, "-q", "-i", AIR, "-f", "ether proto 0x8947", "-w", "-")
              .redirectOutput(capture.toFile())
              .redirectError(folder.resolve("dumpcap.err").toFile())
              .start();
      try (RunningStation first = vehicle("first", 49.870, pki.toString());
          RunningStation middle = vehicle("middle", 49.873, pki.toString());
          RunningStation last = vehicle("last", 49.876, "")) {
        assertThat(String.join(" ", network.ip("last", "-details link show " + AIR)))
            .contains("promiscuity 1");
        JsonNode origin = messaging(first);
        JsonNode relay = messaging(middle);
        assertThat(origin.get("ticket")).isNotEqualTo(relay.get("ticket"));
        RunningStation.until(() -> trusts(first, relay) && trusts(middle, origin));

        RunningStation.until(() -> last.log().contains("pki import"));
        assertThat(messaging(last).at("/sent/cams").asLong(-1)).isZero();
        last.command("pki", "import", handout).lines();
        RunningStation.until(() -> messaging(middle).get("neighbours").asInt() == 2);

        middle.command("config", "set", "messaging.forward=none").lines();
        JsonNode answer =
            mqtt(
                first,
                "mosquitto_rr",
                "-t",
                topic(first, "in/denm"),
                "-e",
                topic(first, "out/denm-result"),
                "-m",
                "{\"cause\": 94, \"subCause\": 2}");
        assertThat(answer.at("/actionId/station"))
            .as(answer::toString)
            .isEqualTo(origin.get("stationId"));
        RunningStation.until(() -> messaging(middle).at("/notForwarded/switchedOff").asInt() >= 2);
        JsonNode unreached = messaging(last);
        assertThat(unreached.get("notForwarded")).allMatch(count -> count.asInt() == 0);
        assertThat(unreached.at("/sent/forwarded").asInt(-1)).isZero();

        middle.command("config", "set", "messaging.forward=trusted").lines();
        JsonNode denm = next(last, "denm");
        assertThat(denm.get("station")).isEqualTo(origin.get("stationId"));
        assertThat(denm.get("certificate").asText()).isEqualTo("trusted");
        assertThat(denm.get("verdict").asText()).isNotEqualTo("erroneous");
        RunningStation.until(() -> messaging(middle).at("/notForwarded/duplicate").asInt() >= 2);
        assertThat(first.stop()).as(first::log).isZero();
        assertThat(first.log()).doesNotContain("SEVERE");

        sniffer.destroy();
        RunningStation.until(() -> !sniffer.isAlive());
        assertDissected(capture, origin, relay);
      } finally {
        sniffer.destroyForcibly();
      }
    }
  }

  private boolean trusts(RunningStation station, JsonNode other) {
    JsonNode cam = next(station, "cam");
    return cam.get("station").equals(other.get("stationId"))
        && cam.get("certificate").asText().equals("trusted")
        && cam.get("verdict").asText().equals("approved");
  }

  private static void assertDissected(Path capture, JsonNode origin, JsonNode relay) {
    assertThat(
            dissect(
                capture,
                "_ws.malformed || _ws.expert.severity >= warning || !ieee1609dot2.signature",
                "frame.number"))
        .isEmpty();
    String first = origin.get("mac").asText();
    String middle = relay.get("mac").asText();
    assertThat(
            dissect(
                capture,
                "its",
                "eth.src",
                "its.stationID",
                "btpb.dstport",
                "geonw.bh.rhl",
                "its.latitude",
                "its.causeCode"))
        .contains(
            first + "\t" + origin.get("stationId") + "\t2001\t1\t498700000\t",
            middle + "\t" + relay.get("stationId") + "\t2001\t1\t498730000\t",
            first + "\t" + origin.get("stationId") + "\t2002\t10\t498700000\t94",
            middle + "\t" + origin.get("stationId") + "\t2002\t9\t498700000\t94");
  }
}
