package org.wayguard.etsicodecs.commands;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.data.MalformedException;
import org.wayguard.etsicodecs.Pdus;
import org.wayguard.tables.TextLines;
import picocli.CommandLine;

/** {@code wayguard encode}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=encode")
@CommandLine.Command(
    name = "encode",
    description =
        "Turns each CAM, DENM or iCLCM, given as a line of X.697 JER, into a line of UPER hex.",
    footer = {
      "%nExample:",
      "  wayguard decode old.hex | jq -c '.header.stationID = 7' | wayguard encode"
    })
public final class EncodeCommand extends Conversion {
  @Override
  String convert(String line, Consumer<String> warnings) throws MalformedException {
    // A raw one stands for a byte that was not UTF-8, and would change a name unnoticed.
    int unknown = line.indexOf(TextLines.UNKNOWN);
    if (unknown >= 0) {
      throw new MalformedException(
          "text", "column " + (unknown + 1), "not UTF-8; save the file as UTF-8");
    }
    return Pdus.toUper(Pdus.fromJer(line)).toHex();
  }

  @Override
  Map<String, ? extends @Nullable Object> flatten(String hex) {
    return Map.of("uper", hex);
  }
}
