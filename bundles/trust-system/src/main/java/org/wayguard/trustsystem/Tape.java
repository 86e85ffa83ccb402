package org.wayguard.trustsystem;

import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries state from one version to the next. Each class names its fields once, in a {@code
 * transfer} method, which records them on a blank tape and takes them back from a recorded one.
 */
final class Tape {
  private final List<Object> values = new ArrayList<>();
  private final @Nullable Iterator<?> playback;

  /** A blank tape. */
  Tape() {
    playback = null;
  }

  Tape(List<?> recording) {
    playback = recording.iterator();
  }

  List<Object> recording() {
    return List.copyOf(values);
  }

  /** The value to keep. It must be immutable, and of api and JDK types alone. */
  @SuppressWarnings("unchecked") // The layout's version vouches for the order of the values.
  <T> T pass(T value) {
    if (playback != null) {
      return (T) playback.next();
    }
    values.add(value);
    return value;
  }

  void pass(double[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = pass(numbers[i]);
    }
  }

  <T> void pass(Deque<T> queue) {
    List<T> content = pass(List.copyOf(queue));
    queue.clear();
    queue.addAll(content);
  }
}
