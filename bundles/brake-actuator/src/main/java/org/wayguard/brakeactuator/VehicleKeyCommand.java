package org.wayguard.brakeactuator;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.wayguard.api.command.Command;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.trackmessages.CommandKey;
import picocli.CommandLine;

/** {@code wayguard pki vehicle-key}. */
@Component(
    service = Command.class,
    scope = ServiceScope.PROTOTYPE,
    property = Command.NAME + "=pki vehicle-key")
@CommandLine.Command(
    description = "Makes the key that traffic control signs one vehicle's commands with.",
    footer = "%nExample:%n  wayguard pki vehicle-key car1 --out car1.key")
public final class VehicleKeyCommand implements Command {
  /** What can be both a level of a topic and the name of a factory configuration. */
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]+");

  @CommandLine.Parameters(paramLabel = "ID", description = "The vehicle's mqtt.stationId.")
  private String id;

  @CommandLine.Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "A new file for the key, which only you can read. Without it the key is printed.")
  private @Nullable Path out;

  @Override
  public int run(Terminal terminal) throws BadInputException, IOException {
    if (!ID.matcher(id).matches()) {
      throw new BadInputException("'" + id + "' is no vehicle's ID; use letters, digits, - and _");
    }
    String key = CommandKey.generate().text();
    String setting = "key=KEY";
    if (out == null || out.toString().equals("-")) {
      terminal.println(key);
    } else {
      write(out, key + "\n");
      setting = "keyFile=" + out;
    }
    terminal.err().println("Give it to the vehicle:  mqtt.stationId=" + id + " brake." + setting);
    terminal.err().println("and to traffic control:  vehicle~" + id + "." + setting);
    return 0;
  }

  private static void write(Path file, String text) throws BadInputException, IOException {
    try (FileChannel channel =
        FileChannel.open(
            file,
            Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))) {
      Channels.newOutputStream(channel).write(text.getBytes(StandardCharsets.US_ASCII));
      channel.force(true);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(file + ": it exists, and a key is never overwritten", e);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": its folder does not exist", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(file + ": permission denied", e);
    }
  }
}
