package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import org.wayguard.api.data.Bytes;

/** {@code OCTET STRING (SIZE(size))}. */
public record OctetString(IntegerType size) implements Type<Bytes> {
  @Override
  public Bytes read(BitReader in) {
    return in.octets(size.readSize(in));
  }

  @Override
  public void write(BitWriter out, Bytes value) {
    size.writeSize(out, value.length());
    out.octets(value);
  }

  @Override
  public Bytes fromJer(Json json, int version) {
    return check(json.hex());
  }

  @Override
  public void toJer(JsonGenerator out, Bytes value, int version) throws IOException {
    out.writeString(check(value).toHex().toUpperCase(Locale.ROOT));
  }

  private Bytes check(Bytes value) {
    size.checkSize(value.length());
    return value;
  }
}
