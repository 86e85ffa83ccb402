package org.wayguard.hmmstage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Manoeuvre;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Recogniser;
import org.wayguard.api.check.RoadType;
import org.wayguard.api.check.Sequel;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.message.Cam;
import org.wayguard.hmmstage.model.Model;
import org.wayguard.hmmstage.model.ModelFile;
import org.wayguard.hmmstage.model.Scores;
import org.wayguard.hmmstage.traffic.Encounter;

/** The second stage of MARV-X. It gives no verdict of its own, and keeps no state. */
@Component(service = Stage.class, configurationPid = HmmStage.NAME)
@Designate(ocd = HmmSettings.class)
public final class HmmStage implements Recogniser {
  static final String NAME = "hmm";

  private static final System.Logger LOG = System.getLogger(HmmStage.class.getName());

  /** Read on first use, since most commands never need it. */
  private static final class Shipped {
    static final Model MODEL = ModelFile.shipped();
  }

  private record Opinion(
      Optional<Manoeuvre.Kind> kind, double heading, Map<String, Double> measures) {}

  private final AtomicReference<Optional<String>> unreported =
      new AtomicReference<>(Optional.empty());
  private volatile Optional<Model> own = Optional.empty();
  private volatile boolean always;
  private Optional<Home> home = Optional.empty();
  private String file = "";

  @Activate
  public HmmStage(HmmSettings settings) {
    configure(settings);
  }

  @Modified
  synchronized void configure(HmmSettings settings) {
    always = settings.alwaysRecognise();
    file = Objects.requireNonNullElse(settings.model(), "");
    load();
  }

  /** The home comes after the stages, and the model file may be in it. */
  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  synchronized void setHome(Home running) {
    home = Optional.of(running);
    load();
  }

  synchronized void unsetHome(Home running) {
    home = home.filter(it -> !it.equals(running));
  }

  private void load() {
    try {
      own = file.isEmpty() ? Optional.empty() : Optional.of(ModelRule.load(file, home));
      unreported.set(Optional.empty());
    } catch (BadInputException e) {
      own = Optional.empty();
      unreported.set(Optional.of(e.getMessage() + "; the shipped model is used instead"));
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  /** Before the Kalman stage, so that a message which that rejects has its measures too. */
  @Override
  public int order() {
    return 290;
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    Optional<Opinion> opinion = always ? opinion(observation, situation) : Optional.empty();
    return opinion.isEmpty()
        ? Finding.abstain()
        : new Finding(
            Optional.empty(),
            List.of(),
            opinion.get().measures(),
            Optional.empty(),
            Sequel.PROCEED);
  }

  @Override
  public Optional<Manoeuvre> recognise(Observation observation, Situation situation) {
    return opinion(observation, situation)
        .flatMap(it -> it.kind().map(kind -> new Manoeuvre(kind, it.heading(), it.measures())));
  }

  private Optional<Opinion> opinion(Observation observation, Situation situation) {
    return observation.message() instanceof Cam
        ? Witnesses.encounter(observation.received(), situation)
            .map(encounter -> opinion(encounter, situation.roadType()))
        : Optional.empty();
  }

  private Opinion opinion(Encounter encounter, RoadType road) {
    unreported
        .getAndSet(Optional.empty())
        .ifPresent(fault -> LOG.log(System.Logger.Level.WARNING, fault));
    Model model = own.orElseGet(() -> Shipped.MODEL);
    Scores scores = Scores.of(model.hmms(), encounter, road);
    Optional<Manoeuvre.Kind> kind = model.thresholds().decide(scores);
    return new Opinion(
        kind,
        encounter.heading(),
        Map.of(
            "logFollowing", scores.following(),
            "logOvertaking", scores.overtaking(),
            "logFlanking", scores.flanking(),
            "freeSpace", scores.freeSpace(),
            "c1", scores.c1(),
            "c2", scores.c2(),
            "laneChange", kind.equals(Optional.of(Manoeuvre.Kind.LANE_CHANGE)) ? 1.0 : 0.0,
            "hardBraking", kind.equals(Optional.of(Manoeuvre.Kind.HARD_BRAKING)) ? 1.0 : 0.0));
  }
}
