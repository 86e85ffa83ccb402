package org.wayguard.simulator.demo;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.wayguard.api.application.Instances;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Clock;
import org.wayguard.simulator.ground.BrakeWiring;

/** A station to which an act is played, in real or in simulated time. One thread calls it. */
interface Venue extends AutoCloseable {
  Clock clock();

  MessageBus bus();

  /** The simulated car's end of the brake. */
  BrakeWiring wiring();

  Instances applications();

  void offer(Arrival arrival);

  /**
   * Lets one step of the world pass.
   *
   * @return what has been judged since the last call
   */
  List<Judgement> step() throws InterruptedException;

  /**
   * Has the deployer check a signed jar and let it decide, while the traffic goes on.
   *
   * @return its name and version once it decides, or the refusal
   */
  CompletableFuture<String> swap(Path jar);

  /** Shows a banner in the console, where there is one. */
  void caption(String text);

  @Override
  void close();

  /** An application that the feature always has. */
  default <T> T application(Class<T> type) {
    return applications()
        .find(type)
        .orElseThrow(() -> new IllegalStateException(type.getSimpleName() + " is not running"));
  }
}
