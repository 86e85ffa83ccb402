package org.wayguard.dbc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.OptionalLong;

/** How a signal's bits stand for a number: physical = raw × factor + offset. */
record Coding(Type type, int width, BigDecimal factor, BigDecimal offset) {
  enum Type {
    UNSIGNED,
    SIGNED,
    /** IEEE 754, of 32 or 64 bits. */
    FLOATING
  }

  Coding floating() {
    return new Coding(Type.FLOATING, width, factor, offset);
  }

  /** Integers are scaled in decimal, as the file gives the factor, so that nothing is rounded. */
  Number physical(long bits) {
    int unused = Long.SIZE - width;
    return switch (type) {
      case SIGNED -> scaled(BigDecimal.valueOf((bits << unused) >> unused));
      case UNSIGNED ->
          scaled(bits < 0 ? new BigDecimal(Long.toUnsignedString(bits)) : BigDecimal.valueOf(bits));
      case FLOATING -> {
        double raw =
            width == Float.SIZE ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        yield Double.valueOf(raw * factor.doubleValue() + offset.doubleValue());
      }
    };
  }

  /** The bits of the nearest step; none if they cannot hold the value. */
  OptionalLong bitsOfPhysical(Number value) {
    if (!Double.isFinite(value.doubleValue()) || factor.signum() == 0) {
      return OptionalLong.empty();
    } else if (type == Type.FLOATING) {
      return floatingBits((value.doubleValue() - offset.doubleValue()) / factor.doubleValue());
    }
    return bitsOfRaw(
        new BigDecimal(value.toString())
            .subtract(offset)
            .divide(factor, 0, RoundingMode.HALF_EVEN));
  }

  OptionalLong bitsOfRaw(BigDecimal raw) {
    if (type == Type.FLOATING) {
      return floatingBits(raw.doubleValue());
    }
    BigInteger whole = raw.toBigInteger();
    boolean fits =
        type == Type.SIGNED
            ? whole.bitLength() < width
            : whole.signum() >= 0 && whole.bitLength() <= width;
    return fits ? OptionalLong.of(whole.longValue() & mask()) : OptionalLong.empty();
  }

  /** What the bits can hold, in words. */
  String range() {
    if (type == Type.FLOATING) {
      return "a finite number of " + width + " bits";
    }
    long greatest = type == Type.SIGNED ? mask() >>> 1 : mask();
    BigDecimal one = (BigDecimal) physical(greatest);
    BigDecimal other = (BigDecimal) physical(~greatest & mask());
    return one.min(other).toPlainString() + " to " + one.max(other).toPlainString();
  }

  private OptionalLong floatingBits(double raw) {
    if (!Double.isFinite(width == Float.SIZE ? (float) raw : raw)) {
      return OptionalLong.empty();
    }
    return OptionalLong.of(
        width == Float.SIZE
            ? Float.floatToIntBits((float) raw) & mask()
            : Double.doubleToLongBits(raw));
  }

  private long mask() {
    return -1L >>> (Long.SIZE - width);
  }

  private BigDecimal scaled(BigDecimal raw) {
    BigDecimal value = raw.multiply(factor).add(offset).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }
}
