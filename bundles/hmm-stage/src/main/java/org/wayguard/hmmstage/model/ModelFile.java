package org.wayguard.hmmstage.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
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
import org.wayguard.tables.Values;

/** A model as JSON. */
public final class ModelFile {
  private static final String FORMAT = "wayguard-manoeuvres";

  /** It changes with the layout, and with the step or the meaning of an observation. */
  private static final int VERSION = 1;

  /** The most lines of origin. With the next three, this bounds what a file can cost. */
  private static final int MAX_ORIGIN = 100_000;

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

  public static Model read(InputFile file) throws BadInputException {
    Node root = new Node(file, "", parse(file));
    if (!(root.value() instanceof Map<?, ?> members && FORMAT.equals(members.get("format")))) {
      throw file.fault("is not a model of manoeuvres, as wayguard train writes it");
    }
    if (root.get("version").number(0, LARGE) != VERSION) {
      throw root.get("version").fault("is not " + VERSION + "; train the model again");
    }
    Map<Behaviour, Hmm> hmms = new EnumMap<>(Behaviour.class);
    for (Behaviour behaviour : Behaviour.values()) {
      hmms.put(behaviour, hmm(root.get("models").get(Values.code(behaviour)), behaviour));
    }
    Node thresholds = root.get("thresholds");
    return new Model(
        root.get("origin").items(0, MAX_ORIGIN).stream().map(it -> it.value().toString()).toList(),
        hmms,
        new Thresholds(
            thresholds.get("fit").number(-LARGE, LARGE),
            thresholds.get("c1").number(-LARGE, LARGE),
            thresholds.get("c2").number(-LARGE, LARGE)));
  }

  private static Object parse(InputFile file) throws BadInputException {
    Bytes content = file.read(MAX_BYTES + 1);
    if (content.length() > MAX_BYTES) {
      throw file.fault("is larger than any model, which has " + MAX_BYTES + " bytes at most");
    }
    JsonFactory json =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser parser = json.createParser(content.toArray())) {
      if (parser.nextToken() == null) {
        throw file.fault("is empty");
      }
      Object root = Node.read(parser);
      if (parser.nextToken() != null) {
        throw file.fault(
            "line " + parser.currentLocation().getLineNr() + ": goes on after the model");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw file.fault(
          (at == null ? "" : "line " + at.getLineNr() + ": ")
              + "is not JSON: "
              + Values.printable(String.valueOf(e.getOriginalMessage())));
    } catch (IOException e) {
      throw file.fault(e);
    }
  }

  private static Hmm hmm(Node node, Behaviour behaviour) throws BadInputException {
    List<Node> items = node.items(1, MAX_STATES);
    List<State> states = new ArrayList<>();
    for (Node state : items) {
      List<Gaussian> mixture = new ArrayList<>();
      for (Node part : state.get("mixture").items(1, MAX_COMPONENTS)) {
        mixture.add(
            new Gaussian(
                part.get("weight").number(0, 1),
                part.get("mean").numbers(behaviour.dimensions(), -LARGE, LARGE),
                part.get("deviation").numbers(behaviour.dimensions(), NARROW, LARGE)));
      }
      double[] transitions = state.get("transitions").numbers(items.size(), 0, 1);
      requireWhole(state, "weights", mixture.stream().mapToDouble(Gaussian::weight).sum());
      requireWhole(state, "transitions", Arrays.stream(transitions).sum());
      states.add(new State(state.get("initial").number(0, 1), transitions, mixture));
    }
    requireWhole(node, "initial probabilities", states.stream().mapToDouble(State::initial).sum());
    return new Hmm(states);
  }

  private static void requireWhole(Node node, String what, double sum) throws BadInputException {
    if (Math.abs(sum - 1) > 1e-3) {
      throw node.fault("has " + what + " that add up to " + rounded(sum) + ", not 1");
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
