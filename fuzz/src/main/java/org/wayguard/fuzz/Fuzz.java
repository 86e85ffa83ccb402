package org.wayguard.fuzz;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** What Jazzer calls. It finds the methods by name, so nothing here depends on it. */
public final class Fuzz {
  /** CPU time for one input, so that a busy machine is no finding. */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** Beyond this a seed slows the search more than it helps. */
  private static final int MAX_SEED = 1 << 14;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static @Nullable Target chosen;

  private Fuzz() {}

  private static Stream<Target> targets() {
    return Stream.of(
            AirTargets.all(),
            DeviceTargets.all(),
            FileTargets.all(),
            ModelTargets.all(),
            SensorTargets.all(),
            TopicTargets.all())
        .flatMap(List::stream);
  }

  /** Prints the targets' names. */
  public static void main(String[] arguments) {
    targets().map(Target::name).forEach(System.out::println);
  }

  /** Takes a target's name and its corpus folder, into which it writes the seeds. */
  public static void fuzzerInitialize(String[] arguments) throws Exception {
    Target target = targets().filter(t -> t.name().equals(arguments[0])).findAny().orElseThrow();
    int number = 0;
    for (Bytes seed : target.seeds().call()) {
      Files.write(
          Path.of(arguments[1], "seed-" + number++),
          seed.slice(0, Math.min(MAX_SEED, seed.length())).toArray());
    }
    chosen = target;
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    long start = THREADS.getCurrentThreadCpuTime();
    try {
      requireNonNull(chosen).parser().read(Bytes.of(input));
    } catch (BadInputException | MalformedException e) {
      String cause = String.valueOf(e.getMessage());
      Target.require(!cause.isBlank() && !cause.equals("null"), () -> "a refusal gives no cause");
    }
    Duration taken = Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - start);
    Target.require(taken.compareTo(PATIENCE) < 0, () -> "one input took " + taken);
  }
}
