package org.wayguard.etsicodecs.denm;

import static org.wayguard.etsicodecs.dictionary.DataElements.LANE_POSITION;
import static org.wayguard.etsicodecs.dictionary.DataElements.TEMPERATURE;

import java.util.Optional;
import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.PositioningSolutionType;

/** Details that only some kinds of event have. */
public record AlacarteContainer(
    OptionalInt lanePosition,
    Optional<ImpactReductionContainer> impactReduction,
    OptionalInt externalTemperature,
    Optional<RoadWorksContainerExtended> roadWorks,
    Optional<PositioningSolutionType> positioningSolution,
    Optional<StationaryVehicleContainer> stationaryVehicle) {

  public static final Type<AlacarteContainer> TYPE = Sequence.extensible(AlacarteContainer::layout);

  private static AlacarteContainer layout(Members<AlacarteContainer> m) {
    return new AlacarteContainer(
        m.optionalInteger("lanePosition", LANE_POSITION, AlacarteContainer::lanePosition),
        m.optional(
            "impactReduction", ImpactReductionContainer.TYPE, AlacarteContainer::impactReduction),
        m.optionalInteger(
            "externalTemperature", TEMPERATURE, AlacarteContainer::externalTemperature),
        m.optional("roadWorks", RoadWorksContainerExtended.TYPE, AlacarteContainer::roadWorks),
        m.optionalIfKnown(
            "positioningSolution",
            PositioningSolutionType.TYPE,
            AlacarteContainer::positioningSolution),
        m.optional(
            "stationaryVehicle",
            StationaryVehicleContainer.TYPE,
            AlacarteContainer::stationaryVehicle));
  }
}
