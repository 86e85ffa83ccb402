package org.wayguard.corretto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.security.Provider;
import java.security.Security;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class LazyProviderTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Provider ANY = Security.getProvider("SUN");

  @Test
  void loadsOnceAndOnlyWhenAsked() {
    AtomicInteger loads = new AtomicInteger();
    LazyProvider lazy =
        new LazyProvider(
            () -> {
              loads.incrementAndGet();
              return ANY;
            },
            PATIENCE);
    assertThat(loads).hasValue(0);
    assertThat(lazy.get()).containsSame(ANY);
    assertThat(lazy.get()).containsSame(ANY);
    assertThat(loads).hasValue(1);
  }

  @Test
  void aSlowProviderIsAbsentUntilItHasLoaded() {
    CompletableFuture<Provider> slow = new CompletableFuture<>();
    LazyProvider lazy = new LazyProvider(slow::join, Duration.ZERO);
    assertThat(lazy.get()).isEmpty();
    slow.complete(ANY);
    await().atMost(PATIENCE).until(() -> lazy.get().isPresent());
  }

  @Test
  void aFailureIsLoggedOnceWithTheLinkersMessage() {
    RuntimeException skipped = new IllegalStateException("skipping the bundled library");
    skipped.addSuppressed(new UnsatisfiedLinkError("failed to map segment\nsecond line"));
    LazyProvider lazy =
        new LazyProvider(
            () -> {
              throw new IllegalStateException("unable to load", skipped);
            },
            PATIENCE);
    List<String> lines = new CopyOnWriteArrayList<>();
    Logger logger = Logger.getLogger(LazyProvider.class.getName());
    logger.setFilter(entry -> !lines.add(entry.getMessage()));
    try {
      assertThat(lazy.get()).isEmpty();
      assertThat(lazy.get()).isEmpty();
    } finally {
      logger.setFilter(null);
    }
    assertThat(lines).singleElement().asString().endsWith("failed to map segment");
  }
}
