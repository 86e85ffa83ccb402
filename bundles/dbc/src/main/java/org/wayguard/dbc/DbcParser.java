package org.wayguard.dbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.MemoryBudget;

/** Gathers the statements that bear on a frame's bits, and passes over the others. */
final class DbcParser {
  private static final Pattern VALUE_TYPE = Pattern.compile("(\\d+)\\s+(\\w+)[\\s:]+([012])");
  private static final Pattern MULTIPLEXING =
      Pattern.compile("(?s)(\\d+)\\s+(\\w+)\\s+(\\w+)\\s+(.+)");
  private static final Pattern MESSAGE_ATTRIBUTE =
      Pattern.compile(
          "\"(VFrameFormat|SystemMessageLongSymbol)\"\\s*BO_\\s+(\\d+)\\s+\"?(\\w+)\"?");
  private static final Pattern SIGNAL_ATTRIBUTE =
      Pattern.compile(
          "\"(GenSigStartValue|SystemSignalLongSymbol)\"\\s*SG_\\s+(\\d+)\\s+(\\w+)\\s+\"?([\\w.+-]+)\"?");
  private static final Pattern FORMATS = Pattern.compile("(?s)BO_\\s+\"VFrameFormat\"\\s+ENUM(.*)");
  private static final Pattern DEFAULT_FORMAT = Pattern.compile("\"VFrameFormat\"\\s+\"?(\\w*)\"?");

  private final InputFile file;
  private final Map<Long, MessageDraft> messages = new LinkedHashMap<>();
  private final Map<String, String> formatsByIndex = new HashMap<>();
  private String defaultFormat = "";
  private @Nullable MessageDraft current;

  DbcParser(InputFile file) {
    this.file = file;
  }

  List<DbcMessage> messages() throws BadInputException {
    Statements statements = new Statements(file);
    List<Statement> additions = new ArrayList<>();
    long held = 0;
    for (Optional<Statement> next = statements.next(); next.isPresent(); next = statements.next()) {
      Statement statement = next.get();
      switch (statement.keyword()) {
        case "BO_" -> addMessage(new MessageDraft(statement));
        case "SG_" -> addSignal(statement);
        default -> additions.add(statement);
      }
      held += bytesFor(statement);
      MemoryBudget.require(held, file::fault);
    }
    for (Statement addition : additions) {
      apply(addition);
    }
    List<DbcMessage> built = new ArrayList<>();
    for (MessageDraft message : messages.values()) {
      if (message.isReal()) {
        String format = message.frameFormat.orElse(defaultFormat);
        built.add(message.build(formatsByIndex.getOrDefault(format, format).endsWith("CAN_FD")));
      }
    }
    if (built.isEmpty()) {
      throw file.fault("describes no message: it has no BO_ line with a CAN id");
    }
    return built;
  }

  /** About how much memory a statement takes, with what is made of it. */
  private static long bytesFor(Statement statement) {
    long length = statement.body().length();
    return switch (statement.keyword()) {
      case "BO_", "SG_" -> 1000 + 2 * length;
      case "SG_MUL_VAL_" -> 100 + 20 * length;
      case "BA_DEF_" -> 100 + 100 * length;
      default -> 100 + 2 * length;
    };
  }

  private void addMessage(MessageDraft message) {
    current = message;
    MessageDraft first = messages.putIfAbsent(key(message.number), message);
    if (first != null) {
      message.source.warn(
          message.name + " is left out, since " + first.name + " has its id already");
    } else if (!message.isReal() && !message.name.equals("VECTOR__INDEPENDENT_SIG_MSG")) {
      message.source.warn(message.name + " is left out, since its id has more than 29 bits");
    }
  }

  private void addSignal(Statement statement) throws BadInputException {
    if (current == null) {
      throw statement.fault("a signal stands before the first message (BO_)");
    }
    current.add(new SignalDraft(statement));
  }

  private void apply(Statement statement) throws BadInputException {
    switch (statement.keyword()) {
      case "SIG_VALTYPE_" -> {
        Matcher parts = statement.parts(VALUE_TYPE, "SIG_VALTYPE_ ID SIGNAL : 1;");
        signal(statement, parts.group(1), parts.group(2)).setType(statement, parts.group(3));
      }
      case "SG_MUL_VAL_" -> {
        Matcher parts =
            statement.parts(MULTIPLEXING, "SG_MUL_VAL_ ID SIGNAL MULTIPLEXER 3-5, 8-8;");
        signal(statement, parts.group(1), parts.group(2))
            .selectBy(statement, signal(statement, parts.group(1), parts.group(3)), parts.group(4));
      }
      case "BA_" -> applyAttribute(statement);
      case "BA_DEF_" -> {
        Matcher parts = FORMATS.matcher(statement.body());
        String[] names = parts.matches() ? parts.group(1).split(",", -1) : new String[0];
        for (int i = 0; i < names.length; i++) {
          formatsByIndex.put(Integer.toString(i), names[i].replace('"', ' ').strip());
        }
      }
      case "BA_DEF_DEF_" -> {
        Matcher parts = DEFAULT_FORMAT.matcher(statement.body());
        defaultFormat = parts.matches() ? parts.group(1) : defaultFormat;
      }
      default -> {}
    }
  }

  /** Attributes often outlive what they belonged to, and are then of no consequence. */
  private void applyAttribute(Statement statement) throws BadInputException {
    Matcher ofMessage = MESSAGE_ATTRIBUTE.matcher(statement.body());
    Matcher ofSignal = SIGNAL_ATTRIBUTE.matcher(statement.body());
    if (ofMessage.matches()) {
      Optional<MessageDraft> message = message(statement, ofMessage.group(2));
      if (message.isPresent() && ofMessage.group(1).equals("VFrameFormat")) {
        message.get().frameFormat = Optional.of(ofMessage.group(3));
      } else if (message.isPresent()) {
        message.get().name = ofMessage.group(3);
      }
    } else if (ofSignal.matches()) {
      Optional<SignalDraft> signal =
          message(statement, ofSignal.group(2)).flatMap(in -> in.signal(ofSignal.group(3)));
      if (signal.isPresent() && ofSignal.group(1).equals("GenSigStartValue")) {
        signal.get().startValue = Optional.of(statement.decimal(ofSignal.group(4)));
      } else if (signal.isPresent()) {
        signal.get().name = ofSignal.group(4);
      }
    }
  }

  private Optional<MessageDraft> message(Statement statement, String id) throws BadInputException {
    return Optional.ofNullable(messages.get(key(statement.whole(id))));
  }

  private SignalDraft signal(Statement statement, String id, String name) throws BadInputException {
    return message(statement, id)
        .flatMap(message -> message.signal(name))
        .orElseThrow(
            () -> statement.fault("no message with the id " + id + " has a signal " + name));
  }

  /** The same for an extended id with and without its flag. */
  private static long key(long number) {
    return number > MessageDraft.STANDARD_MASK ? number | 1L << 31 : number;
  }
}
