package org.wayguard.trafficcontrol.opendrive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Angles;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Row;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code wayguard map locate}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=map locate")
@CommandLine.Command(
    name = "locate",
    description = "Lists every lane of an OpenDRIVE map that holds each point of a table.",
    footer = {"%nExample:", "  wayguard map locate track.xodr points.csv --format jsonl"})
public final class LocateCommand implements Command {
  @Parameters(index = "0", paramLabel = "MAP.xodr", description = "An OpenDRIVE map, 1.4 to 1.8.")
  private Path mapPath;

  @Parameters(
      index = "1",
      paramLabel = "POINTS.csv",
      description = "A table with the columns x and y in metres, or latitude and longitude.")
  private Path pointsPath;

  @Mixin private FormatOption format = new FormatOption();

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    if (mapPath.toString().equals("-") && pointsPath.equals(mapPath)) {
      throw new BadInputException("standard input can be the map or the points, but not both");
    }
    RoadMap map;
    try (InputFile file = InputFile.open(mapPath, terminal)) {
      map = RoadMap.read(file);
    }
    try (InputFile file = InputFile.open(pointsPath, terminal)) {
      return locate(map, file, terminal);
    }
  }

  private int locate(RoadMap map, InputFile file, Terminal terminal)
      throws BadInputException, IOException {
    PointTable points = new PointTable(file, map);
    List<String> columns = new ArrayList<>(points.columns());
    columns.addAll(List.of("lanes", "error"));
    int bad = 0;
    String firstFault = "";
    try (RowWriter out = RowWriter.open(format.format(), terminal.out(), columns)) {
      for (Optional<Row> row = points.next(); row.isPresent(); row = points.next()) {
        try {
          PointTable.Point point = points.point(row.get());
          List<LaneHit> hits = point.onMap().map(map::locate).orElse(List.of());
          out.write(point.given().and("lanes", lanes(hits, point.north())));
        } catch (MalformedException e) {
          String fault = e.field() + ": " + e.problem();
          firstFault = bad++ == 0 ? fault : firstFault;
          out.write(Fields.of("error", fault));
        }
      }
    }
    if (bad > 0) {
      throw file.fault(firstFault + (bad > 1 ? " (the first of " + bad + " bad rows)" : ""));
    }
    return 0;
  }

  private Object lanes(List<LaneHit> hits, double north) {
    if (format.format() == Format.TABLE) {
      return hits.stream().map(LocateCommand::words).collect(Collectors.joining("; "));
    }
    List<Fields> lanes = hits.stream().map(hit -> fields(hit, north)).toList();
    // CSV would show an empty list as it shows an absent one.
    return lanes.isEmpty() && format.format() == Format.CSV ? "[]" : lanes;
  }

  private static Fields fields(LaneHit hit, double north) {
    return Fields.of("road", hit.id().road())
        .and("lane", hit.id().lane())
        .and("s", PointTable.rounded(hit.s()))
        .and("t", PointTable.rounded(hit.t()))
        .and("type", hit.type())
        .and("width", PointTable.rounded(hit.width()))
        .and("heading", PointTable.rounded(Angles.heading(hit.heading() - north)) % 360)
        .and("twoWay", hit.twoWay())
        .and("junction", hit.junction());
  }

  private static String words(LaneHit hit) {
    return String.format(
        Locale.ROOT,
        "road %s lane %d (%s) s %.2f t %.2f",
        hit.id().road(),
        hit.id().lane(),
        hit.type(),
        hit.s(),
        hit.t());
  }
}
