package org.wayguard.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/**
 * Lets a reader that holds its input whole refuse it before the heap is full, which in a station
 * could fail any other thread instead. One input may take half of the heap.
 */
public final class MemoryBudget {
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final int CHUNK = 1 << 20;

  /** Bytes for one input. */
  static final long LIMIT = HEAP / 2;

  private MemoryBudget() {}

  /**
   * Refuses an input that takes about so many bytes, if they are too many.
   *
   * @param fault puts the file and the place before the problem
   */
  public static void require(long bytes, Function<String, BadInputException> fault)
      throws BadInputException {
    if (bytes > LIMIT) {
      throw fault.apply(refusal(bytes));
    }
  }

  /** The problem of an input that takes at least so many bytes, with the remedy. */
  static String refusal(long bytes) {
    return "is too large for the %s MB of memory that Java was given; give it more, as with WAYGUARD_OPTS=-Xmx%sm"
        .formatted(HEAP / 1_000_000, 4 * Long.highestOneBit(Math.max(HEAP, bytes) >> 20));
  }

  /**
   * As {@link InputFile#read}, within the budget.
   *
   * @param weight bytes that the caller will hold for each one read, of which reading takes two
   */
  public static Bytes read(InputFile file, int count, int weight) throws BadInputException {
    List<Bytes> chunks = new ArrayList<>();
    int total = 0;
    for (boolean more = true; more; ) {
      Bytes chunk = file.read(Math.min(CHUNK, count - total));
      total += chunk.length();
      require((long) total * weight, file::fault);
      chunks.add(chunk);
      more = chunk.length() == CHUNK;
    }
    return Bytes.concat(chunks.toArray(Bytes[]::new));
  }
}
