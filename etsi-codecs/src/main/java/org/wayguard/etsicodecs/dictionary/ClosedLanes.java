package org.wayguard.etsicodecs.dictionary;

import java.util.List;
import java.util.Optional;
import org.wayguard.etsicodecs.asn1.BitString;
import org.wayguard.etsicodecs.asn1.ByVersion;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Subtype;
import org.wayguard.etsicodecs.asn1.Type;

/** The lanes that are closed. The two protocol versions describe them with different members. */
public sealed interface ClosedLanes {
  Type<ClosedLanes> TYPE =
      new ByVersion<>(
          new Subtype<>(Version1.class, Sequence.extensible(Version1::layout)),
          new Subtype<>(Version2.class, Sequence.extensible(Version2::layout)));

  /** In protocol version 1. A lane's bit is true if it is closed. */
  record Version1(Optional<HardShoulderStatus> hardShoulderStatus, List<Boolean> drivingLaneStatus)
      implements ClosedLanes {
    private static final Type<List<Boolean>> LANES = new BitString(IntegerType.range(1, 14));

    public Version1 {
      drivingLaneStatus = List.copyOf(drivingLaneStatus);
    }

    private static Version1 layout(Members<Version1> m) {
      return new Version1(
          m.optional("hardShoulderStatus", HardShoulderStatus.TYPE, Version1::hardShoulderStatus),
          m.required("drivingLaneStatus", LANES, Version1::drivingLaneStatus));
    }
  }

  /** In protocol version 2. A lane's bit is true if it is closed. */
  record Version2(
      Optional<HardShoulderStatus> innerHardShoulderStatus,
      Optional<HardShoulderStatus> outerHardShoulderStatus,
      Optional<List<Boolean>> drivingLaneStatus)
      implements ClosedLanes {
    private static final Type<List<Boolean>> LANES = new BitString(IntegerType.range(1, 13));

    public Version2 {
      drivingLaneStatus = drivingLaneStatus.map(List::copyOf);
    }

    private static Version2 layout(Members<Version2> m) {
      return new Version2(
          m.optional(
              "innerhardShoulderStatus",
              HardShoulderStatus.TYPE,
              Version2::innerHardShoulderStatus),
          m.optional(
              "outerhardShoulderStatus",
              HardShoulderStatus.TYPE,
              Version2::outerHardShoulderStatus),
          m.optional("drivingLaneStatus", LANES, Version2::drivingLaneStatus));
    }
  }
}
