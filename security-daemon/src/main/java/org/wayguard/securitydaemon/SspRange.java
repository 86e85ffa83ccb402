package org.wayguard.securitydaemon;

import java.util.List;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** A set of service-specific permissions (SSP). A ticket's own SSP is a set of one. */
sealed interface SspRange {
  /** Whether each SSP of {@code other} is in this set. */
  boolean includes(SspRange other);

  /** Every SSP. */
  record All() implements SspRange {
    @Override
    public boolean includes(SspRange other) {
      return true;
    }
  }

  /** The listed octet strings. */
  record Opaque(List<Bytes> values) implements SspRange {
    @Override
    public boolean includes(SspRange other) {
      return other instanceof Opaque that && values.containsAll(that.values);
    }
  }

  /**
   * The bitmaps that agree with {@code value} wherever {@code mask} is set. Bits beyond the end of
   * either are fixed at 0, so a longer bitmap gains nothing.
   */
  record Bitmap(Bytes value, Bytes mask) implements SspRange {
    @Override
    public boolean includes(SspRange other) {
      if (!(other instanceof Bitmap that)) {
        return false;
      }
      for (int i = Math.max(length(), that.length()) - 1; i >= 0; i--) {
        if ((fixed(i) & (~that.fixed(i) | (bits(i) ^ that.bits(i)))) != 0) {
          return false;
        }
      }
      return true;
    }

    private int length() {
      return Math.max(value.length(), mask.length());
    }

    private int bits(int index) {
      return index < value.length() ? value.u8(index) : 0;
    }

    private int fixed(int index) {
      return index < mask.length() ? mask.u8(index) : 0xff;
    }
  }

  static SspRange read(CoerReader in, String field) throws MalformedException {
    return switch (in.choice(field)) {
      case 0 -> new Opaque(in.sequenceOf(field, each -> each.opaque(field)));
      case 1 -> new All();
      case 2 -> {
        CoerReader range = in.open(field);
        yield new Bitmap(range.opaque(field), range.opaque(field));
      }
      default -> {
        in.opaque(field);
        yield new Opaque(List.of());
      }
    };
  }
}
