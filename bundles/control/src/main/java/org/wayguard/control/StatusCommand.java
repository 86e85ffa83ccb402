package org.wayguard.control;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.HomeOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard status}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=status")
@CommandLine.Command(
    description = "Shows a running station's totals, links and bundles.",
    footer = "%nExample:%n  wayguard status --home car --format jsonl")
public final class StatusCommand implements Command {
  private final Overview overview;

  @CommandLine.Mixin private HomeOption home;
  @CommandLine.Mixin private FormatOption format;

  @Activate
  public StatusCommand(@Reference Overview overview) {
    this.overview = overview;
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    Fields status = overview.status().orElseThrow(home::notRunning);
    if (format.format() == Format.JSONL) {
      terminal.println(RowWriter.toJson(status));
      return 0;
    }
    try (RowWriter rows =
        RowWriter.open(format.format(), terminal.out(), List.of("name", "value"))) {
      for (Map.Entry<String, Object> entry : status.entrySet()) {
        flatten(entry.getKey(), entry.getValue(), rows);
      }
    }
    return 0;
  }

  /** A row for each leaf, and for each item of a list of named things, such as the bundles. */
  private static void flatten(String name, @Nullable Object value, RowWriter rows)
      throws IOException {
    if (value instanceof Optional<?> optional) {
      flatten(name, optional.orElse(null), rows);
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        flatten(name + "." + entry.getKey(), entry.getValue(), rows);
      }
    } else if (value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Map) {
      for (Object item : list) {
        rows.write(
            Fields.of("name", name)
                .and(
                    "value", item instanceof Map<?, ?> map ? new ArrayList<>(map.values()) : item));
      }
    } else {
      rows.write(Fields.of("name", name).and("value", Optional.ofNullable(value)));
    }
  }
}
