package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.SEQUENCE_NUMBER;
import static org.wayguard.etsicodecs.dictionary.DataElements.STATION_ID;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/**
 * {@code ActionID}, the key of an event: the station that first reported it, and that station's
 * count.
 */
public record ActionIdentifier(long originatingStationId, int sequenceNumber) {

  public static final Type<ActionIdentifier> TYPE = Sequence.of(ActionIdentifier::layout);

  private static ActionIdentifier layout(Members<ActionIdentifier> m) {
    return new ActionIdentifier(
        m.longInteger("originatingStationID", STATION_ID, ActionIdentifier::originatingStationId),
        m.integer("sequenceNumber", SEQUENCE_NUMBER, ActionIdentifier::sequenceNumber));
  }
}
