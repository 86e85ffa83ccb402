package org.wayguard.etsicodecs.cam;

import java.util.List;
import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Choice;
import org.wayguard.etsicodecs.asn1.Type;

/** What a vehicle with a special role adds to its CAM. */
public sealed interface SpecialVehicleContainer
    permits PublicTransportContainer,
        SpecialTransportContainer,
        DangerousGoodsContainer,
        RoadWorksContainerBasic,
        RescueContainer,
        EmergencyContainer,
        SafetyCarContainer {
  Type<Optional<SpecialVehicleContainer>> TYPE =
      Choice.extensible(
          List.of(
              new Choice.Arm<>(
                  "publicTransportContainer",
                  PublicTransportContainer.class,
                  PublicTransportContainer.TYPE),
              new Choice.Arm<>(
                  "specialTransportContainer",
                  SpecialTransportContainer.class,
                  SpecialTransportContainer.TYPE),
              new Choice.Arm<>(
                  "dangerousGoodsContainer",
                  DangerousGoodsContainer.class,
                  DangerousGoodsContainer.TYPE),
              new Choice.Arm<>(
                  "roadWorksContainerBasic",
                  RoadWorksContainerBasic.class,
                  RoadWorksContainerBasic.TYPE),
              new Choice.Arm<>("rescueContainer", RescueContainer.class, RescueContainer.TYPE),
              new Choice.Arm<>(
                  "emergencyContainer", EmergencyContainer.class, EmergencyContainer.TYPE),
              new Choice.Arm<>(
                  "safetyCarContainer", SafetyCarContainer.class, SafetyCarContainer.TYPE)));
}
