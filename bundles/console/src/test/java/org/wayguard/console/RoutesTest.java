package org.wayguard.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.application.Instances;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.ground.Brake;
import org.wayguard.testsupport.ManualClock;

/** The routes while the station hangs in every command. */
class RoutesTest implements Instances, Commands {
  @TempDir Path folder;

  private final ManualClock clock = new ManualClock();
  private final Semaphore station = new Semaphore(0);
  private final List<Object> calls = new CopyOnWriteArrayList<>();
  private Token token;
  private Routes routes;

  /** Traffic control obeys, and the brake fails. */
  @Override
  public <T> Optional<T> find(Class<T> type) {
    return Optional.of(
        type.cast(
            Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> {
                  calls.add(method.getName());
                  if (type == Brake.class) {
                    throw new IllegalStateException("broken");
                  }
                  return null;
                })));
  }

  @Override
  public int execute(List<String> arguments, Terminal terminal) {
    calls.add(arguments);
    station.acquireUninterruptibly();
    return 0;
  }

  @BeforeEach
  void route() throws IOException {
    token = new Token(folder);
    Operator operator = new Operator(this, Path.of("car"));
    routes =
        new Routes(
            new Guard(token, List::of),
            new Views(new Scene(this, clock, Map.of()), this, operator, null, clock),
            new Controls(operator, folder),
            new GroundControls(this));
  }

  private Response ask(String method, String path, byte[] body) {
    return routes.answer(
        new Request(
            method,
            path,
            Map.of("host", "localhost", "authorization", "Bearer " + token.text()),
            true,
            new ByteArrayInputStream(body)));
  }

  private int post(String path, String body) {
    return ask("POST", path, body.getBytes(StandardCharsets.UTF_8)).status();
  }

  @Test
  void aStopAndTheHealthGetThroughWhileChangesAreTurnedAway() {
    List<CompletableFuture<Integer>> waiting =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> post("/api/settings/rollback", ""), task -> new Thread(task).start()))
            .toList();
    await().atMost(Duration.ofSeconds(60)).until(() -> station.getQueueLength() == 2);
    clock.advance(4);

    assertThat(post("/api/settings/rollback", "")).isEqualTo(503);
    assertThat(post("/api/stop", "{\"vehicle\":\"car1\"}")).isEqualTo(200);
    assertThat(ask("GET", "/health", new byte[0]))
        .isEqualTo(Response.text(503, Response.JSON, "{\"status\":\"stalled\"}"));

    station.release(2);
    assertThat(waiting).map(CompletableFuture::join).containsOnly(200);
  }

  @Test
  void trafficIsStoppedEvenIfTheBrakeFailsAndTheFailureIsTold() {
    assertThat(post("/api/stop", "")).isEqualTo(500);
    assertThat(calls).containsExactly("applyBrake", "stopTraffic");
  }

  @Test
  void aNameFromTheBrowserIsNeverAnOption() {
    station.release();

    post("/api/bundles/promote", "{\"name\":\"--help\"}");

    assertThat(calls)
        .containsExactly(List.of("bundle", "promote", "--home", "car", "--", "--help"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/api/resume | {\"vehicel\":\"car1\"}",
        "/api/settings | {\"set\":{\"a.b=1 c.d\":\"2\"}}",
        "/api/settings | {\"set\":{\"a.b\":2}}",
        "/api/settings | set",
        "/api/bundles/rollback | {}"
      })
  void aBadRequestDoesNothing(String path, String body) {
    assertThat(post(path, body)).isEqualTo(400);
    assertThat(calls).isEmpty();
  }

  @Test
  void anOversizedJarIsNotKept() {
    assertThat(ask("POST", "/api/bundles/swap", new byte[Controls.MAX_JAR + 1]).status())
        .isEqualTo(400);
    assertThat(folder.toFile().list()).containsExactly("token");
    assertThat(calls).isEmpty();
  }

  @Test
  void aReadChangesNothing() {
    assertThat(ask("GET", "/api/stop", new byte[0]).status()).isEqualTo(405);
    assertThat(calls).isEmpty();
  }
}
