package org.wayguard.api.check;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a stage remembers about one sender. It is numbers alone, so that it outlives the bundle that
 * made it; {@link Stage#stateVersion} says which layout they have.
 */
public final class StageState {
  /** The most numbers that a state can hold. */
  public static final int MAX_SIZE = 1024;

  private final double[] numbers;

  private StageState(double[] numbers) {
    this.numbers = numbers;
  }

  public static StageState of(double... numbers) {
    if (numbers.length > MAX_SIZE) {
      throw new IllegalArgumentException("a state holds at most " + MAX_SIZE + " numbers");
    }
    return new StageState(numbers.clone());
  }

  public int size() {
    return numbers.length;
  }

  public double get(int index) {
    return numbers[index];
  }

  public double[] toArray() {
    return numbers.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StageState that && Arrays.equals(numbers, that.numbers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers);
  }

  @Override
  public String toString() {
    return Arrays.toString(numbers);
  }
}
