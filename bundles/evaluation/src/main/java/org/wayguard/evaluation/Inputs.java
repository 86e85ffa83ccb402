package org.wayguard.evaluation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.MemoryBudget;
import org.wayguard.trafficfiles.TrafficFile;
import org.wayguard.trafficfiles.VeremiLog;

/** Reads what is to be evaluated into memory, since each case goes over it again. */
final class Inputs {
  private static final int MAX_ROWS = 3_000_000;

  /** Of memory, for a row with its label. */
  private static final int ROW_BYTES = 500;

  /** The sender and its attack in the names of the logs of 2018, and in those of the Extension. */
  private static final Pattern ATTACKER =
      Pattern.compile(
          "(?:JSONlog-\\d+-(\\d{1,15})|traceJSON-(\\d{1,15})-\\d+)-A[1-9].*\\.json(\\.gz)?");

  private final Terminal terminal;
  private final boolean thin;
  private final OptionalLong ego;
  private long rows;

  /** A receiver's log, before it is known who the attackers are. */
  private record Log(List<Arrival> arrivals, List<Long> trueSenders) {}

  Inputs(Terminal terminal, boolean thin, OptionalLong ego) {
    this.terminal = terminal;
    this.thin = thin;
    this.ego = ego;
  }

  /** A file, or all the files of a folder as one input. */
  Input read(Path path) throws BadInputException, IOException {
    boolean folder = Files.isDirectory(path);
    Set<Long> attackers = new HashSet<>();
    List<Log> logs = new ArrayList<>();
    for (Path file : folder ? logsIn(path) : List.of(path)) {
      Matcher name = ATTACKER.matcher(file.toFile().getName());
      if (name.matches()) {
        attackers.add(Long.valueOf(Objects.requireNonNullElse(name.group(1), name.group(2))));
      }
      logs.add(log(file, attackers));
    }
    List<Stretch> stretches = logs.stream().map(log -> label(log, attackers)).toList();
    if (stretches.stream()
        .flatMap(stretch -> stretch.arrivals().stream())
        .noneMatch(one -> one.cam().isPresent())) {
      throw new BadInputException(path + ": holds no message to evaluate");
    }
    if (ego.isPresent()
        && stretches.stream()
            .flatMap(stretch -> stretch.arrivals().stream())
            .allMatch(one -> one.cam().isPresent())) {
      terminal.warn(path + ": has no row of station " + ego.getAsLong() + ", which --ego names");
    }
    return new Input(path.toAbsolutePath().normalize().toFile().getName(), stretches);
  }

  /** Some plays of a scenario, from a seed on. Its vehicles keep to the CAM rules themselves. */
  Input play(Simulator simulator, String scenario, long firstSeed, int count)
      throws BadInputException {
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Drive drive = simulator.play(scenario, Conditions.of(firstSeed + i).asRows());
      hold(
          drive.arrivals().size(),
          problem ->
              new BadInputException(
                  "--scenario " + scenario + " --count " + count + ": " + problem));
      stretches.add(
          new Stretch(
              drive.arrivals().stream()
                  .map(arrival -> new Labelled(arrival, isLie(arrival, drive.episodes())))
                  .toList(),
              drive.episodes()));
    }
    return new Input(scenario, stretches);
  }

  private static boolean isLie(Arrival arrival, List<Episode> episodes) {
    return arrival instanceof TraceRow row
        && episodes.stream()
            .anyMatch(
                episode ->
                    episode.kind().equals(Episode.LYING)
                        && episode.station() == row.cam().station()
                        && episode.covers(row.cam().time().orElse(row.time())));
  }

  private static List<Path> logsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  file.toFile().getName().matches("(?i).*\\.(json|csv|tsv|xml)(\\.gz)?")
                      && file.toFile().length() > 0)
          .sorted()
          .toList();
    }
  }

  private Log log(Path path, Set<Long> attackers) throws BadInputException {
    Log log = new Log(new ArrayList<>(), new ArrayList<>());
    Map<Long, CamRules> senders = new HashMap<>();
    Optional<Malformation> firstFault = Optional.empty();
    int faults = 0;
    int backwards = 0;
    try (InputFile file = InputFile.open(path, terminal)) {
      TrafficFile traffic = TrafficFile.open(file);
      for (Optional<Arrival> next = traffic.next(); next.isPresent(); next = traffic.next()) {
        Arrival arrival = next.get();
        if (arrival instanceof Frame) {
          throw file.fault(
              "is a capture, whose signed frames cannot be thinned or falsified; 'wayguard replay' judges it");
        } else if (arrival instanceof Unreadable unreadable) {
          faults++;
          firstFault = firstFault.or(() -> Optional.of(unreadable.fault()));
        } else if (arrival instanceof TraceRow row
            && ego.equals(OptionalLong.of(row.cam().station()))) {
          keep(log, row.asEgo(), -1, file);
        } else if (traffic instanceof VeremiLog veremi) {
          keep(log, arrival, veremi.trueSender(), file);
        } else if (arrival instanceof TraceRow row) {
          CamRules rules = senders.computeIfAbsent(row.cam().station(), id -> new CamRules());
          if (!thin || rules.sends(row.cam())) {
            keep(log, arrival, -1, file);
          } else if (rules.isPast(row.cam())) {
            backwards++;
          }
        }
      }
      if (backwards > 0) {
        file.warn(backwards + " rows that go back in time are left out; sort the rows by time");
      }
      if (traffic instanceof VeremiLog veremi) {
        attackers.addAll(veremi.attackers());
      }
      if (firstFault.isPresent()) {
        file.warn(faults + " malformed rows are left out; the first: " + firstFault.get());
      }
    }
    return log;
  }

  private void keep(Log log, Arrival arrival, long trueSender, InputFile file)
      throws BadInputException {
    hold(1, file::fault);
    log.arrivals().add(arrival);
    log.trueSenders().add(trueSender);
  }

  private void hold(int more, Function<String, BadInputException> fault) throws BadInputException {
    rows += more;
    if (rows > MAX_ROWS) {
      throw fault.apply(
          "brings the messages to more than "
              + MAX_ROWS
              + ", which is the most that one evaluation holds");
    }
    MemoryBudget.require(rows * ROW_BYTES, fault);
  }

  private static Stretch label(Log log, Set<Long> attackers) {
    return new Stretch(
        IntStream.range(0, log.arrivals().size())
            .mapToObj(
                i ->
                    new Labelled(
                        log.arrivals().get(i),
                        log.arrivals().get(i) instanceof TraceRow
                            && attackers.contains(log.trueSenders().get(i))))
            .sorted(Comparator.comparing(one -> one.arrival().time()))
            .toList(),
        List.of());
  }
}
