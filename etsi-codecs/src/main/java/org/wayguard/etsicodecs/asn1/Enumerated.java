package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** {@code ENUMERATED}, whose constants are declared in the order of their numbers. */
public record Enumerated<E extends Enum<E>>(
    List<E> constants, List<String> identifiers, IntegerType index) implements Type<E> {
  /** Each identifier is its constant's name in camel case: {@code PASS_TO_LEFT} is passToLeft. */
  public static <E extends Enum<E>> Enumerated<E> of(E[] constants) {
    return of(constants, Enumerated::camelCase);
  }

  /** For a type whose identifiers follow no rule. */
  public static <E extends Enum<E>> Enumerated<E> of(
      E[] constants, Function<E, String> identifier) {
    return new Enumerated<>(
        List.of(constants),
        Stream.of(constants).map(identifier).toList(),
        IntegerType.range(0, constants.length - 1));
  }

  /** The same with an extension marker at its end; see {@link LaterRelease}. */
  public Type<Optional<E>> extensible() {
    return extensibleAfter(constants.size());
  }

  /** The same with an extension marker after the first {@code rootSize} constants. */
  public Type<Optional<E>> extensibleAfter(int rootSize) {
    return new ExtensibleEnumerated<>(this, IntegerType.range(0, rootSize - 1));
  }

  @Override
  public E read(BitReader in) {
    return constants.get((int) index.readUnboxed(in));
  }

  @Override
  public void write(BitWriter out, E value) {
    index.write(out, (long) indexOf(value));
  }

  @Override
  public E fromJer(Json json, int version) {
    int found = identifiers.indexOf(json.text());
    if (found < 0) {
      throw json.expected("one of " + String.join(", ", identifiers));
    }
    return constants.get(found);
  }

  @Override
  public void toJer(JsonGenerator out, E value, int version) throws IOException {
    out.writeString(identifiers.get(indexOf(value)));
  }

  int indexOf(E value) {
    int found = constants.indexOf(value);
    if (found < 0) {
      throw new Violation(value + " does not exist in this protocol version");
    }
    return found;
  }

  private static String camelCase(Enum<?> constant) {
    StringBuilder identifier = new StringBuilder();
    char previous = ' ';
    for (char letter : constant.name().toCharArray()) {
      if (letter != '_') {
        identifier.append(previous == '_' ? letter : Character.toLowerCase(letter));
      }
      previous = letter;
    }
    return identifier.toString();
  }
}
