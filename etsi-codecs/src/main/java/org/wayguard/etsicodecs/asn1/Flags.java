package org.wayguard.etsicodecs.asn1;

import java.util.Collection;

/**
 * The named bits that are set in a {@code BIT STRING}.
 *
 * @param mask has bit <i>n</i>, counted from the lowest, set for the <i>n</i>th constant of {@code
 *     E}
 */
public record Flags<E extends Enum<E>>(int mask) {
  public static <E extends Enum<E>> Flags<E> of(Collection<E> flags) {
    return new Flags<>(flags.stream().mapToInt(Flags::bit).reduce(0, (a, b) -> a | b));
  }

  public boolean has(E flag) {
    return (mask & bit(flag)) != 0;
  }

  @SuppressWarnings("EnumOrdinal") // The constants are declared in the order of their bits.
  private static int bit(Enum<?> flag) {
    return 1 << flag.ordinal();
  }
}
