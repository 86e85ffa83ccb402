package org.wayguard.corretto;

import java.lang.System.Logger.Level;
import java.security.Provider;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Loads a provider when it is first asked for. One that is slow or fails to load is absent. */
final class LazyProvider {
  private static final System.Logger LOG = System.getLogger(LazyProvider.class.getName());

  private final CountDownLatch ended = new CountDownLatch(1);
  private final Duration patience;
  private final Thread loader;
  private volatile Optional<Provider> provider = Optional.empty();
  private volatile boolean asked;

  LazyProvider(Supplier<Provider> source, Duration patience) {
    this.patience = patience;
    // Made here: a thread, and each that it starts, pins the class loaders on its maker's stack,
    // and whoever asks is a bundle that can be swapped.
    loader = new Thread(() -> load(source), "wayguard-corretto");
    loader.setDaemon(true);
  }

  /** Only those who ask first wait, and no longer than the patience. */
  Optional<Provider> get() {
    if (!asked) {
      start();
    }
    return provider;
  }

  private synchronized void start() {
    if (asked) {
      return;
    }
    loader.start();
    try {
      if (!ended.await(patience.toNanos(), TimeUnit.NANOSECONDS)) {
        LOG.log(Level.DEBUG, "Corretto is still loading");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    asked = true;
  }

  private void load(Supplier<Provider> source) {
    try {
      provider = Optional.of(source.get());
    } catch (RuntimeException | LinkageError | AssertionError e) {
      LOG.log(
          Level.WARNING,
          "Corretto does not load here, so signatures are checked in Java, which is slower"
              + " (corretto.enabled=false stops the attempt): "
              + causeOf(e));
    } finally {
      ended.countDown();
    }
  }

  /** Corretto hides the dynamic linker's message in a suppressed error of its own error's cause. */
  private static String causeOf(Throwable fault) {
    if (fault.getSuppressed().length > 0) {
      return causeOf(fault.getSuppressed()[0]);
    }
    return fault.getCause() != null
        ? causeOf(fault.getCause())
        : fault.toString().lines().findFirst().orElse("");
  }
}
