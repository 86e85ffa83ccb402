package org.wayguard.api.data;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable run of octets. Slices share their parent's memory, so parsing copies nothing. */
public final class Bytes {
  public static final Bytes EMPTY = new Bytes(new byte[0], 0, 0);

  private final byte[] array;
  private final int offset;
  private final int length;

  private Bytes(byte[] array, int offset, int length) {
    this.array = array;
    this.offset = offset;
    this.length = length;
  }

  /** A copy of a whole array. */
  public static Bytes of(byte[] array) {
    return of(array, 0, array.length);
  }

  /** A copy of part of an array. */
  public static Bytes of(byte[] array, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, array.length);
    return new Bytes(Arrays.copyOfRange(array, offset, offset + length), 0, length);
  }

  /** Parses pairs of hexadecimal digits, or throws {@link IllegalArgumentException}. */
  public static Bytes fromHex(String hex) {
    return of(HexFormat.of().parseHex(hex));
  }

  /** The parts, one after another. */
  public static Bytes concat(Bytes... parts) {
    byte[] joined = new byte[Arrays.stream(parts).mapToInt(Bytes::length).sum()];
    int at = 0;
    for (Bytes part : parts) {
      part.copyTo(joined, at);
      at += part.length;
    }
    return new Bytes(joined, 0, at);
  }

  public int length() {
    return length;
  }

  /** The octet at {@code index}, from 0 to 255. */
  public int u8(int index) {
    return array[offset + Objects.checkIndex(index, length)] & 0xff;
  }

  /** The big-endian number in {@code count} octets (at most 8) from {@code index}. */
  public long unsigned(int index, int count) {
    Objects.checkFromIndexSize(index, count, length);
    long value = 0;
    for (int i = offset + index; i < offset + index + count; i++) {
      value = value << 8 | (array[i] & 0xff);
    }
    return value;
  }

  /** The octets from {@code from} up to, but without, {@code to}. */
  public Bytes slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    return new Bytes(array, offset + from, to - from);
  }

  /** The octets from {@code from} to the end. */
  public Bytes slice(int from) {
    return slice(from, length);
  }

  public byte[] toArray() {
    return Arrays.copyOfRange(array, offset, offset + length);
  }

  public void copyTo(byte[] target, int at) {
    System.arraycopy(array, offset, target, at, length);
  }

  /** A read-only, big-endian view whose index 0 is the first octet. */
  public ByteBuffer asBuffer() {
    return ByteBuffer.wrap(array, offset, length).slice().asReadOnlyBuffer();
  }

  /** Lower-case hexadecimal digits. */
  public String toHex() {
    return HexFormat.of().formatHex(array, offset, offset + length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes that
        && Arrays.equals(
            array, offset, offset + length, that.array, that.offset, that.offset + that.length);
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (int i = offset; i < offset + length; i++) {
      hash = 31 * hash + array[i];
    }
    return hash;
  }

  @Override
  public String toString() {
    return toHex();
  }
}
