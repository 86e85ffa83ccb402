package org.wayguard.hmmstage.training;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.hmmstage.markov.BaumWelch;
import org.wayguard.hmmstage.markov.Hmm;
import org.wayguard.hmmstage.model.Behaviour;
import org.wayguard.hmmstage.model.Model;
import org.wayguard.hmmstage.model.ModelFile;
import org.wayguard.hmmstage.model.Scores;
import org.wayguard.hmmstage.model.Thresholds;
import org.wayguard.tables.Values;

/** Trains the models on a corpus, and calibrates the thresholds on it. */
final class Trainer {
  /** Enough for the stages of a manoeuvre, each at a few distances and speeds. */
  private static final int STATES = 6;

  private static final int COMPONENTS = 3;
  private static final int ROUNDS = 15;

  /**
   * No state is sharper than real drives are: a car's length, the weaving within a lane, the error
   * of a speed and of its change in a step, and a tenth of the grid.
   */
  private static final double[] FLOORS = {4, 0.3, 0.5, 0.5, 0.1};

  /** Fewer samples than these, which are 25 s of driving, fit no model and no threshold. */
  private static final int FEWEST = 50;

  /** The share of sudden manoeuvres that may be too strange for the model of overtaking. */
  private static final double STRANGE = 0.005;

  private final Corpus corpus;
  private final Consumer<String> warnings;
  private final Map<Behaviour, Hmm> hmms = new EnumMap<>(Behaviour.class);
  private final List<String> origin;

  private Trainer(Corpus corpus, Consumer<String> warnings) {
    this.corpus = corpus;
    this.warnings = warnings;
    origin = new ArrayList<>(corpus.sources());
  }

  /** What the corpus has too little for is taken from the shipped model, with a warning. */
  static Model train(Corpus corpus, Consumer<String> warnings) throws BadInputException {
    if (Stream.of(Behaviour.values())
        .allMatch(it -> corpus.samples(label -> label.trains(it)).size() < FEWEST)) {
      throw new BadInputException(
          "too little to train on: "
              + corpus.seen()
              + " samples, and a model needs "
              + FEWEST
              + " of its own manoeuvre");
    }
    Trainer trainer = new Trainer(corpus, warnings);
    Stream.of(Behaviour.values()).forEach(trainer::fit);
    Thresholds thresholds = trainer.calibrate();
    return new Model(trainer.origin, trainer.hmms, thresholds);
  }

  private void fit(Behaviour behaviour) {
    List<double[][]> sequences =
        corpus.samples(label -> label.trains(behaviour)).stream()
            .map(sample -> sample.encounter().observations())
            .toList();
    if (sequences.size() < FEWEST) {
      borrow(Values.code(behaviour), sequences.size());
      hmms.put(behaviour, requireNonNull(ModelFile.shipped().hmms().get(behaviour)));
      return;
    }
    BaumWelch fitting = new BaumWelch(sequences, Arrays.copyOf(FLOORS, behaviour.dimensions()));
    hmms.put(behaviour, fitting.train(STATES, COMPONENTS, ROUNDS));
    origin.add(Values.code(behaviour) + ": Baum-Welch on " + sequences.size() + " samples");
  }

  private Thresholds calibrate() {
    List<Scores> sudden = scores(Label::isSudden);
    double[] fits = values(sudden, Scores::overtaking);
    return new Thresholds(
        fits.length < FEWEST
            ? borrow("fit", fits.length).fit()
            : fits[(int) (fits.length * STRANGE)],
        threshold(
            "c1",
            values(sudden, Scores::c1),
            values(scores(Label::isSteady), Scores::c1),
            Thresholds::c1),
        threshold(
            "c2",
            values(scores(Label.HARD_BRAKING::equals), Scores::c2),
            values(scores(Label.LANE_CHANGE::equals), Scores::c2),
            Thresholds::c2));
  }

  private double threshold(
      String name, double[] positives, double[] negatives, ToDoubleFunction<Thresholds> shipped) {
    int samples = Math.min(positives.length, negatives.length);
    if (samples < FEWEST) {
      return shipped.applyAsDouble(borrow(name, samples));
    }
    Roc point = Roc.best(positives, negatives);
    origin.add(
        String.format(
            Locale.ROOT,
            "%s: from the ROC on these samples, at %.1f %% true and %.1f %% false positives",
            name,
            100 * point.hits(),
            100 * point.falseAlarms()));
    return point.threshold();
  }

  /** Notes that a part is the shipped one, and gives the shipped thresholds. */
  private Thresholds borrow(String part, int samples) {
    String note = part + ": as shipped, since " + samples + " samples are fewer than " + FEWEST;
    origin.add(note);
    warnings.accept(note);
    return ModelFile.shipped().thresholds();
  }

  private List<Scores> scores(Predicate<Label> labels) {
    return corpus.samples(labels).stream()
        .map(sample -> Scores.of(hmms, sample.encounter(), sample.road()))
        .toList();
  }

  private static double[] values(List<Scores> scores, ToDoubleFunction<Scores> value) {
    return scores.stream().mapToDouble(value).sorted().toArray();
  }
}
