package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A string whose characters each take the same number of bits (X.691, 30.5). */
public record CharacterString(IntegerType size, String name, String alphabet, IntegerType code)
    implements Type<String> {
  private static final String ASCII =
      IntStream.range(0, 128).mapToObj(Character::toString).collect(Collectors.joining());

  /** {@code IA5String (SIZE(min..max))}. */
  public static CharacterString ia5(int min, int max) {
    return of(min, max, "ASCII", ASCII);
  }

  /** {@code NumericString (SIZE(min..max))}. */
  public static CharacterString numeric(int min, int max) {
    return of(min, max, "digits and spaces", " 0123456789");
  }

  private static CharacterString of(int min, int max, String name, String alphabet) {
    return new CharacterString(
        IntegerType.range(min, max), name, alphabet, IntegerType.range(0, alphabet.length() - 1));
  }

  @Override
  public String read(BitReader in) {
    char[] text = new char[size.readSize(in)];
    for (int i = 0; i < text.length; i++) {
      text[i] = alphabet.charAt((int) code.readUnboxed(in));
    }
    return new String(text);
  }

  @Override
  public void write(BitWriter out, String value) {
    size.writeSize(out, check(value).length());
    value.chars().forEach(letter -> code.write(out, (long) alphabet.indexOf(letter)));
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
    size.checkSize(value.length());
    for (int i = 0; i < value.length(); i++) {
      if (alphabet.indexOf(value.charAt(i)) < 0) {
        throw new Violation("character " + (i + 1) + " is not allowed: only " + name);
      }
    }
    return value;
  }
}
