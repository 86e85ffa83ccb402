package org.wayguard.brakeactuator;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.wayguard.api.application.Instances;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Brake;
import org.wayguard.tables.Format;
import org.wayguard.tables.FormatOption;
import org.wayguard.tables.HomeOption;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/**
 * What the commands {@code brake …} share: each acts on the running station's brake, and shows its
 * status.
 */
abstract class BrakeCommand implements Command {
  private final Instances instances;

  @CommandLine.Mixin private HomeOption home;
  @CommandLine.Mixin private FormatOption format;

  BrakeCommand(Instances instances) {
    this.instances = instances;
  }

  abstract void act(Brake brake) throws BadInputException;

  @Override
  public final int run(Terminal terminal) throws BadInputException, IOException {
    Brake brake = instances.find(Brake.class).orElseThrow(home::notRunning);
    act(brake);
    Map<String, Object> status = brake.brakeDetails();
    if (format.format() == Format.JSONL) {
      terminal.println(RowWriter.toJson(status));
      return 0;
    }
    try (RowWriter rows =
        RowWriter.open(format.format(), terminal.out(), List.of("name", "value"))) {
      for (Map.Entry<String, Object> field : status.entrySet()) {
        if (field.getValue() instanceof Map<?, ?> parts) {
          for (Map.Entry<?, ?> part : parts.entrySet()) {
            rows.write(
                Fields.of("name", field.getKey() + "." + part.getKey())
                    .and("value", part.getValue()));
          }
        } else {
          rows.write(Fields.of("name", field.getKey()).and("value", field.getValue()));
        }
      }
    }
    return 0;
  }
}
