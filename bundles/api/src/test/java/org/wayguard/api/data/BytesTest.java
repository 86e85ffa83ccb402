package org.wayguard.api.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BytesTest {
  @Test
  void isNotChangedThroughTheArraysItCameFromOrGave() {
    byte[] source = {1, 2};
    Bytes bytes = Bytes.of(source);
    source[0] = 9;
    bytes.toArray()[1] = 9;

    assertThat(bytes.toHex()).isEqualTo("0102");
  }

  @Test
  void aSliceCannotSeeBeyondItsEnds() {
    Bytes slice = Bytes.fromHex("00ff8033").slice(1, 3);

    assertThat(slice).isEqualTo(Bytes.fromHex("ff80")).hasSameHashCodeAs(Bytes.fromHex("ff80"));
    assertThat(slice.unsigned(0, 2)).isEqualTo(0xff80);
    assertThat(slice.asBuffer().remaining()).isEqualTo(2);
    assertThatThrownBy(() -> slice.u8(2)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> slice.unsigned(1, 2)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
