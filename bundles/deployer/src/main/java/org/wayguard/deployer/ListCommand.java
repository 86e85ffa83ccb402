package org.wayguard.deployer;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.swap.ShadowReport;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;
import picocli.CommandLine;

/** {@code wayguard bundle list}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=bundle list")
@CommandLine.Command(
    description = "Shows which version of each bundle decides, and how the shadows fare.",
    footer = "%nExample:%n  wayguard bundle list --home car")
public final class ListCommand extends StationCommand {
  @Activate
  public ListCommand(
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable Deployer deployer) {
    super(deployer);
  }

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    List<Inventory.Item> items = deployer().inventory().items();
    try (RowWriter rows =
        RowWriter.open(
            format.format(),
            terminal.out(),
            List.of("name", "version", "state", "source", "remark"))) {
      for (Inventory.Item item : items) {
        rows.write(
            format.format() == Format.JSONL
                ? item.fields()
                : item.fields().and("remark", item.remark()));
      }
    }
    for (Inventory.Item item : items) {
      if (format.format() == Format.TABLE
          && item.shadow().filter(report -> report.disagreements() > 0).isPresent()) {
        printDisagreements(item, item.shadow().orElseThrow(), terminal);
      }
    }
    return 0;
  }

  private static void printDisagreements(
      Inventory.Item item, ShadowReport report, Terminal terminal) throws IOException {
    terminal.println("\nWhere " + item.subject() + " disagrees:");
    try (RowWriter rows = RowWriter.open(Format.TABLE, terminal.out(), List.of("count", "kind"))) {
      for (Map.Entry<String, Long> kind : report.kinds().entrySet()) {
        rows.write(Fields.of("count", kind.getValue()).and("kind", kind.getKey()));
      }
    }
    terminal.println("\nMost recently:");
    try (RowWriter rows =
        RowWriter.open(
            Format.TABLE, terminal.out(), List.of("frame", "time", "station", "kind", "detail"))) {
      for (ShadowReport.Disagreement one : report.latest()) {
        rows.write(Inventory.fields(one));
      }
    }
  }
}
