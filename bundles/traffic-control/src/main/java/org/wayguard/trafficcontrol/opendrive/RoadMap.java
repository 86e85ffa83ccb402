package org.wayguard.trafficcontrol.opendrive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;

/** An OpenDRIVE map, seen from above. It is immutable, and threads may share it. */
public final class RoadMap {
  private static final int MAX_WARNINGS = 10;

  private final RoadNetwork network;
  private final LaneIndex index;
  private final Optional<GeoReference> geoReference;
  private final String whyNoReference;

  private RoadMap(
      RoadNetwork network,
      LaneIndex index,
      Optional<GeoReference> geoReference,
      String whyNoReference) {
    this.network = network;
    this.index = index;
    this.geoReference = geoReference;
    this.whyNoReference = whyNoReference;
  }

  /** Reads a whole map. One that is damaged anywhere is refused, since a part would mislead. */
  public static RoadMap read(InputFile file) throws BadInputException {
    AtomicInteger warned = new AtomicInteger();
    MapXml xml = new MapXml(file);
    PlanView planView =
        new PlanView(
            xml::held,
            warning -> {
              if (warned.incrementAndGet() <= MAX_WARNINGS) {
                file.warn(warning.substring((file.name() + ": ").length()));
              }
            });
    Map<String, Road> roads = new HashMap<>();
    Map<String, List<Connection>> junctions = new HashMap<>();
    LaneIndex index = new LaneIndex();
    Element header = null;
    Pose sample = null;

    for (Optional<Element> next = xml.next(); next.isPresent(); next = xml.next()) {
      Element element = next.get();
      switch (element.name()) {
        case "header" -> header = element;
        case "include" ->
            throw element.fault("names another file, which is not read; merge the files");
        case "junction" -> putOnce(junctions, element, Connection.read(element));
        case "road" -> {
          Road road = new Road(element);
          putOnce(roads, element, road);
          List<Slice> slices = planView.read(element);
          index.add(element, road, slices);
          sample = slices.isEmpty() ? sample : slices.get(0).at(0);
        }
        default -> {}
      }
    }
    if (sample == null) {
      throw file.fault("has no road");
    } else if (warned.get() > MAX_WARNINGS) {
      file.warn((warned.get() - MAX_WARNINGS) + " more geometries do not meet");
    }
    index.build();
    RoadNetwork network = new RoadNetwork(roads, junctions);
    if (header == null) {
      return new RoadMap(network, index, Optional.empty(), file.name() + ": has no <header>");
    }
    try {
      return new RoadMap(
          network,
          index,
          Optional.of(GeoReference.read(header, new MapPoint(sample.x(), sample.y()))),
          "");
    } catch (BadInputException e) {
      return new RoadMap(network, index, Optional.empty(), String.valueOf(e.getMessage()));
    }
  }

  private static <T> void putOnce(Map<String, T> byId, Element element, T value)
      throws BadInputException {
    if (byId.put(element.required("id"), value) != null) {
      throw element.fault("id", "occurs twice");
    }
  }

  /** Every lane that holds a point, in the order of road, lane and s. */
  public List<LaneHit> locate(MapPoint point) {
    return index.locate(point.x(), point.y());
  }

  /** The areas of all lanes, road by road and in the order of s. They are made anew. */
  public List<LaneStrip> strips() {
    return index.strips();
  }

  /** The lanes that a lane's traffic can enter at its end. Links that lead nowhere are left out. */
  public List<LaneId> next(LaneId lane) {
    return network.next(lane);
  }

  /**
   * The map's place on Earth.
   *
   * @throws BadInputException with the cause, if it has none that can be used
   */
  public GeoReference geoReference() throws BadInputException {
    return geoReference.orElseThrow(
        () -> new BadInputException(whyNoReference + "; only x and y can be located"));
  }
}
