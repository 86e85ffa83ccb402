package org.wayguard.faultmonitor.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.MemoryBudget;

/** Where each road surface lies: GeoJSON polygons with the property {@code surface}. */
public final class SurfaceMap {
  private static final int MAX_BYTES = 16 << 20;

  /** Of memory for each byte of a text of points. */
  private static final int PARSED_BYTES = 12;

  private record Patch(String surface, List<List<double[]>> rings) {
    /** By the even-odd rule, under which a hole is just another ring. */
    boolean holds(Position point) {
      boolean inside = false;
      for (List<double[]> ring : rings) {
        for (int i = 0; i < ring.size(); i++) {
          double[] a = ring.get(i);
          double[] b = ring.get((i + 1) % ring.size());
          if ((a[1] > point.latitude()) != (b[1] > point.latitude())) {
            inside ^=
                point.longitude()
                    < a[0] + (b[0] - a[0]) * (point.latitude() - a[1]) / (b[1] - a[1]);
          }
        }
      }
      return inside;
    }
  }

  private final List<Patch> patches = new ArrayList<>();

  private SurfaceMap() {}

  public static SurfaceMap read(InputFile file) throws BadInputException {
    Bytes text = MemoryBudget.read(file, MAX_BYTES + 1, PARSED_BYTES);
    if (text.length() > MAX_BYTES) {
      throw file.fault("is too large: the areas may have " + (MAX_BYTES >> 20) + " MiB");
    }
    SurfaceMap map = new SurfaceMap();
    String place = "";
    try {
      JsonObject json = JsonObject.parse(text);
      List<JsonObject> features = json.has("features") ? json.objects("features") : List.of(json);
      for (int i = 0; i < features.size(); i++) {
        place = "feature " + (i + 1) + ": ";
        map.add(features.get(i));
      }
    } catch (BadInputException e) {
      throw file.fault(place + e.getMessage());
    }
    if (map.patches.isEmpty()) {
      throw file.fault("holds no polygon");
    }
    return map;
  }

  private void add(JsonObject feature) throws BadInputException {
    JsonObject properties = JsonObject.required("properties", feature.object("properties"));
    String surface = JsonObject.required("the property surface", properties.text("surface"));
    JsonObject geometry = JsonObject.required("geometry", feature.object("geometry"));
    List<List<List<double[]>>> polygons =
        switch (geometry.text("type").orElse("")) {
          case "Polygon" -> List.of(geometry.rings("coordinates"));
          case "MultiPolygon" -> geometry.polygons("coordinates");
          default ->
              throw new BadInputException("the geometry must be a Polygon or a MultiPolygon");
        };
    for (List<List<double[]>> rings : polygons) {
      if (rings.stream()
          .flatMap(List::stream)
          .anyMatch(p -> p.length < 2 || Math.abs(p[0]) > 180 || Math.abs(p[1]) > 90)) {
        throw new BadInputException("each point must be [longitude, latitude] in degrees");
      }
      patches.add(new Patch(surface, rings));
    }
  }

  /** Where polygons overlap, the first counts. */
  public Optional<String> at(Position position) {
    return patches.stream().filter(patch -> patch.holds(position)).map(Patch::surface).findFirst();
  }
}
