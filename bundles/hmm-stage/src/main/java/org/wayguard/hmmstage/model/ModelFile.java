package org.wayguard.hmmstage.model;

import static java.util.Objects.requireNonNull;
import static org.wayguard.tables.JsonObject.required;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.hmmstage.markov.Gaussian;
import org.wayguard.hmmstage.markov.Hmm;
import org.wayguard.hmmstage.markov.State;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.Values;

/** A model as JSON. */
public final class ModelFile {
  private static final String FORMAT = "wayguard-manoeuvres";

  /** It changes with the layout, and with the step or the meaning of an observation. */
  private static final int VERSION = 1;

  /** With the next two, this bounds what a file can cost. */
  private static final int MAX_BYTES = 1 << 22;

  private static final int MAX_STATES = 32;
  private static final int MAX_COMPONENTS = 16;

  /** Keep every logarithm finite. */
  private static final double LARGE = 1e6;

  private static final double NARROW = 1e-3;

  /** Beyond six digits, the last bits of a processor's exp and log would show. */
  private static final MathContext DIGITS = new MathContext(6);

  private ModelFile() {}

  /** The model that comes with the bundle. */
  public static Model shipped() {
    InputStream stream = requireNonNull(ModelFile.class.getResourceAsStream("shipped.json"));
    try (InputFile file = InputFile.of("the shipped model", stream, warning -> {})) {
      return read(file);
    } catch (BadInputException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** Whether a file starts as a model of any version does. */
  public static boolean recognises(InputFile file) throws BadInputException {
    return new String(file.peek(InputFile.MAX_PEEK).toArray(), StandardCharsets.UTF_8)
        .contains('"' + FORMAT + '"');
  }

  public static Model read(InputFile file) throws BadInputException {
    Bytes content = file.read(MAX_BYTES + 1);
    if (content.length() > MAX_BYTES) {
      throw file.fault("is larger than any model, which has " + MAX_BYTES + " bytes at most");
    } else if (!new String(content.toArray(), StandardCharsets.UTF_8).contains(FORMAT)) {
      throw file.fault("is not a model of manoeuvres, as wayguard train writes it");
    }
    try {
      return model(JsonObject.parse(content));
    } catch (BadInputException e) {
      throw file.fault(Values.printable(String.valueOf(e.getMessage())));
    }
  }

  private static Model model(JsonObject json) throws BadInputException {
    if (number(json, "version", 0, LARGE) != VERSION) {
      throw new BadInputException("version is not " + VERSION + "; train the model again");
    }
    JsonObject models = required("models", json.object("models"));
    Map<Behaviour, Hmm> hmms = new EnumMap<>(Behaviour.class);
    for (Behaviour behaviour : Behaviour.values()) {
      hmms.put(behaviour, hmm(models, behaviour));
    }
    JsonObject thresholds = required("thresholds", json.object("thresholds"));
    return new Model(
        json.texts("origin"),
        hmms,
        new Thresholds(
            number(thresholds, "fit", -LARGE, LARGE),
            number(thresholds, "c1", -LARGE, LARGE),
            number(thresholds, "c2", -LARGE, LARGE)));
  }

  private static Hmm hmm(JsonObject models, Behaviour behaviour) throws BadInputException {
    String name = Values.code(behaviour);
    List<JsonObject> items = objects(models, name, MAX_STATES);
    List<State> states = new ArrayList<>();
    for (JsonObject state : items) {
      try {
        states.add(state(state, items.size(), behaviour.dimensions()));
      } catch (BadInputException e) {
        throw new BadInputException(
            name + ", state " + (states.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    requireWhole(
        "initial probabilities of " + name, states.stream().mapToDouble(State::initial).sum());
    return new Hmm(states);
  }

  private static State state(JsonObject json, int states, int dimensions) throws BadInputException {
    List<Gaussian> mixture = new ArrayList<>();
    for (JsonObject part : objects(json, "mixture", MAX_COMPONENTS)) {
      mixture.add(
          new Gaussian(
              number(part, "weight", 0, 1),
              numbers(part, "mean", dimensions, -LARGE, LARGE),
              numbers(part, "deviation", dimensions, NARROW, LARGE)));
    }
    double[] transitions = numbers(json, "transitions", states, 0, 1);
    requireWhole("weights", mixture.stream().mapToDouble(Gaussian::weight).sum());
    requireWhole("transitions", Arrays.stream(transitions).sum());
    return new State(number(json, "initial", 0, 1), transitions, mixture);
  }

  private static List<JsonObject> objects(JsonObject json, String name, int most)
      throws BadInputException {
    List<JsonObject> items = json.objects(name);
    if (items.isEmpty() || items.size() > most) {
      throw new BadInputException(name + " must be a list of 1 to " + most + " objects");
    }
    return items;
  }

  private static double number(JsonObject json, String name, double min, double max)
      throws BadInputException {
    return required(name, json.number(name, min, max));
  }

  private static double[] numbers(JsonObject json, String name, int count, double min, double max)
      throws BadInputException {
    double[] numbers = json.numbers(name);
    if (numbers.length != count || Arrays.stream(numbers).anyMatch(it -> it < min || it > max)) {
      throw new BadInputException(
          name + " must be " + count + " numbers from " + min + " to " + max);
    }
    return numbers;
  }

  private static void requireWhole(String what, double sum) throws BadInputException {
    if (Math.abs(sum - 1) > 1e-3) {
      throw new BadInputException("the " + what + " add up to " + rounded(sum) + ", not 1");
    }
  }

  public static String write(Model model) throws IOException {
    StringWriter text = new StringWriter();
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines));
      out.writeStartObject();
      out.writeStringField("format", FORMAT);
      out.writeNumberField("version", VERSION);
      out.writeFieldName("origin");
      out.writeArray(model.origin().toArray(String[]::new), 0, model.origin().size());
      out.writeObjectFieldStart("thresholds");
      out.writeNumberField("fit", rounded(model.thresholds().fit()));
      out.writeNumberField("c1", rounded(model.thresholds().c1()));
      out.writeNumberField("c2", rounded(model.thresholds().c2()));
      out.writeEndObject();
      out.writeObjectFieldStart("models");
      for (Map.Entry<Behaviour, Hmm> hmm : model.hmms().entrySet()) {
        out.writeArrayFieldStart(Values.code(hmm.getKey()));
        for (State state : hmm.getValue().states()) {
          write(state, out);
        }
        out.writeEndArray();
      }
      out.writeEndObject();
      out.writeEndObject();
    }
    return text + "\n";
  }

  private static void write(State state, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeNumberField("initial", rounded(state.initial()));
    write("transitions", state.transitions(), out);
    out.writeArrayFieldStart("mixture");
    for (Gaussian part : state.mixture()) {
      out.writeStartObject();
      out.writeNumberField("weight", rounded(part.weight()));
      write("mean", part.mean(), out);
      write("deviation", part.deviation(), out);
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  /** A vector stays on one line. */
  private static void write(String name, double[] vector, JsonGenerator out) throws IOException {
    out.writeFieldName(name);
    out.writeRawValue(Arrays.stream(vector).mapToObj(ModelFile::rounded).toList().toString());
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(value, DIGITS);
  }
}
