package org.wayguard.simulator.demo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.wayguard.api.application.Instances;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.ClosedLoop;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.swap.Candidates;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.simulator.ground.BrakeWiring;
import org.wayguard.simulator.ground.Outing;
import org.wayguard.steppedrig.SteppedRig;

/** A closed loop in simulated time. It opens no port, and goes the same way each time. */
final class SimulatedVenue implements Venue {
  private final SteppedRig rig;
  private final BrakeWiring wiring;
  private final ClosedLoop loop;
  private final Backstage backstage;
  private final List<Path> signers;
  private final List<Judgement> judged = new ArrayList<>();
  private boolean offered;

  SimulatedVenue(Backstage backstage, Act.Needs needs) throws BadInputException {
    this.backstage = backstage;
    signers = needs.signers();
    backstage.service(Settings.class).adopt(needs.settings());
    rig = new SteppedRig(Outing.START, Outing.CAR, backstage.folder());
    wiring = new BrakeWiring(rig.clock());
    rig.connect((CanBus) wiring);
    rig.connect((DigitalLines) wiring);
    ReplayOptions options = ReplayOptions.DEFAULT.withTrust(needs.trust()).withTrustedClock();
    loop = backstage.service(Station.class).closedLoop(options, rig, judged::add, bulletin -> {});
  }

  @Override
  public Clock clock() {
    return rig.clock();
  }

  @Override
  public MessageBus bus() {
    return rig.bus();
  }

  @Override
  public BrakeWiring wiring() {
    return wiring;
  }

  @Override
  public Instances applications() {
    return loop;
  }

  @Override
  public void offer(Arrival arrival) {
    loop.accept(arrival);
    offered = true;
  }

  @Override
  public List<Judgement> step() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (offered) {
      loop.flush();
      offered = false;
    }
    rig.advance(Outing.STEP);
    List<Judgement> news = List.copyOf(judged);
    judged.clear();
    return news;
  }

  @Override
  public CompletableFuture<String> swap(Path jar) {
    loop.flush();
    try {
      Candidates.Candidate candidate =
          backstage.service(Candidates.class).shadow(jar, signers, false);
      candidate.promote();
      return CompletableFuture.completedFuture(candidate.name());
    } catch (BadInputException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  @Override
  public void caption(String text) {}

  @Override
  public void close() {
    loop.close();
  }
}
