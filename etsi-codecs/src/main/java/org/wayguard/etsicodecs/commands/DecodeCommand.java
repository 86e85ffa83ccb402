package org.wayguard.etsicodecs.commands;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.data.MalformedException;
import org.wayguard.etsicodecs.Pdus;
import org.wayguard.etsicodecs.asn1.Json;
import picocli.CommandLine;

/** {@code wayguard decode}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=decode")
@CommandLine.Command(
    name = "decode",
    description = {
      "Shows each CAM, DENM or iCLCM, given as a line of UPER hex, as X.697 JER.",
      "jsonl is the default here; table and csv give a row for each field."
    },
    footer = {"%nExample:", "  wayguard decode messages.hex --format table"})
public final class DecodeCommand extends Conversion {
  @Override
  String convert(String line, Consumer<String> warnings) throws MalformedException {
    Pdus.Reading reading = Pdus.read(HexLine.parse(line));
    int unused = reading.unusedOctets();
    if (unused > 0) {
      warnings.accept(
          "ignored " + unused + (unused == 1 ? " byte" : " bytes") + " after the message");
    }
    return Pdus.toJer(reading.pdu());
  }

  @Override
  Map<String, ? extends @Nullable Object> flatten(String jer) {
    return Json.parse(jer).leaves();
  }
}
