package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.UN_NUMBER;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.BooleanType;
import org.wayguard.etsicodecs.asn1.ByVersion;
import org.wayguard.etsicodecs.asn1.CharacterString;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.asn1.Utf8String;

/** A load of dangerous goods, and whom to call about it. */
public record DangerousGoodsExtended(
    DangerousGoodsBasic dangerousGoodsType,
    int unNumber,
    boolean elevatedTemperature,
    boolean tunnelsRestricted,
    boolean limitedQuantity,
    Optional<String> emergencyActionCode,
    Optional<String> phoneNumber,
    Optional<String> companyName) {
  private static final Type<String> EMERGENCY_ACTION_CODE = CharacterString.ia5(1, 24);
  private static final Type<String> PHONE_NUMBER =
      new ByVersion<>(CharacterString.ia5(1, 24), CharacterString.numeric(1, 16));
  private static final Type<String> COMPANY_NAME = new Utf8String(IntegerType.range(1, 24));

  public static final Type<DangerousGoodsExtended> TYPE =
      Sequence.extensibleInVersion2(DangerousGoodsExtended::layout);

  private static DangerousGoodsExtended layout(Members<DangerousGoodsExtended> m) {
    return new DangerousGoodsExtended(
        m.required(
            "dangerousGoodsType",
            DangerousGoodsBasic.TYPE,
            DangerousGoodsExtended::dangerousGoodsType),
        m.integer("unNumber", UN_NUMBER, DangerousGoodsExtended::unNumber),
        m.required(
            "elevatedTemperature",
            BooleanType.BOOLEAN,
            DangerousGoodsExtended::elevatedTemperature),
        m.required(
            "tunnelsRestricted", BooleanType.BOOLEAN, DangerousGoodsExtended::tunnelsRestricted),
        m.required("limitedQuantity", BooleanType.BOOLEAN, DangerousGoodsExtended::limitedQuantity),
        m.optional(
            "emergencyActionCode",
            EMERGENCY_ACTION_CODE,
            DangerousGoodsExtended::emergencyActionCode),
        m.optional("phoneNumber", PHONE_NUMBER, DangerousGoodsExtended::phoneNumber),
        m.optional("companyName", COMPANY_NAME, DangerousGoodsExtended::companyName));
  }
}
