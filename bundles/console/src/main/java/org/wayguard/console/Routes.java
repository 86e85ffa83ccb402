package org.wayguard.console;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.wayguard.api.data.BadInputException;

/** Takes a request past the guard to what answers it, and bounds how many are at work. */
final class Routes {
  private static final System.Logger LOG = System.getLogger(Routes.class.getName());
  private static final String HEALTH = "/health";

  /** What answers a request. */
  interface Answer {
    Response to(Request request) throws BadInputException, IOException;
  }

  /** Those that may wait for the station. Together they are fewer than Jetty's threads. */
  private final Semaphore questions = new Semaphore(6);

  private final Semaphore changes = new Semaphore(2);

  private final Guard guard;
  private final Map<String, Answer> reading = new HashMap<>();
  private final Map<String, Answer> changing = new HashMap<>();

  Routes(Guard guard, Views views, Controls controls, GroundControls ground) {
    this.guard = guard;
    reading.put(HEALTH, request -> views.health());
    reading.put("/api/live", request -> views.live());
    reading.put("/api/ground", request -> views.ground());
    reading.put("/api/events", request -> views.events());
    reading.put("/metrics", within(questions, request -> views.metrics()));
    reading.put("/api/status", within(questions, request -> views.status()));
    reading.put("/api/bundles", within(questions, request -> views.bundles()));
    reading.put("/api/settings", within(questions, request -> views.settings()));

    changing.put("/api/token", request -> Response.done("The token is right"));
    // A stop waits for nothing, and is never turned away.
    changing.put("/api/stop", ground::stop);
    changing.put("/api/resume", within(changes, ground::resume));
    changing.put("/api/arm", within(changes, request -> ground.arm()));
    changing.put("/api/settings", within(changes, controls::set));
    changing.put("/api/settings/rollback", within(changes, request -> controls.rollBackSettings()));
    for (String verb : List.of("swap", "shadow")) {
      changing.put(
          "/api/bundles/" + verb, within(changes, request -> controls.upload(verb, request)));
    }
    for (String verb : List.of("promote", "dismiss", "rollback")) {
      changing.put(
          "/api/bundles/" + verb, within(changes, request -> controls.bundle(verb, request)));
    }
  }

  Response answer(Request request) {
    String path = request.path();
    boolean routed = reading.containsKey(path) || changing.containsKey(path);
    Optional<Response> refusal = guard.refusal(request, !routed || path.equals(HEALTH));
    if (refusal.isPresent()) {
      return refusal.get();
    }
    Answer answer =
        request.reads()
            ? reading.get(path)
            : request.method().equals("POST") ? changing.get(path) : null;
    try {
      if (answer != null) {
        return answer.to(request);
      }
      return routed || !request.reads()
          ? Response.error(Response.METHOD_NOT_ALLOWED, path + " does not take " + request.method())
          : Assets.at(path);
    } catch (BadInputException e) {
      return Response.error(Response.BAD_REQUEST, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      // A page repeats a question several times a second, and shows the cause itself.
      LOG.log(
          request.reads() ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
          "the console failed at " + path + ": " + e);
      return Response.error(
          Response.FAILED, Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  private static Answer within(Semaphore places, Answer answer) {
    return request -> {
      if (!places.tryAcquire()) {
        return Response.error(
            Response.UNAVAILABLE, "the station is busy with earlier requests; try again");
      }
      try {
        return answer.to(request);
      } finally {
        places.release();
      }
    };
  }
}
