package org.wayguard.etsicodecs.denm;

import static org.wayguard.etsicodecs.dictionary.DataElements.NUMBER_OF_OCCUPANTS;

import java.util.Optional;
import java.util.OptionalInt;
import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.CauseCode;
import org.wayguard.etsicodecs.dictionary.DangerousGoodsExtended;
import org.wayguard.etsicodecs.dictionary.EnergyStorageType;
import org.wayguard.etsicodecs.dictionary.StationarySince;
import org.wayguard.etsicodecs.dictionary.VehicleIdentification;

/** A vehicle that has stopped. */
public record StationaryVehicleContainer(
    Optional<StationarySince> stationarySince,
    Optional<CauseCode> stationaryCause,
    Optional<DangerousGoodsExtended> carryingDangerousGoods,
    OptionalInt numberOfOccupants,
    Optional<VehicleIdentification> vehicleIdentification,
    Optional<Flags<EnergyStorageType>> energyStorageType) {

  public static final Type<StationaryVehicleContainer> TYPE =
      Sequence.of(StationaryVehicleContainer::layout);

  private static StationaryVehicleContainer layout(Members<StationaryVehicleContainer> m) {
    return new StationaryVehicleContainer(
        m.optional(
            "stationarySince", StationarySince.TYPE, StationaryVehicleContainer::stationarySince),
        m.optional("stationaryCause", CauseCode.TYPE, StationaryVehicleContainer::stationaryCause),
        m.optional(
            "carryingDangerousGoods",
            DangerousGoodsExtended.TYPE,
            StationaryVehicleContainer::carryingDangerousGoods),
        m.optionalInteger(
            "numberOfOccupants",
            NUMBER_OF_OCCUPANTS,
            StationaryVehicleContainer::numberOfOccupants),
        m.optional(
            "vehicleIdentification",
            VehicleIdentification.TYPE,
            StationaryVehicleContainer::vehicleIdentification),
        m.optional(
            "energyStorageType",
            EnergyStorageType.TYPE,
            StationaryVehicleContainer::energyStorageType));
  }
}
