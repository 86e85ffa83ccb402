package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;

/** {@code ENUMERATED} with an extension marker after the constants that {@code root} spans. */
record ExtensibleEnumerated<E extends Enum<E>>(Enumerated<E> known, IntegerType root)
    implements Type<Optional<E>> {
  @Override
  public Optional<E> read(BitReader in) {
    int index = (int) (in.bit() ? root.max() + 1 + in.extensionIndex() : root.readUnboxed(in));
    return index < known.constants().size()
        ? Optional.of(known.constants().get(index))
        : Optional.empty();
  }

  @Override
  public void write(BitWriter out, Optional<E> value) {
    long index = known.indexOf(value.orElseThrow(LaterRelease::unwritable));
    out.bit(!root.contains(index));
    if (root.contains(index)) {
      root.write(out, index);
    } else {
      out.bits(index - root.max() - 1, 7); // a normally small number (X.691, 11.6)
    }
  }

  @Override
  public Optional<E> fromJer(Json json, int version) {
    return Optional.of(known.fromJer(LaterRelease.refuseNull(json), version));
  }

  @Override
  public void toJer(JsonGenerator out, Optional<E> value, int version) throws IOException {
    if (value.isPresent()) {
      known.toJer(out, value.get(), version);
    } else {
      out.writeNull();
    }
  }
}
