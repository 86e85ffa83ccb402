package org.wayguard.etsicodecs.iclcm;

import org.wayguard.etsicodecs.asn1.Members;
import org.wayguard.etsicodecs.asn1.Sequence;
import org.wayguard.etsicodecs.asn1.Type;

/** The sender's part in the scenario. */
public record ScenarioObject(
    int platoonId, int distanceTravelledCz, int intention, int counterIntersection) {

  public static final Type<ScenarioObject> TYPE = Sequence.of(ScenarioObject::layout);

  private static ScenarioObject layout(Members<ScenarioObject> m) {
    return new ScenarioObject(
        m.integer("platoonID", IclcmElements.PLATOON_ID, ScenarioObject::platoonId),
        m.integer(
            "distanceTravelledCZ",
            IclcmElements.DISTANCE_IN_ZONE,
            ScenarioObject::distanceTravelledCz),
        m.integer("intention", IclcmElements.INTENTION, ScenarioObject::intention),
        m.integer(
            "counterIntersection", IclcmElements.COUNTER, ScenarioObject::counterIntersection));
  }
}
