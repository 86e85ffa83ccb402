package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** {@code BIT STRING} of a fixed size, with a constant of {@code E} for each bit. */
public record NamedBits<E extends Enum<E>>(int size) implements Type<Flags<E>> {
  public static <E extends Enum<E>> NamedBits<E> of(E[] constants) {
    return new NamedBits<>(constants.length);
  }

  @Override
  public Flags<E> read(BitReader in) {
    return new Flags<>(mirror((int) in.bits(size)));
  }

  @Override
  public void write(BitWriter out, Flags<E> value) {
    out.bits(wireBits(value), size);
  }

  @Override
  public Flags<E> fromJer(Json json, int version) {
    return new Flags<>(mirror(BitsInHex.parse(json, size)));
  }

  @Override
  public void toJer(JsonGenerator out, Flags<E> value, int version) throws IOException {
    out.writeString(BitsInHex.format(wireBits(value), size));
  }

  private int wireBits(Flags<E> value) {
    if (value.mask() >>> size != 0) {
      throw new Violation("has a bit set beyond its " + size);
    }
    return mirror(value.mask());
  }

  /** The wire has the first named bit highest, a mask has it lowest. */
  private int mirror(int bits) {
    return Integer.reverse(bits) >>> (Integer.SIZE - size);
  }
}
