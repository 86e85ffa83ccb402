package org.wayguard.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.station.Judgement;
import org.wayguard.reports.Report;
import org.wayguard.reports.TopView;

/** The page of {@code --report}: what a recording holds, in bounded memory. */
final class FieldReport {
  /** Of each table. */
  static final int MAX_LINES = 500;

  /** Metres from the middle of the traffic; a point further out would shrink all else to a dot. */
  private static final double MAX_RADIUS = 100_000;

  /** Metres beyond the believed positions up to which rejected ones are drawn. */
  private static final double REJECTED_REACH = 2000;

  private final Path file;
  private final Map<SenderTally.Key, Trail> trails = new LinkedHashMap<>();
  private final SignerTable signers = new SignerTable();
  private final VerdictRates rates = new VerdictRates();
  private long camsLeftOut;

  /** Refuses at once a file that should not or could not be written. */
  FieldReport(Path file) throws BadInputException {
    Report.requirePage(file);
    this.file = file;
  }

  void add(Judgement judgement) {
    signers.add(judgement);
    rates.add(judgement);
    if (judgement.message().orElse(null) instanceof Cam cam) {
      SenderTally.Key key = SenderTally.Key.of(cam, judgement.authentication());
      if (trails.size() < MAX_LINES || trails.containsKey(key)) {
        trails.computeIfAbsent(key, unused -> new Trail()).add(judgement, cam);
      } else {
        camsLeftOut++;
      }
    }
  }

  void write(Summary summary) throws IOException {
    Report page = new Report("Replay of " + summary.source());
    page.facts(summary.facts());
    Stream.concat(summary.notes().stream(), summary.warnings().stream()).forEach(page::paragraph);
    addTracks(page);
    page.heading("Verdicts");
    rates.addTo(page);
    summary.senders().addTo(page, MAX_LINES);
    page.heading("Why frames were refused or doubted");
    if (summary.causes().values().stream().allMatch(Examples::isEmpty)) {
      page.paragraph("None was.");
    }
    summary.causes().forEach((title, examples) -> examples.addTo(page, title));
    signers.addTo(page);
    addClocks(page);
    page.write(file);
  }

  private void addTracks(Report page) {
    page.heading("Tracks");
    List<Position> believed =
        trails.values().stream().flatMap(trail -> trail.believed().stream()).toList();
    List<Position> rejected =
        trails.values().stream().flatMap(trail -> trail.rejected().stream()).toList();
    List<Position> anchors = believed.isEmpty() ? rejected : believed;
    if (anchors.isEmpty()) {
      page.paragraph("No CAM has a position.");
      return;
    }
    Position middle =
        anchors.stream()
            .sorted(Comparator.comparingDouble(Position::latitude))
            .toList()
            .get(anchors.size() / 2);
    double reach =
        REJECTED_REACH
            + anchors.stream()
                .mapToDouble(middle::distanceTo)
                .filter(metres -> metres < MAX_RADIUS)
                .max()
                .orElse(0);
    TopView map =
        TopView.mapAround(
            within(reach, middle, Stream.concat(believed.stream(), rejected.stream()).toList()));
    List<Long> offTheMap = new ArrayList<>();
    for (var entry :
        trails.entrySet().stream()
            .sorted(Comparator.comparing(one -> one.getValue().rejected().isEmpty()))
            .toList()) {
      Trail trail = entry.getValue();
      List<List<TopView.Spot>> path =
          trail.stretches().stream().map(stretch -> within(reach, middle, stretch)).toList();
      List<TopView.Spot> flagged = within(reach, middle, trail.rejected());
      map.track(
          path, flagged, entry.getKey().station() + (entry.getKey().forged() ? " forged" : ""));
      if (path.stream().mapToInt(List::size).sum() + flagged.size()
          < trail.believed().size() + trail.rejected().size()) {
        offTheMap.add(entry.getKey().station());
      }
    }
    page.picture(
        String.format(
            Locale.ROOT,
            "From %.5f, %.5f. A dot ends a track; a cross is an erroneous or forged CAM",
            middle.latitude(),
            middle.longitude()),
        map);
    if (!offTheMap.isEmpty()) {
      page.paragraph(
          "These stations also claim positions far outside the picture: "
              + offTheMap.stream().map(String::valueOf).collect(Collectors.joining(", "))
              + ".");
    }
    if (camsLeftOut > 0) {
      page.paragraph(
          "Tracks and clocks are those of the first "
              + MAX_LINES
              + " senders, which leaves out "
              + Words.count(camsLeftOut, "CAM")
              + ".");
    }
  }

  private static List<TopView.Spot> within(
      double reach, Position middle, List<Position> positions) {
    return positions.stream()
        .map(middle::to)
        .filter(step -> step.length() <= reach)
        .map(TopView.Spot::of)
        .toList();
  }

  private void addClocks(Report page) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("station", "steady offset", "least age, s", "mean age, s", "greatest age, s"));
    trails.forEach(
        (key, trail) -> {
          if (!key.forged() && !trail.clockCells().isEmpty()) {
            rows.add(
                Stream.concat(Stream.of(String.valueOf(key.station())), trail.clockCells().stream())
                    .toList());
          }
        });
    page.heading("Clock offsets");
    if (rows.size() == 1) {
      page.paragraph("No CAM has a time of sending apart from its time of reception.");
      return;
    }
    page.paragraph(
        "A steady offset is how far a sender's clock is ahead of the receiver's, where that was allowed for in freshness. "
            + "A CAM's age is its time of reception less its own time, which repeats every 65.536 s.");
    page.table(rows);
  }
}
