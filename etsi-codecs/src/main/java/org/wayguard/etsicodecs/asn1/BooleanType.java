package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** {@code BOOLEAN}. */
public record BooleanType() implements Type<Boolean> {
  public static final Type<Boolean> BOOLEAN = new BooleanType();

  @Override
  public Boolean read(BitReader in) {
    return in.bit();
  }

  @Override
  public void write(BitWriter out, Boolean value) {
    out.bit(value);
  }

  @Override
  public Boolean fromJer(Json json, int version) {
    return json.bool();
  }

  @Override
  public void toJer(JsonGenerator out, Boolean value, int version) throws IOException {
    out.writeBoolean(value);
  }
}
