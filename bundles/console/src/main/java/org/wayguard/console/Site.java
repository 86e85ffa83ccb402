package org.wayguard.console;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.wayguard.api.data.BadInputException;

/** Keeps the door where the settings want it. It moves on a thread of its own. */
final class Site implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Site.class.getName());

  /** The change may have come through the console itself, whose answer must still get out. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  /** Where to listen, as the settings have it. */
  private record Place(boolean enabled, String address, int port) {}

  private final Door.Server server;

  /** One move waits at most, since it goes to the latest place. */
  private final ExecutorService mover =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(1),
          task -> {
            Thread thread = new Thread(task, "wayguard-console-move");
            thread.setDaemon(true);
            return thread;
          },
          new ThreadPoolExecutor.DiscardPolicy());

  private volatile Place wanted;
  private volatile Optional<Door> door = Optional.empty();
  private volatile Optional<String> fault = Optional.empty();

  /** Binds at once, which does not block. */
  Site(ConsoleSettings settings, Door.Server server) {
    this.server = server;
    wanted = place(settings);
    open(wanted);
  }

  void configure(ConsoleSettings settings) {
    if (!place(settings).equals(wanted)) {
      wanted = place(settings);
      mover.execute(
          () -> {
            LockSupport.parkNanos(GRACE_NANOS);
            move();
          });
    }
  }

  Optional<String> url() {
    return door.map(Door::address).map(Addresses::url);
  }

  String state() {
    return door.map(Door::state).orElse("off");
  }

  /** Why it is not where the settings want it. */
  Optional<String> fault() {
    return fault;
  }

  @Override
  public void close() {
    mover.shutdown();
    wanted = new Place(false, "", 0);
    move();
  }

  /**
   * A place that cannot be had leaves the console where it was, so that it can be put right there.
   */
  private synchronized void move() {
    Optional<InetSocketAddress> before = door.map(Door::address);
    door.ifPresent(Door::close);
    door = Optional.empty();
    open(wanted);
    fault.ifPresent(cause -> LOG.log(System.Logger.Level.ERROR, cause));
    if (fault.isPresent() && before.isPresent()) {
      try {
        door = Optional.of(new Door(before.get(), server).open());
      } catch (IOException e) {
        LOG.log(
            System.Logger.Level.ERROR,
            "the console has lost its earlier address too: " + e.getMessage());
      }
    }
  }

  private void open(Place place) {
    try {
      if (place.enabled()) {
        door =
            Optional.of(
                new Door(
                        new InetSocketAddress(Addresses.parse(place.address()), place.port()),
                        server)
                    .open());
      }
      fault = Optional.empty();
    } catch (BadInputException | IOException | UnsupportedOperationException e) {
      fault =
          Optional.of(
              "the console cannot listen on "
                  + place.address()
                  + ", port "
                  + place.port()
                  + ": "
                  + e.getMessage()
                  + "; change console.address or console.port, or set console.enabled=false");
    }
  }

  private static Place place(ConsoleSettings settings) {
    return new Place(settings.enabled(), settings.address(), settings.port());
  }
}
