package org.wayguard.station;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;

/** The station without OSGi: a roster of parts, and the pipelines that use them. */
final class Host implements Station {
  private final Roster roster;
  private final Set<Pipeline> pipelines = ConcurrentHashMap.newKeySet();

  Host(Limits settings) {
    roster = new Roster(settings);
  }

  Roster roster() {
    return roster;
  }

  void remove(Part part) {
    roster.remove(part);
    pipelines.forEach(pipeline -> pipeline.verifiers().forget(part));
  }

  @Override
  public Replay replay(ReplayOptions options, Consumer<Judgement> results)
      throws BadInputException {
    ReplayRun run = new ReplayRun(roster, options, results, pipelines::remove);
    run.pipeline().start();
    pipelines.add(run.pipeline());
    return run;
  }
}
