package org.wayguard.inspect;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.LogFormat;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.TextLines;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayguard inspect}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=inspect")
@CommandLine.Command(
    name = "inspect",
    description = "Shows the fixes of an NMEA log, or the signals of a CAN log.",
    footer = {
      "",
      "Example:",
      "  wayguard inspect drive.nmea --format csv",
      "  wayguard inspect candump.log --dbc car.dbc"
    })
public final class InspectCommand implements Command {
  @Parameters(paramLabel = "LOG", description = "A log, gzipped or not; - is standard input.")
  private Path path;

  @Option(
      names = "--dbc",
      paramLabel = "FILE",
      description = "Describes the frames of a CAN log. May be repeated.")
  private List<Path> dbc = new ArrayList<>();

  @Mixin private final FormatOption output = new FormatOption();

  private final List<LogFormat> formats;

  @Activate
  public InspectCommand(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<LogFormat> formats) {
    this.formats = formats.stream().sorted(Comparator.comparing(LogFormat::description)).toList();
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    List<InputFile> databases = new ArrayList<>();
    try (InputFile log = InputFile.open(path, terminal)) {
      LogFormat format = formatOf(log);
      if (format.needsDbc() && dbc.isEmpty()) {
        throw log.fault(
            "is "
                + format.description()
                + "; name the file that describes its frames with --dbc FILE");
      } else if (!format.needsDbc() && !dbc.isEmpty()) {
        throw log.fault("is " + format.description() + ", and --dbc is only for CAN logs");
      }
      for (Path file : dbc) {
        databases.add(InputFile.open(file, terminal));
      }
      try (RowWriter rows = new LateRows(output.format(), terminal.out(), format.columns())) {
        format.read(log, databases, rows);
        rows.flush();
      }
    } finally {
      databases.forEach(InputFile::close);
    }
    return 0;
  }

  private LogFormat formatOf(InputFile log) throws BadInputException {
    List<String> head = firstLines(log);
    Function<LogFormat, Long> known = format -> head.stream().filter(format::recognises).count();
    String kinds = formats.stream().map(LogFormat::description).collect(Collectors.joining(" or "));
    return formats.stream()
        .filter(format -> known.apply(format) > 0)
        .max(Comparator.comparing(known))
        .orElseThrow(
            () ->
                log.fault(
                    formats.isEmpty()
                        ? "no installed bundle reads logs"
                        : "does not start like "
                            + kinds
                            + "; for captures and traces use wayguard replay"));
  }

  private static List<String> firstLines(InputFile log) throws BadInputException {
    InputStream start = new ByteArrayInputStream(log.peek(InputFile.MAX_PEEK).toArray());
    List<String> head = new ArrayList<>();
    try (InputFile copy = InputFile.of(log.name(), start, warning -> {})) {
      TextLines lines = copy.lines(InputFile.MAX_PEEK);
      for (Optional<TextLines.Line> line = lines.next(); line.isPresent(); line = lines.next()) {
        head.add(line.get().text());
      }
    }
    return head;
  }
}
