package org.wayguard.station;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** What waits for a deciding thread. Any thread may add to it, and that thread alone takes. */
interface Inbox {
  /** Says whether there was room. */
  boolean add(Job job);

  @Nullable Job poll();

  /** A job that goes before all others, even those that have been read ahead. */
  default @Nullable Job pollUrgent() {
    return null;
  }

  boolean isEmpty();

  /** Keeps everything, in order. Whoever feeds it keeps it bounded. */
  final class Lossless implements Inbox {
    private final Queue<Job> jobs = new ConcurrentLinkedQueue<>();

    @Override
    public boolean add(Job job) {
      return jobs.add(job);
    }

    @Override
    public @Nullable Job poll() {
      return jobs.poll();
    }

    @Override
    public boolean isEmpty() {
      return jobs.isEmpty();
    }
  }
}
