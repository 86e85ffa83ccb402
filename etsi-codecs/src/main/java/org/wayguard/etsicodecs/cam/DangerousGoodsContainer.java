package org.wayguard.etsicodecs.cam;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.DangerousGoodsBasic;

/** A load of dangerous goods. */
public record DangerousGoodsContainer(DangerousGoodsBasic dangerousGoodsBasic)
    implements SpecialVehicleContainer {

  public static final Type<DangerousGoodsContainer> TYPE =
      Sequence.of(DangerousGoodsContainer::layout);

  private static DangerousGoodsContainer layout(Members<DangerousGoodsContainer> m) {
    return new DangerousGoodsContainer(
        m.required(
            "dangerousGoodsBasic",
            DangerousGoodsBasic.TYPE,
            DangerousGoodsContainer::dangerousGoodsBasic));
  }
}
