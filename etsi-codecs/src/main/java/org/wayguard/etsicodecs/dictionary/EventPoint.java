package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.INFORMATION_QUALITY;
import static org.wayguard.etsicodecs.dictionary.DataElements.PATH_DELTA_TIME;

import java.util.OptionalLong;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** A point along an event, relative to the one before it in the list. */
public record EventPoint(
    DeltaReferencePosition eventPosition, OptionalLong eventDeltaTime, int informationQuality) {

  public static final Type<EventPoint> TYPE = Sequence.of(EventPoint::layout);

  private static EventPoint layout(Members<EventPoint> m) {
    return new EventPoint(
        m.required("eventPosition", DeltaReferencePosition.TYPE, EventPoint::eventPosition),
        m.optionalLong("eventDeltaTime", PATH_DELTA_TIME, EventPoint::eventDeltaTime),
        m.integer("informationQuality", INFORMATION_QUALITY, EventPoint::informationQuality));
  }
}
