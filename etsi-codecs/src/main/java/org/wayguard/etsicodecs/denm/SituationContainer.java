package org.wayguard.etsicodecs.denm;

import static org.wayguard.etsicodecs.dictionary.DataElements.INFORMATION_QUALITY;

import java.util.List;
import java.util.Optional;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.SequenceOf;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.CauseCode;
import org.wayguard.etsicodecs.dictionary.EventPoint;

/** What happened. */
public record SituationContainer(
    int informationQuality,
    CauseCode eventType,
    Optional<CauseCode> linkedCause,
    Optional<List<EventPoint>> eventHistory) {
  private static final Type<List<EventPoint>> EVENT_HISTORY =
      new SequenceOf<>(IntegerType.range(1, 23), EventPoint.TYPE);

  public static final Type<SituationContainer> TYPE =
      Sequence.extensible(SituationContainer::layout);

  public SituationContainer {
    eventHistory = eventHistory.map(List::copyOf);
  }

  private static SituationContainer layout(Members<SituationContainer> m) {
    return new SituationContainer(
        m.integer(
            "informationQuality", INFORMATION_QUALITY, SituationContainer::informationQuality),
        m.required("eventType", CauseCode.TYPE, SituationContainer::eventType),
        m.optional("linkedCause", CauseCode.TYPE, SituationContainer::linkedCause),
        m.optional("eventHistory", EVENT_HISTORY, SituationContainer::eventHistory));
  }
}
