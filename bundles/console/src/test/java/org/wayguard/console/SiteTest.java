package org.wayguard.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.wayguard.testsupport.Defaults;

class SiteTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final AtomicInteger running = new AtomicInteger();
  private final Door.Server server =
      socket -> {
        running.incrementAndGet();
        return running::decrementAndGet;
      };

  private static ConsoleSettings on(int port) {
    return Defaults.of(ConsoleSettings.class, Map.of("port", port));
  }

  private static int port(Site site) {
    return URI.create(site.url().orElseThrow()).getPort();
  }

  @Test
  void theServerRunsFromTheFirstVisitorUntilItIsSwitchedOff() throws IOException {
    try (Site site = new Site(on(0), server)) {
      assertThat(site.state()).isEqualTo("listening");
      assertThat(running).hasValue(0);

      new Socket(LOOPBACK, port(site)).close();
      await().atMost(PATIENCE).until(() -> running.get() == 1);

      site.configure(Defaults.of(ConsoleSettings.class, Map.of("enabled", false)));
      await().atMost(PATIENCE).until(() -> site.url().isEmpty());
      assertThat(running).hasValue(0);
    }
  }

  @Test
  void theUsualPortGivesWay() {
    try (Site first = new Site(on(ConsoleSettings.USUAL_PORT), server);
        Site second = new Site(on(ConsoleSettings.USUAL_PORT), server)) {
      assertThat(second.fault()).isEmpty();
      assertThat(port(second)).isNotEqualTo(port(first));
    }
  }

  @Test
  void aMoveToATakenPortLeavesItWhereItWas() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, LOOPBACK);
        Site site = new Site(on(0), server)) {
      Optional<String> before = site.url();

      site.configure(on(taken.getLocalPort()));

      await().atMost(PATIENCE).until(() -> site.fault().isPresent() && site.url().equals(before));
      assertThat(site.fault().orElseThrow())
          .contains("port " + taken.getLocalPort(), "console.port");
    }
  }
}
