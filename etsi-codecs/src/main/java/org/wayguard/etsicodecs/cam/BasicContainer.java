package org.wayguard.etsicodecs.cam;

import static org.wayguard.etsicodecs.dictionary.DataElements.STATION_TYPE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.ReferencePosition;

/** The kind of station and where it is. */
public record BasicContainer(int stationType, ReferencePosition referencePosition) {

  public static final Type<BasicContainer> TYPE = Sequence.extensible(BasicContainer::layout);

  private static BasicContainer layout(Members<BasicContainer> m) {
    return new BasicContainer(
        m.integer("stationType", STATION_TYPE, BasicContainer::stationType),
        m.required("referencePosition", ReferencePosition.TYPE, BasicContainer::referencePosition));
  }
}
