package org.wayguard.trafficcontrol.opendrive;

import java.util.ArrayList;
import java.util.List;
import org.wayguard.api.data.BadInputException;

/**
 * A lane of one lane section.
 *
 * @param extent its width, or if {@code bordered} the distance of its outer edge from the centre
 * @param level whether superelevation leaves it flat
 * @param forward whether traffic drives towards greater s
 * @param onward the lanes that follow it in that direction
 */
record Lane(
    int id,
    String type,
    Profile extent,
    boolean bordered,
    boolean level,
    boolean forward,
    boolean twoWay,
    List<Integer> onward) {
  /** Its width where its extent has a value, and the lanes inside it are {@code inner} wide. */
  double width(double value, double inner) {
    // Maps give the border of a right lane either as a t or as a distance.
    return Math.max(0, bordered ? Math.abs(value) - inner : value);
  }

  static Lane read(Element lane, double section, boolean rightHand) throws BadInputException {
    int id = lane.whole("id");
    String type = lane.optional("type").orElse("none");
    String direction = lane.choice("direction", "standard", "reversed", "both");
    boolean forward = ((id < 0) == rightHand) != direction.equals("reversed");
    List<Integer> onward = new ArrayList<>();
    for (Element link : lane.all("link", forward ? "successor" : "predecessor")) {
      onward.add(link.whole("id"));
    }
    // Where a lane has both, the standard lets the widths win.
    boolean bordered = lane.all("width").isEmpty();
    return new Lane(
        id,
        type,
        Profile.ofLane(lane.all(bordered ? "border" : "width"), section),
        bordered,
        lane.flag("level"),
        forward,
        direction.equals("both") || type.equals("bidirectional"),
        List.copyOf(onward));
  }
}
