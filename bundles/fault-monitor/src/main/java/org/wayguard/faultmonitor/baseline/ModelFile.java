package org.wayguard.faultmonitor.baseline;

import static org.wayguard.tables.JsonObject.required;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ejml.data.ZMatrixRMaj;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.faultmonitor.response.Response;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.MemoryBudget;
import org.wayguard.tables.RowWriter;

/** A model as JSON. */
public final class ModelFile {
  private static final String FORMAT = "wayguard-vibration-model";
  private static final int VERSION = 1;
  private static final int MAX_BYTES = 64 << 20;

  /** Of memory for each byte of a text of numbers. */
  private static final int PARSED_BYTES = 8;

  private ModelFile() {}

  public static Model read(InputFile file) throws BadInputException {
    if (!new String(file.peek(InputFile.MAX_PEEK).toArray(), StandardCharsets.UTF_8)
        .contains(FORMAT)) {
      throw file.fault("is not a model that 'wayguard vibration train' wrote");
    }
    Bytes text = MemoryBudget.read(file, MAX_BYTES + 1, PARSED_BYTES);
    if (text.length() > MAX_BYTES) {
      throw file.fault("is too large: a model may have " + (MAX_BYTES >> 20) + " MiB");
    }
    try {
      JsonObject json = JsonObject.parse(text);
      int version = whole(json, "version");
      if (version != VERSION) {
        throw new BadInputException(
            "its version is " + version + ", and only " + VERSION + " is known");
      }
      return model(json);
    } catch (BadInputException e) {
      throw file.fault("cannot be used as a model: " + e.getMessage());
    }
  }

  private static Model model(JsonObject json) throws BadInputException {
    Analysis analysis =
        new Analysis(
                json.texts("inputs"),
                json.texts("outputs"),
                number(json, "rate"),
                whole(json, "window"),
                required("method", json.choice("method", Method.class)),
                number(json, "low"),
                number(json, "high"),
                whole(json, "frequencies"),
                whole(json, "order"),
                whole(json, "bins"))
            .checked();
    Map<String, List<String>> named = new LinkedHashMap<>();
    JsonObject members = object(json, "subsets");
    for (String name : members.names()) {
      named.put(name, members.texts(name));
    }
    List<Subset> subsets = Subset.of(named, analysis);
    Map<String, Baseline> baselines = new LinkedHashMap<>();
    JsonObject surfaces = object(json, "surfaces");
    for (String name : surfaces.names()) {
      baselines.put(Model.surfaceName(name), baseline(object(surfaces, name), analysis, subsets));
    }
    return new Model(analysis, subsets, baselines);
  }

  private static Baseline baseline(JsonObject json, Analysis analysis, List<Subset> subsets)
      throws BadInputException {
    int inputs = analysis.inputs().size();
    int outputs = analysis.outputs().size();
    Map<String, Limits> limits = new LinkedHashMap<>();
    for (Subset subset : subsets) {
      JsonObject pair = object(object(json, "limits"), subset.name());
      limits.put(subset.name(), new Limits(number(pair, "minor"), number(pair, "major")));
    }
    Norm norm =
        new Norm(
            table(json, "levels", inputs + outputs, 4, 0).stream()
                .map(row -> new Norm.Channel(row[0], row[1], row[2], row[3]))
                .toList(),
            table(json, "fits", outputs, 2, 0).stream()
                .map(row -> new Response.Fit(row[0], row[1]))
                .toList(),
            number(json, "weakest"),
            number(json, "strongest"));
    Reference reference =
        new Reference(
            matrices(json, "mean", analysis, outputs),
            table(json, "variance", analysis.frequencies(), outputs, Double.MIN_VALUE),
            matrices(json, "rarity", analysis, inputs));
    return new Baseline(whole(json, "windows"), norm, reference, limits);
  }

  private static List<ZMatrixRMaj> matrices(
      JsonObject json, String name, Analysis analysis, int columns) throws BadInputException {
    int rows = analysis.inputs().size();
    return table(json, name, analysis.frequencies(), 2 * rows * columns, -Double.MAX_VALUE).stream()
        .map(numbers -> new ZMatrixRMaj(rows, columns, true, numbers))
        .toList();
  }

  private static List<double[]> table(
      JsonObject json, String name, int rows, int width, double least) throws BadInputException {
    List<double[]> table = json.points(name);
    if (table.size() != rows || table.stream().anyMatch(row -> row.length != width)) {
      throw new BadInputException(name + " must be " + rows + " lists of " + width + " numbers");
    } else if (table.stream().flatMapToDouble(Arrays::stream).anyMatch(value -> value < least)) {
      throw new BadInputException(name + " must be positive");
    }
    return table;
  }

  private static JsonObject object(JsonObject json, String name) throws BadInputException {
    return required(name, json.object(name));
  }

  private static double number(JsonObject json, String name) throws BadInputException {
    return required(name, json.number(name, 0, Double.MAX_VALUE));
  }

  private static int whole(JsonObject json, String name) throws BadInputException {
    return required(name, json.whole(name, 0, Integer.MAX_VALUE)).intValue();
  }

  /** The model as it will be read back. */
  public static String text(Model model) {
    Analysis analysis = model.analysis();
    Map<String, Object> subsets = new LinkedHashMap<>();
    for (Subset subset : model.subsets().subList(1, model.subsets().size())) {
      subsets.put(subset.name(), subset.outputs().stream().map(analysis.outputs()::get).toList());
    }
    Map<String, Object> surfaces = new LinkedHashMap<>();
    model.surfaces().forEach((name, baseline) -> surfaces.put(name, fields(baseline)));
    return RowWriter.toJson(
            Fields.of("format", FORMAT)
                .and("version", VERSION)
                .and(fields(analysis))
                .and("subsets", subsets)
                .and("surfaces", surfaces))
        + "\n";
  }

  /** Whether baselines of the two can stand in one file, which holds numbers to 15 digits. */
  public static boolean alike(Analysis one, Analysis other) {
    return RowWriter.toJson(fields(one)).equals(RowWriter.toJson(fields(other)));
  }

  private static Fields fields(Analysis analysis) {
    return Fields.of("inputs", analysis.inputs())
        .and("outputs", analysis.outputs())
        .and("rate", analysis.rate())
        .and("window", analysis.window())
        .and("method", analysis.method())
        .and("low", analysis.low())
        .and("high", analysis.high())
        .and("frequencies", analysis.frequencies())
        .and("order", analysis.order())
        .and("bins", analysis.bins());
  }

  private static Fields fields(Baseline baseline) {
    Map<String, Object> limits = new LinkedHashMap<>();
    baseline
        .limits()
        .forEach(
            (name, pair) ->
                limits.put(name, Fields.of("minor", pair.minor()).and("major", pair.major())));
    Norm norm = baseline.norm;
    return Fields.of("windows", baseline.windows())
        .and("limits", limits)
        .and("weakest", norm.weakest())
        .and("strongest", norm.strongest())
        .and(
            "levels",
            rows(
                norm.channels(),
                c -> new double[] {c.spread(), c.meanBlock(), c.quietestBlock(), c.longestRun()}))
        .and("fits", rows(norm.fits(), fit -> new double[] {fit.noise(), fit.unexplained()}))
        .and("mean", rows(baseline.reference.mean(), ZMatrixRMaj::getData))
        .and("rarity", rows(baseline.reference.rarity(), ZMatrixRMaj::getData))
        .and("variance", rows(baseline.reference.variance(), row -> row));
  }

  /** Numbers are written without an exponent, so one that is all but zero is held at 1e-60. */
  private static <T> List<List<Double>> rows(List<T> items, Function<T, double[]> numbers) {
    return items.stream()
        .map(
            item ->
                Arrays.stream(numbers.apply(item))
                    .mapToObj(x -> Math.copySign(Math.max(Math.abs(x), 1e-60), x))
                    .toList())
        .toList();
  }
}
