package org.wayguard.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.application.Instances;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.ground.TrafficControl;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.Values;

/** Stops and releases vehicles. It calls the instances itself, and never waits for the station. */
record GroundControls(Instances instances) {
  private static final System.Logger LOG = System.getLogger(GroundControls.class.getName());

  /** Stops the vehicle that the body names, or else this one and all that it supervises. */
  Response stop(Request request) throws BadInputException, IOException {
    Optional<String> vehicle = vehicle(request);
    if (vehicle.isPresent()) {
      trafficControl().stopTraffic(vehicle);
      return logged("Vehicle " + Values.printable(vehicle.get()) + " is told to stop");
    }
    Optional<Brake> brake = instances.find(Brake.class);
    Optional<TrafficControl> control = instances.find(TrafficControl.class);
    try {
      brake.ifPresent(Brake::applyBrake);
    } finally {
      control.ifPresent(one -> one.stopTraffic(Optional.empty()));
    }
    List<String> done = new ArrayList<>();
    Sighting.brake(instances).ifPresent(status -> done.add("The brake is applied"));
    control.ifPresent(one -> done.add("All traffic is told to stop"));
    if (done.isEmpty()) {
      throw new BadInputException(
          "this station has neither a configured brake nor traffic control");
    }
    return logged(String.join(". ", done));
  }

  Response resume(Request request) throws BadInputException, IOException {
    Optional<String> vehicle = vehicle(request);
    trafficControl().resumeTraffic(vehicle);
    return logged(
        vehicle
            .map(id -> "The operator's stop of " + Values.printable(id) + " is lifted")
            .orElse("Every operator's stop is lifted"));
  }

  Response arm() throws BadInputException {
    instances
        .find(Brake.class)
        .orElseThrow(() -> new BadInputException("this station has no brake"))
        .arm();
    return logged("The brake is released");
  }

  /** A misspelt member must not turn the lifting of one stop into that of all. */
  private static Optional<String> vehicle(Request request) throws BadInputException, IOException {
    JsonObject body = request.json();
    body.allow(List.of("vehicle"), "the request");
    return body.text("vehicle");
  }

  private TrafficControl trafficControl() throws BadInputException {
    return instances
        .find(TrafficControl.class)
        .orElseThrow(() -> new BadInputException("this station has no traffic control"));
  }

  private static Response logged(String message) {
    LOG.log(System.Logger.Level.INFO, "from the console: " + message);
    return Response.done(message);
  }
}
