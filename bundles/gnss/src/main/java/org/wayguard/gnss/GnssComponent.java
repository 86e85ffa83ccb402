package org.wayguard.gnss;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.live.Tap;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.VehicleBus;
import org.wayguard.api.vehicle.VehicleSignals;

/** Tells the running station where it is. */
@Component(service = Reporter.class, immediate = true, configurationPid = GnssSettings.PID)
@Designate(ocd = GnssSettings.class)
public final class GnssComponent implements Reporter {
  /** A source that sends lines, with all that was learnt from it. */
  private record Receiver(Feed feed, Navigator navigator) {}

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Tap tap;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable VehicleBus bus;

  private final Intake intake;
  private final StationThread thread;
  private final Home home;
  private final Clock clock;
  private volatile GnssSettings settings;
  private volatile Source source = new Source.Off();
  private volatile Optional<Receiver> receiver = Optional.empty();
  private volatile Optional<EgoState> last = Optional.empty();
  private Optional<StationThread.Timer> timer = Optional.empty();

  @Activate
  public GnssComponent(
      @Reference Intake intake,
      @Reference StationThread thread,
      @Reference Home home,
      @Reference Clock clock,
      GnssSettings settings) {
    this.intake = intake;
    this.thread = thread;
    this.home = home;
    this.clock = clock;
    this.settings = settings;
  }

  /** The connection stays unless the source has changed. */
  @Activate
  @Modified
  synchronized void configure(GnssSettings next) throws BadInputException {
    Source wanted = Source.parse(next.source(), next.baudRate());
    settings = next;
    if (!wanted.equals(source)) {
      stop();
      receiver =
          wanted instanceof Source.Talker talker ? Optional.of(connect(talker)) : Optional.empty();
      source = wanted;
    }
    timer.ifPresent(StationThread.Timer::cancel);
    timer =
        wanted instanceof Source.Off
            ? Optional.empty()
            : Optional.of(thread.every(1 / next.rate(), this::offer));
  }

  @Deactivate
  synchronized void stop() {
    timer.ifPresent(StationThread.Timer::cancel);
    receiver.ifPresent(old -> old.feed().close());
    last = Optional.empty();
  }

  private Receiver connect(Source.Talker talker) {
    Navigator navigator = new Navigator(clock, talker instanceof Source.Log);
    return new Receiver(
        new Feed(
            talker,
            () -> talker.connection(home.folder(), clock),
            this::record,
            fix -> navigator.accept(fix, settings)),
        navigator);
  }

  private void record(String line) {
    Tap recorder = tap;
    if (recorder != null) {
      recorder.gnss(clock.now(), line);
    }
  }

  private void offer() {
    VehicleBus vehicle = bus;
    VehicleSignals signals = vehicle == null ? VehicleSignals.NONE : vehicle.latest();
    Optional<EgoState> state =
        source instanceof Source.Fixed fixed
            ? Optional.of(
                new EgoState(
                    clock.now(),
                    Navigator.withSignals(fixed.motion(), signals),
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    signals.radar()))
            : receiver.flatMap(from -> from.navigator().locate(signals, settings));
    last = state;
    state.ifPresent(intake::offer);
  }

  @Override
  public String name() {
    return GnssSettings.PID;
  }

  @Override
  public Map<String, Object> status() {
    Optional<EgoState> ego = last;
    Motion motion = ego.map(EgoState::motion).orElse(Motion.UNKNOWN);
    return Fields.of("source", settings.source())
        .and("located", ego.isPresent())
        .and("latitude", motion.position().map(Position::latitude))
        .and("longitude", motion.position().map(Position::longitude))
        .and("speed", motion.speed())
        .and("heading", motion.heading())
        .and("positionConfidence", motion.confidence().position().map(ErrorEllipse::semiMajor))
        .and("hdop", ego.map(EgoState::hdop))
        .and("vdop", ego.map(EgoState::vdop))
        .and(
            receiver
                .map(from -> from.feed().status().and(from.navigator().status()))
                .orElse(Fields.NONE));
  }

  /** A receiver may come later, but a log that cannot be played is a mistake. */
  @Override
  public List<String> awaitReady() throws BadInputException {
    Optional<String> problem = receiver.flatMap(from -> from.feed().awaitFirstTry());
    if (problem.isPresent() && source instanceof Source.Log) {
      throw new BadInputException("gnss.source: " + problem.get());
    }
    String kind = settings.source().replaceFirst(":.*", "");
    return source instanceof Source.Off
        ? List.of()
        : List.of("gnss=" + (problem.isPresent() ? "waiting" : kind));
  }
}
