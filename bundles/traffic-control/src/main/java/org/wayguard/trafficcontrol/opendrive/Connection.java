package org.wayguard.trafficcontrol.opendrive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;

/** A way through a junction, from a lane of an incoming road to a lane of another road. */
record Connection(String incoming, int from, Link onto, int to) {
  static List<Connection> read(Element junction) throws BadInputException {
    List<Connection> all = new ArrayList<>();
    for (Element connection : junction.all("connection")) {
      // A direct junction names a linked road, and a virtual connection may name neither.
      Optional<String> incoming = connection.optional("incomingRoad");
      Optional<String> onto =
          connection.optional("connectingRoad").or(() -> connection.optional("linkedRoad"));
      if (incoming.isPresent() && onto.isPresent()) {
        Link link = new Link(onto.get(), false, Link.atEnd(connection));
        for (Element lanes : connection.all("laneLink")) {
          all.add(new Connection(incoming.get(), lanes.whole("from"), link, lanes.whole("to")));
        }
      }
    }
    return List.copyOf(all);
  }
}
