package org.wayguard.brakeactuator;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanPort;

/**
 * A port or a line that is opened when it is needed, and again after a fault. It holds no lock
 * while it works.
 */
final class Device<T extends AutoCloseable> implements AutoCloseable {
  private static final long RETRY_NANOS = 100_000_000;

  /** It counts as healed after this long, so that a device which flutters is reported once. */
  private static final long HEALED_NANOS = 1_000_000_000;

  interface Opener<T> {
    T open(String address) throws BadInputException, IOException;
  }

  interface Work<T> {
    void with(T device) throws IOException;
  }

  private record Failure(long time, String text) {}

  private final String setting;
  private final String address;
  private final Clock clock;
  private final Supplier<Optional<Opener<T>>> opener;
  private final AtomicReference<@Nullable T> open = new AtomicReference<>();
  private volatile Optional<Failure> failure = Optional.empty();
  private volatile boolean closed;

  /** The opener is absent while the station starts. */
  private Device(String key, String address, Clock clock, Supplier<Optional<Opener<T>>> opener) {
    setting = BrakeSettings.PID + "." + key;
    this.address = address;
    this.clock = clock;
    this.opener = opener;
  }

  static Device<CanPort> bus(String key, String address, Rig rig) {
    return new Device<>(key, address, rig.clock(), () -> rig.can().map(can -> can::open));
  }

  static Device<DigitalLines.Output> output(String key, String address, Rig rig) {
    return new Device<>(key, address, rig.clock(), () -> rig.lines().map(lines -> lines::output));
  }

  /** Absent without an address. */
  static Optional<Device<DigitalLines.Input>> input(String key, String address, Rig rig) {
    return address.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Device<>(key, address, rig.clock(), () -> rig.lines().map(lines -> lines::input)));
  }

  /** Opens it if need be, and says whether the work was done. Only one thread may call this. */
  boolean use(Work<T> work) {
    if (open.get() == null && !closed && !failedWithin(RETRY_NANOS)) {
      try {
        if (address.isEmpty()) {
          throw new BadInputException("it is not set");
        }
        Optional<Opener<T>> service = opener.get();
        if (service.isPresent()) {
          open.set(service.get().open(address));
        }
        if (closed) {
          close();
        }
      } catch (BadInputException | IOException e) {
        note(e);
      }
    }
    boolean done = useIfOpen(work);
    if (done && !failedWithin(HEALED_NANOS)) {
      failure = Optional.empty();
    }
    return done;
  }

  /** For the other threads. */
  boolean useIfOpen(Work<T> work) {
    T device = open.get();
    if (device == null) {
      return false;
    }
    try {
      work.with(device);
      return true;
    } catch (IOException e) {
      if (open.compareAndSet(device, null)) {
        note(e);
        shut(device);
      }
      return false;
    }
  }

  /** For work whose failure must not close it. */
  Optional<T> opened() {
    return Optional.ofNullable(open.get());
  }

  Optional<String> fault() {
    return failure.map(Failure::text);
  }

  @Override
  public void close() {
    closed = true;
    Optional.ofNullable(open.getAndSet(null)).ifPresent(this::shut);
  }

  private boolean failedWithin(long nanos) {
    return failure.filter(last -> clock.monotonicNanos() - last.time() < nanos).isPresent();
  }

  private void shut(T device) {
    try {
      device.close();
    } catch (Exception e) {
      note(e);
    }
  }

  private void note(Exception cause) {
    failure = Optional.of(new Failure(clock.monotonicNanos(), setting + ": " + cause.getMessage()));
  }
}
