package org.wayguard.station;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Instances;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.LiveStation;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.station.ClosedLoop;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.swap.Switchboard;
import org.wayguard.api.time.Clock;

/** The station without OSGi: a roster of parts, and the pipelines that use them. */
final class Host implements Station, LiveStation, Instances {
  private final Clock clock;
  private final Roster roster;
  private final Listeners listeners = new Listeners();
  private final Devices devices = new Devices();
  private final Set<Pipeline> pipelines = ConcurrentHashMap.newKeySet();
  private volatile Optional<LiveRun> live = Optional.empty();

  Host(Limits settings, Clock clock) {
    this.clock = clock;
    roster = new Roster(settings);
  }

  Roster roster() {
    return roster;
  }

  Listeners listeners() {
    return listeners;
  }

  Devices devices() {
    return devices;
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return live.flatMap(run -> run.instances().find(type));
  }

  Switchboard switchboard() {
    return new Switching(roster, clock, () -> live);
  }

  void add(Part part) {
    roster.add(Registry.Entry.of(part));
  }

  void remove(Part part) {
    roster.remove(part);
    pipelines.forEach(pipeline -> pipeline.ground().verifiers().forget(part));
  }

  @Override
  public Replay replay(ReplayOptions options, Consumer<Judgement> results)
      throws BadInputException {
    return replay(options, results, unwanted -> {}, Optional.empty());
  }

  @Override
  public Replay replay(
      ReplayOptions options, Consumer<Judgement> results, Consumer<Bulletin> bulletins)
      throws BadInputException {
    return replay(options, results, bulletins, Optional.of(new Applications(Map.of())));
  }

  private ReplayRun replay(
      ReplayOptions options,
      Consumer<Judgement> results,
      Consumer<Bulletin> bulletins,
      Optional<Applications> applications)
      throws BadInputException {
    ReplayRun run =
        new ReplayRun(
            roster,
            ground(options.trust(), true),
            options,
            results,
            bulletins,
            applications,
            pipelines::remove);
    launch(run.pipeline());
    return run;
  }

  @Override
  public ClosedLoop closedLoop(
      ReplayOptions options, Rig rig, Consumer<Judgement> results, Consumer<Bulletin> bulletins)
      throws BadInputException {
    Applications applications = new Applications(Optional.empty(), Optional.of(rig), Map.of());
    return new ClosedLoopRun(
        replay(options, results, bulletins, Optional.of(applications)), applications, rig.clock());
  }

  @Override
  public synchronized Session start(TrustMaterial trust, Home home) throws BadInputException {
    if (live.isPresent()) {
      throw new BadInputException("this process runs a station already");
    }
    devices.bus.serve(home);
    LiveRun run =
        new LiveRun(
            roster,
            ground(trust, false),
            home,
            new LiveRig(clock, home.folder(), devices),
            listeners,
            ended -> {
              pipelines.remove(ended);
              live = Optional.empty();
            });
    launch(run.pipeline());
    live = Optional.of(run);
    return run;
  }

  private void launch(Pipeline pipeline) {
    pipelines.add(pipeline);
    pipeline.start();
  }

  /** Proves the trust material usable before any thread starts. */
  private Pipeline.Ground ground(TrustMaterial trust, boolean patient) throws BadInputException {
    Lineup lineup =
        roster
            .lineup()
            .orElseThrow(
                () ->
                    new IllegalStateException("the codecs or the security daemon are not running"));
    Verifiers verifiers = new Verifiers(trust);
    verifiers.of(lineup.readers().security());
    return new Pipeline.Ground(
        roster::settings, verifiers, clock, roster.settings().signatureThreads(), patient);
  }
}
