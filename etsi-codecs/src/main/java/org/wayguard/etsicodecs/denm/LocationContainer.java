package org.wayguard.etsicodecs.denm;

import java.util.List;
import java.util.Optional;
import org.wayguard.etsicodecs.asn1.IntegerType;
import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.SequenceOf;
import org.wayguard.etsicodecs.asn1.Type;
import org.wayguard.etsicodecs.dictionary.Heading;
import org.wayguard.etsicodecs.dictionary.PathStep;
import org.wayguard.etsicodecs.dictionary.RoadType;
import org.wayguard.etsicodecs.dictionary.Speed;

/** How the event moves, and the ways that lead to it. */
public record LocationContainer(
    Optional<Speed> eventSpeed,
    Optional<Heading> eventPositionHeading,
    List<List<PathStep>> traces,
    Optional<RoadType> roadType) {
  private static final Type<List<List<PathStep>>> TRACES =
      new SequenceOf<>(IntegerType.range(1, 7), PathStep.HISTORY);

  public static final Type<LocationContainer> TYPE = Sequence.extensible(LocationContainer::layout);

  public LocationContainer {
    traces = traces.stream().map(List::copyOf).toList();
  }

  private static LocationContainer layout(Members<LocationContainer> m) {
    return new LocationContainer(
        m.optional("eventSpeed", Speed.TYPE, LocationContainer::eventSpeed),
        m.optional("eventPositionHeading", Heading.TYPE, LocationContainer::eventPositionHeading),
        m.required("traces", TRACES, LocationContainer::traces),
        m.optional("roadType", RoadType.TYPE, LocationContainer::roadType));
  }
}
