package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** Whether a road is in town, and whether its directions are separated. */
public enum RoadType {
  URBAN_NO_STRUCTURAL_SEPARATION_TO_OPPOSITE_LANES("urban-NoStructuralSeparationToOppositeLanes"),
  URBAN_WITH_STRUCTURAL_SEPARATION_TO_OPPOSITE_LANES(
      "urban-WithStructuralSeparationToOppositeLanes"),
  NON_URBAN_NO_STRUCTURAL_SEPARATION_TO_OPPOSITE_LANES(
      "nonUrban-NoStructuralSeparationToOppositeLanes"),
  NON_URBAN_WITH_STRUCTURAL_SEPARATION_TO_OPPOSITE_LANES(
      "nonUrban-WithStructuralSeparationToOppositeLanes");

  public static final Type<RoadType> TYPE = Enumerated.of(values(), value -> value.identifier);

  private final String identifier;

  RoadType(String identifier) {
    this.identifier = identifier;
  }
}
