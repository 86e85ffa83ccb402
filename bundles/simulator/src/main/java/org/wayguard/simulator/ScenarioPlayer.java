package org.wayguard.simulator;

import java.util.SortedMap;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Simulator;
import org.wayguard.api.station.Parts;

/** Plays scripted scenarios. Any thread may call it. */
@Component(service = Simulator.class)
public final class ScenarioPlayer implements Simulator {
  /** Errors of tens of metres; beyond that a CAM cannot state its confidence. */
  private static final double MAX_NOISE = 10;

  private final Supplier<Layers> layers;

  /** Signs with the codecs and the daemon that decide at the time. */
  @Activate
  public ScenarioPlayer(@Reference Parts parts) {
    layers = () -> Layers.of(parts);
  }

  /** For use without a framework. */
  public ScenarioPlayer(NetworkCodec network, MessageCodec messages, SecurityDaemon security) {
    layers = () -> new Layers(network, messages, security);
  }

  @Override
  public SortedMap<String, String> scenarios() {
    return Scenario.descriptions();
  }

  @Override
  public Drive play(String scenario, Conditions conditions) throws BadInputException {
    Scenario script = Scenario.named(scenario);
    check(conditions);
    Series series =
        conditions.signed() ? Series.signed(layers.get(), conditions.seed()) : Series.rows();
    return series.play(script, conditions);
  }

  static void check(Conditions conditions) throws BadInputException {
    if (!(conditions.loss() >= 0 && conditions.loss() <= 1)) {
      throw new BadInputException("loss must be from 0 to 1, not " + conditions.loss());
    }
    if (!(conditions.noise() >= 0 && conditions.noise() <= MAX_NOISE)) {
      throw new BadInputException(
          "noise must be from 0 to " + (int) MAX_NOISE + ", not " + conditions.noise());
    }
  }
}
