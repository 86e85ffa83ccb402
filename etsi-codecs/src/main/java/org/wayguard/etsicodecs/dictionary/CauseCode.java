package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.CAUSE_CODE_TYPE;
import static org.wayguard.etsicodecs.dictionary.DataElements.SUB_CAUSE_CODE_TYPE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The kind of an event. */
public record CauseCode(int causeCode, int subCauseCode) {

  public static final Type<CauseCode> TYPE = Sequence.extensibleInVersion2(CauseCode::layout);

  private static CauseCode layout(Members<CauseCode> m) {
    return new CauseCode(
        m.integer("causeCode", CAUSE_CODE_TYPE, CauseCode::causeCode),
        m.integer("subCauseCode", SUB_CAUSE_CODE_TYPE, CauseCode::subCauseCode));
  }
}
