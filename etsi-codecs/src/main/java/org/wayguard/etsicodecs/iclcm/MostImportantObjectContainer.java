package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.DataElements;

/** The vehicle that the sender follows. */
public record MostImportantObjectContainer(
    long mioId, int mioRange, int mioBearing, int mioRangeRate) {

  public static final Type<MostImportantObjectContainer> TYPE =
      Sequence.of(MostImportantObjectContainer::layout);

  private static MostImportantObjectContainer layout(Members<MostImportantObjectContainer> m) {
    return new MostImportantObjectContainer(
        m.longInteger("mioID", DataElements.STATION_ID, MostImportantObjectContainer::mioId),
        m.integer("mioRange", IclcmElements.MIO_RANGE, MostImportantObjectContainer::mioRange),
        m.integer(
            "mioBearing", IclcmElements.MIO_BEARING, MostImportantObjectContainer::mioBearing),
        m.integer(
            "mioRangeRate",
            IclcmElements.MIO_RANGE_RATE,
            MostImportantObjectContainer::mioRangeRate));
  }
}
