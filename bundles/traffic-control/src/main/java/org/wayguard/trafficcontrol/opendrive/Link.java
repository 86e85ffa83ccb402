package org.wayguard.trafficcontrol.opendrive;

import java.util.Optional;
import org.wayguard.api.data.BadInputException;

/**
 * What one end of a road meets.
 *
 * @param atEnd whether it meets another road at that road's end rather than at its start
 */
record Link(String id, boolean junction, boolean atEnd) {
  static Optional<Link> read(Element road, String end) throws BadInputException {
    Element link =
        road.first("link", end).filter(e -> e.optional("elementId").isPresent()).orElse(null);
    return link == null
        ? Optional.empty()
        : Optional.of(
            new Link(
                link.required("elementId"),
                link.choice("elementType", "road", "junction").equals("junction"),
                atEnd(link)));
  }

  static boolean atEnd(Element element) throws BadInputException {
    return element.choice("contactPoint", "start", "end").equals("end");
  }
}
