package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** Whether a message asks or answers. */
public enum RequestResponseIndication {
  REQUEST,
  RESPONSE;

  public static final Type<RequestResponseIndication> TYPE = Enumerated.of(values());
}
