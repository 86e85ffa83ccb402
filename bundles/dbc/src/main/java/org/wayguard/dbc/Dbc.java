package org.wayguard.dbc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.tables.InputFile;

/** The messages of one DBC file. It and all that it hands out are immutable. */
public final class Dbc {
  private final String name;
  private final Map<Integer, DbcMessage> byKey = new LinkedHashMap<>();

  private Dbc(String name, List<DbcMessage> messages) {
    this.name = name;
    messages.forEach(message -> byKey.put(key(message.id(), message.extended()), message));
  }

  /**
   * Reads a file to its end. What is odd but usable goes to the file's warnings.
   *
   * @throws BadInputException with the line, for anything that could lead to a wrong value
   */
  public static Dbc read(InputFile file) throws BadInputException {
    return new Dbc(file.name(), new DbcParser(file).messages());
  }

  /** The file's name as the user typed it. */
  public String name() {
    return name;
  }

  /** In the order of the file. */
  public List<DbcMessage> messages() {
    return List.copyOf(byKey.values());
  }

  /** The message that a frame carries. */
  public Optional<DbcMessage> find(CanFrame frame) {
    return Optional.ofNullable(byKey.get(key(frame.id(), frame.extended())));
  }

  /**
   * The message of this name.
   *
   * @throws BadInputException with the nearest name, if there is none
   */
  public DbcMessage message(String messageName) throws BadInputException {
    return message(List.of(this), messageName);
  }

  /**
   * The message of this name in the first of the files that has one.
   *
   * @throws BadInputException with the nearest name, if there is none
   */
  public static DbcMessage message(List<Dbc> files, String messageName) throws BadInputException {
    return Names.find(
        messageName,
        files.stream().flatMap(file -> file.byKey.values().stream()).toList(),
        DbcMessage::name,
        "there is no message '"
            + messageName
            + "' in "
            + files.stream().map(Dbc::name).collect(Collectors.joining(" or ")));
  }

  private static int key(int id, boolean extended) {
    return extended ? id | Integer.MIN_VALUE : id;
  }
}
