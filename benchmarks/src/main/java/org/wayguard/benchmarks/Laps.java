package org.wayguard.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import org.wayguard.api.data.MalformedException;

/** Times a piece of work again and again, by the CPU time of the calling thread. */
final class Laps {
  /** A few milliseconds of work. */
  interface Lap {
    /** Gives the number of things done. */
    int run() throws MalformedException;
  }

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Laps() {}

  /** Things done in a second, in the median lap of the second half; the first is the warm-up. */
  static double rate(double seconds, Lap lap) throws MalformedException {
    List<Double> rates = new ArrayList<>();
    long end = THREADS.getCurrentThreadCpuTime() + Math.round(seconds * 1e9);
    for (long start = THREADS.getCurrentThreadCpuTime(); start < end; ) {
      int done = lap.run();
      long now = THREADS.getCurrentThreadCpuTime();
      if (end - now < seconds * 1e9 / 2) {
        rates.add(done * 1e9 / (double) (now - start));
      }
      start = now;
    }
    return median(rates);
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
