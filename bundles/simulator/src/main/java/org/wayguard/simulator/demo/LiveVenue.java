package org.wayguard.simulator.demo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.wayguard.api.application.Instances;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.simulator.ground.BrakeWiring;
import org.wayguard.simulator.ground.Outing;
import org.wayguard.tables.JsonObject;

/** A station that {@code wayguard run} runs in this process, wired to the simulated car. */
final class LiveVenue implements Venue {
  /**
   * Seconds of silence that the car and its supervisors bear. A real car gets a tenth of a second
   * and a core of its own; here they share a machine with the world and a browser.
   */
  private static final double SILENCE = 1.5;

  /** Seconds until the brake acts: twice the default, since a command may be late here. */
  private static final double DELAY = 0.6;

  private static final List<String> TIME_OUTS =
      List.of(
          "brake.heartbeatTimeout",
          "brake.maxAge",
          "brake.channelTimeout",
          "brake.positionTimeout",
          "brake.slowingTime",
          "track.silence",
          "track.maxAge",
          "track.sensorTimeout");

  /** Judgements that wait for the narrator; it misses further ones, and tells of them as lost. */
  private static final int BACKLOG = 8192;

  private final Backstage backstage;
  private final Path home;
  private final Clock clock;
  private final BrakeWiring wiring;
  private final BlockingQueue<Judgement> judged = new ArrayBlockingQueue<>(BACKLOG);
  private final List<Runnable> undoing = new ArrayList<>();
  private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Thread station;
  private @Nullable Intake intake;

  /** It must be {@link #open}ed, and closed even if that fails. */
  LiveVenue(Backstage backstage, Act.Needs needs) throws IOException {
    this.backstage = backstage;
    home = Files.createDirectories(backstage.folder().resolve("home"));
    clock = backstage.service(Clock.class);
    wiring = new BrakeWiring(clock, SILENCE);
    furnish(needs);
    List<Object> words = new ArrayList<>(List.of("run", "--feature", "lab", "--home", home));
    needs.signers().forEach(folder -> words.addAll(List.of("--trust", folder)));
    station = new Thread(() -> run(words), "wayguard-demo-station");
  }

  private void furnish(Act.Needs needs) throws IOException {
    Map<String, String> values = new TreeMap<>(needs.settings());
    values.put("console.port", "0");
    values.put("mqtt.embeddedPort", "0");
    values.put("mqtt.stationId", Outing.CAR);
    TIME_OUTS.forEach(name -> values.put(name, String.valueOf(SILENCE)));
    values.put("vehicle~" + Outing.CAR + ".delay", String.valueOf(DELAY));
    // The simulated car answers to any address. These can be no device of the machine.
    values.replace("brake.can", "simulated");
    values.replace("brake.line", "file:" + home.resolve("simulated-line"));
    Files.write(
        home.resolve("settings.conf"),
        values.entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue()).toList());
    Path trust = Files.createDirectories(home.resolve("trust"));
    List<TrustMaterial.Item> items = needs.trust().items();
    for (int i = 0; i < items.size(); i++) {
      Files.write(trust.resolve("simulated-" + i + ".oer"), items.get(i).content().toArray());
    }
  }

  /** Starts the station, and gives the link to its console once it is ready. */
  String open() throws BadInputException, InterruptedException {
    register(CanBus.class, wiring);
    register(DigitalLines.class, wiring);
    register(
        StationListener.class,
        new StationListener() {
          @Override
          public void judged(Judgement judgement) {
            judged.offer(judgement);
          }
        });
    station.start();
    try {
      ready.get();
    } catch (ExecutionException e) {
      throw new BadInputException(String.valueOf(requireNonNull(e.getCause()).getMessage()), e);
    }
    intake = backstage.service(Intake.class);
    return backstage.run("console", "--home", home);
  }

  private <T> void register(Class<T> type, T service) {
    Dictionary<String, Object> first =
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, Integer.MAX_VALUE));
    undoing.add(backstage.context().registerService(type, service, first)::unregister);
  }

  private void run(List<Object> words) {
    OutputStream readyLine =
        new OutputStream() {
          @Override
          public void write(int character) {
            ready.complete(true);
          }

          @Override
          public void write(byte[] text, int from, int length) {
            ready.complete(true);
          }
        };
    try {
      backstage.run(readyLine, words.toArray());
    } catch (BadInputException e) {
      ready.completeExceptionally(e);
    } finally {
      ready.completeExceptionally(new IllegalStateException("the station did not start"));
      ended.complete(true);
    }
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public MessageBus bus() {
    return backstage.service(MessageBus.class);
  }

  @Override
  public BrakeWiring wiring() {
    return wiring;
  }

  @Override
  public Instances applications() {
    return backstage.service(Instances.class);
  }

  @Override
  public void offer(Arrival arrival) {
    requireNonNull(intake).offer(arrival);
  }

  @Override
  public List<Judgement> step() throws InterruptedException {
    TimeUnit.NANOSECONDS.sleep(Seconds.toDuration(Outing.STEP).toNanos());
    if (ended.isDone()) {
      throw new IllegalStateException("the station has stopped");
    }
    List<Judgement> news = new ArrayList<>();
    judged.drainTo(news);
    return news;
  }

  @Override
  public CompletableFuture<String> swap(Path jar) {
    CompletableFuture<String> swapped = new CompletableFuture<>();
    Thread deployer = new Thread(() -> swap(jar, swapped), "wayguard-demo-swap");
    deployer.setDaemon(true);
    deployer.start();
    return swapped;
  }

  private void swap(Path jar, CompletableFuture<String> swapped) {
    try {
      String answer = backstage.run("bundle", "swap", jar, "--home", home, "--format", "jsonl");
      JsonObject row = JsonObject.parse(Bytes.of(answer.getBytes(StandardCharsets.UTF_8)));
      swapped.complete(
          JsonObject.required("name", row.text("name"))
              + " "
              + JsonObject.required("version", row.text("version")));
    } catch (BadInputException e) {
      swapped.completeExceptionally(e);
    }
  }

  @Override
  public void caption(String text) {
    StationThread thread = backstage.service(StationThread.class);
    thread.execute(() -> thread.note("caption", Map.of("text", text)));
  }

  /** Waits for the station even if interrupted, since its home is removed next. */
  @Override
  public void close() {
    if (station.isAlive()) {
      station.interrupt();
      ended.join();
    }
    undoing.forEach(Runnable::run);
  }
}
