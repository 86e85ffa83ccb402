package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** {@code BIT STRING} of a varying size, up to 31, as a list that starts with bit 0. */
public record BitString(IntegerType size) implements Type<List<Boolean>> {
  private static final String VALUE = "value";
  private static final String LENGTH = "length";

  @Override
  public List<Boolean> read(BitReader in) {
    int length = size.readSize(in);
    return unpack((int) in.bits(length), length);
  }

  @Override
  public void write(BitWriter out, List<Boolean> value) {
    size.writeSize(out, value.size());
    value.forEach(out::bit);
  }

  @Override
  public List<Boolean> fromJer(Json json, int version) {
    json.namesAmong(List.of(VALUE, LENGTH));
    int length = json.member(LENGTH, size, version).intValue();
    return unpack(json.member(VALUE, hex -> BitsInHex.parse(hex, length)), length);
  }

  @Override
  public void toJer(JsonGenerator out, List<Boolean> value, int version) throws IOException {
    int length = size.checkSize(value.size());
    int bits = 0;
    for (boolean bit : value) {
      bits = bits << 1 | (bit ? 1 : 0);
    }
    out.writeStartObject();
    out.writeStringField(VALUE, BitsInHex.format(bits, length));
    out.writeNumberField(LENGTH, length);
    out.writeEndObject();
  }

  private static List<Boolean> unpack(int bits, int length) {
    return IntStream.range(0, length).mapToObj(i -> (bits >>> (length - 1 - i) & 1) != 0).toList();
  }
}
