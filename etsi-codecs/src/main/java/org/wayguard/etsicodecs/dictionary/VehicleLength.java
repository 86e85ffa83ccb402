package org.wayguard.etsicodecs.dictionary;

import static org.wayguard.etsicodecs.dictionary.DataElements.VEHICLE_LENGTH_VALUE;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The length of a vehicle. */
public record VehicleLength(
    int vehicleLengthValue, VehicleLengthConfidenceIndication vehicleLengthConfidenceIndication) {

  public static final Type<VehicleLength> TYPE = Sequence.of(VehicleLength::layout);

  private static VehicleLength layout(Members<VehicleLength> m) {
    return new VehicleLength(
        m.integer("vehicleLengthValue", VEHICLE_LENGTH_VALUE, VehicleLength::vehicleLengthValue),
        m.required(
            "vehicleLengthConfidenceIndication",
            VehicleLengthConfidenceIndication.TYPE,
            VehicleLength::vehicleLengthConfidenceIndication));
  }
}
