package org.wayguard.etsicodecs.denm;

import static org.wayguard.etsicodecs.dictionary.DataElements.HEIGHT_LON_CARR;
import static org.wayguard.etsicodecs.dictionary.DataElements.POS_CENT_MASS;
import static org.wayguard.etsicodecs.dictionary.DataElements.POS_FRONT_AX;
import static org.wayguard.etsicodecs.dictionary.DataElements.POS_LON_CARR;
import static org.wayguard.etsicodecs.dictionary.DataElements.POS_PILLAR;
import static org.wayguard.etsicodecs.dictionary.DataElements.TURNING_RADIUS;
import static org.wayguard.etsicodecs.dictionary.DataElements.VEHICLE_MASS;
import static org.wayguard.etsicodecs.dictionary.DataElements.WHEEL_BASE_VEHICLE;

import java.util.List;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.SequenceOf;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.PositionOfOccupants;
import org.wayguard.etsicodecs.dictionary.RequestResponseIndication;

/** The build of a vehicle, for one that is about to hit it. */
public record ImpactReductionContainer(
    int heightLonCarrLeft,
    int heightLonCarrRight,
    int posLonCarrLeft,
    int posLonCarrRight,
    List<Long> positionOfPillars,
    int posCentMass,
    int wheelBaseVehicle,
    int turningRadius,
    int posFrontAx,
    Flags<PositionOfOccupants> positionOfOccupants,
    int vehicleMass,
    RequestResponseIndication requestResponseIndication) {
  private static final Type<List<Long>> POSITION_OF_PILLARS =
      new SequenceOf<>(IntegerType.extensibleRange(1, 3), POS_PILLAR);

  public static final Type<ImpactReductionContainer> TYPE =
      Sequence.of(ImpactReductionContainer::layout);

  public ImpactReductionContainer {
    positionOfPillars = List.copyOf(positionOfPillars);
  }

  private static ImpactReductionContainer layout(Members<ImpactReductionContainer> m) {
    return new ImpactReductionContainer(
        m.integer(
            "heightLonCarrLeft", HEIGHT_LON_CARR, ImpactReductionContainer::heightLonCarrLeft),
        m.integer(
            "heightLonCarrRight", HEIGHT_LON_CARR, ImpactReductionContainer::heightLonCarrRight),
        m.integer("posLonCarrLeft", POS_LON_CARR, ImpactReductionContainer::posLonCarrLeft),
        m.integer("posLonCarrRight", POS_LON_CARR, ImpactReductionContainer::posLonCarrRight),
        m.required(
            "positionOfPillars", POSITION_OF_PILLARS, ImpactReductionContainer::positionOfPillars),
        m.integer("posCentMass", POS_CENT_MASS, ImpactReductionContainer::posCentMass),
        m.integer(
            "wheelBaseVehicle", WHEEL_BASE_VEHICLE, ImpactReductionContainer::wheelBaseVehicle),
        m.integer("turningRadius", TURNING_RADIUS, ImpactReductionContainer::turningRadius),
        m.integer("posFrontAx", POS_FRONT_AX, ImpactReductionContainer::posFrontAx),
        m.required(
            "positionOfOccupants",
            PositionOfOccupants.TYPE,
            ImpactReductionContainer::positionOfOccupants),
        m.integer("vehicleMass", VEHICLE_MASS, ImpactReductionContainer::vehicleMass),
        m.required(
            "requestResponseIndication",
            RequestResponseIndication.TYPE,
            ImpactReductionContainer::requestResponseIndication));
  }
}
