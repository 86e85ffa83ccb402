package org.wayguard.simulator.demo;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.simulator.ground.Outing;
import org.wayguard.simulator.vibration.Car;
import org.wayguard.simulator.vibration.Corner;
import org.wayguard.simulator.vibration.Fault;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trackmessages.VibrationMessage;

/** The car's suspension on a rough road, streamed to the fault monitor. */
final class Accelerometers {
  /** Samples in a window: 4 s, half the default, which the story has no time for. */
  private static final int WINDOW = 2048;

  private static final int TRAINING_WINDOWS = 30;

  /** Seconds of samples in a message. */
  private static final double PORTION = 0.2;

  private static final Fault DAMPER = new Fault(Fault.Kind.DAMPER, Corner.FL, 0.9, 0);

  private final Car.Trip trip;
  private final Car car;
  private final Path model;
  private long sent;

  /** Trains a model on another stretch of road than the one that will be driven. */
  Accelerometers(Backstage backstage, long seed) throws BadInputException {
    trip = Car.Trip.usual(seed);
    car = new Car(trip, Fault.NONE);
    Path healthy = backstage.folder().resolve("healthy.npy");
    model = backstage.folder().resolve("vibration.json");
    backstage.run(
        "simulate-vibration",
        "--output=" + healthy,
        "--seed=" + (seed + 1),
        "--duration=" + Math.ceil(TRAINING_WINDOWS * WINDOW / trip.rate()));
    backstage.run(
        "vibration",
        "train",
        healthy,
        "--model=" + model,
        "--rate=" + trip.rate(),
        "--window=" + WINDOW,
        "--channels=" + String.join(",", Car.CHANNELS),
        "--inputs=" + String.join(",", Car.INPUTS),
        "--outputs=mount_fl,mount_fr,mount_rl,mount_rr",
        "--subset=left=mount_fl,mount_rl",
        "--subset=right=mount_fr,mount_rr");
  }

  Path model() {
    return model;
  }

  /** The front left damper loses nine tenths of its force. */
  void breakDamper() {
    car.suffer(DAMPER);
  }

  /** Publishes what has been measured by so many seconds from the start. */
  void stream(double second, MessageBus bus) {
    while ((sent + 1) * PORTION <= second) {
      double[][] samples = car.next((int) Math.round(PORTION * trip.rate()));
      Map<String, double[]> channels = new LinkedHashMap<>();
      for (int i = 0; i < samples.length; i++) {
        channels.put(Car.CHANNELS.get(i), samples[i]);
      }
      bus.publish(
          TrackTopic.VIBRATION.of(Outing.CAR),
          new VibrationMessage(sent++, trip.rate(), channels).toJson());
    }
  }
}
