package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.wayguard.api.data.Bytes;

/** {@code UTF8String (SIZE(size))}. The size counts characters, so UPER cannot make use of it. */
public record Utf8String(IntegerType size) implements Type<String> {
  @Override
  public String read(BitReader in) {
    Bytes octets = in.octets(in.length());
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(octets.asBuffer()).toString();
      long characters = text.codePoints().count();
      if (!size.contains(characters)) {
        throw in.violation(size.outside("size ", characters), octets.length() * 8);
      }
      return text;
    } catch (CharacterCodingException e) {
      throw in.violation("not UTF-8", octets.length() * 8);
    }
  }

  @Override
  public void write(BitWriter out, String value) {
    Bytes octets = Bytes.of(check(value).getBytes(StandardCharsets.UTF_8));
    out.length(octets.length());
    out.octets(octets);
  }

  @Override
  public String fromJer(Json json, int version) {
    return check(json.text());
  }

  @Override
  public void toJer(JsonGenerator out, String value, int version) throws IOException {
    out.writeString(check(value));
  }

  private String check(String value) {
    size.checkSize(value.codePoints().count());
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(value)) {
      throw new Violation("holds half of a surrogate pair");
    }
    return value;
  }
}
