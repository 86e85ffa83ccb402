package org.wayguard.mqtt;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.wayguard.api.bus.MessageBus.Delivery;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.RowWriter;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.PlainHome;

/** A bus as the component makes it, with what it logs and what it hands to a subscriber. */
final class Bench implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  final ManualClock clock = new ManualClock();
  final List<Delivery> delivered = new CopyOnWriteArrayList<>();
  final MqttBus bus;

  private final java.util.logging.Logger logger =
      java.util.logging.Logger.getLogger("org.wayguard.mqtt");
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final java.util.logging.Handler handler =
      new java.util.logging.StreamHandler(log, new java.util.logging.SimpleFormatter());

  Bench(Path home, Map<String, ?> settings) {
    logger.addHandler(handler);
    bus = new MqttBus(settings(settings), PlainHome.of(home), clock);
    bus.subscribe("in/#", delivered::add);
  }

  /** One that has passed the ready line. */
  static Bench ready(Path home, Map<String, ?> settings) throws BadInputException {
    Bench bench = new Bench(home, settings);
    bench.bus.awaitReady();
    return bench;
  }

  /** Patient with the broker unless told otherwise, and never on the usual port. */
  static MqttSettings settings(Map<String, ?> values) {
    Map<String, Object> all = new HashMap<>(Map.of("keepAlive", 90, "embeddedPort", 0));
    all.putAll(values);
    return Defaults.of(MqttSettings.class, all);
  }

  static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(10)).atMost(Duration.ofSeconds(90)).until(condition);
  }

  static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode status(String pointer) {
    return json(RowWriter.toJson(bus.status())).requiredAt(pointer);
  }

  void awaitSubscribed(String filter) {
    until(() -> status("/subscriptions").toString().contains('"' + filter + '"'));
  }

  /** The payloads so far, once there are at least so many. */
  List<String> awaitDelivered(int count) {
    until(() -> delivered.size() >= count);
    return delivered.stream()
        .map(each -> new String(each.payload().toArray(), StandardCharsets.UTF_8))
        .toList();
  }

  String log() {
    handler.flush();
    return log.toString(StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    bus.close();
    logger.removeHandler(handler);
  }
}
