package org.wayguard.itests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.wayguard.api.application.Application;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.Tap;
import org.wayguard.api.network.Frame;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.api.vehicle.VehicleBus;
import org.wayguard.steppedrig.SteppedRig;

/**
 * A program that runs the CAN bundle and the brake in the least Felix that can hold them, where
 * {@code vcan0} is up, and prints what happens for {@link CanIT}. It stands in for the station, and
 * shares the api with the bundles through the class path.
 */
final class VcanSession implements Clock, Home, Intake, Tap {
  static final String DBC = "BO_ 291 Motion: 1 X\n SG_ Speed : 0|8@1+ (1,0) [0|0] \"km/h\" X\n";

  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final List<String> BUNDLES =
      List.of(
          "org.osgi.util.function",
          "org.osgi.util.promise",
          "org.osgi.service.component",
          "org.osgi.service.log",
          "org.apache.felix.configadmin",
          "org.apache.felix.scr",
          "picocli",
          "fastcsv",
          "jackson-core",
          "tables",
          "dbc",
          "can-bus",
          "track-messages",
          "brake-actuator");

  private final Path folder = Files.createTempDirectory("vcan");
  private final AtomicInteger tapped = new AtomicInteger();

  private VcanSession() throws IOException {}

  /** Takes the folder of the bundles, and the path of {@code ip}. */
  public static void main(String[] arguments) throws Exception {
    VcanSession session = new VcanSession();
    Framework felix = session.boot(Path.of(arguments[0]));
    try {
      session.exchange(felix.getBundleContext(), arguments[1]);
    } finally {
      felix.stop();
      felix.waitForStop(PATIENCE.toMillis());
      run("rm", "-r", session.folder.toString());
    }
    System.out.println("stopped");
  }

  private Framework boot(Path jars) throws Exception {
    Framework felix;
    try (JarFile api = new JarFile(jars.resolve("api.jar").toFile())) {
      felix =
          new FrameworkFactory()
              .newFramework(
                  Map.of(
                      Constants.FRAMEWORK_STORAGE, folder.resolve("cache").toString(),
                      Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                          api.getManifest()
                              .getMainAttributes()
                              .getValue(Constants.EXPORT_PACKAGE)));
    }
    felix.start();
    BundleContext context = felix.getBundleContext();
    for (String name : BUNDLES) {
      context.installBundle("reference:" + jars.resolve(name + ".jar").toUri());
    }
    for (Bundle bundle : context.getBundles()) {
      bundle.start();
    }
    return felix;
  }

  private static void set(BundleContext context, String pid, Map<String, Object> values)
      throws Exception {
    ServiceReference<?> reference =
        context.getAllServiceReferences("org.osgi.service.cm.ConfigurationAdmin", null)[0];
    Object configuration =
        reference
            .getBundle()
            .loadClass("org.osgi.service.cm.ConfigurationAdmin")
            .getMethod("getConfiguration", String.class, String.class)
            .invoke(context.getService(reference), pid, "?");
    reference
        .getBundle()
        .loadClass("org.osgi.service.cm.Configuration")
        .getMethod("update", Dictionary.class)
        .invoke(configuration, FrameworkUtil.asDictionary(values));
  }

  private void configure(BundleContext context) throws Exception {
    Files.writeString(folder.resolve("car.dbc"), DBC);
    set(
        context,
        "can",
        Map.of("sources", "vcan0", "dbc", "car.dbc", "speed", "Motion.Speed", "maxAge", 60.0));
    context.registerService(
        Stream.of(Clock.class, Home.class, Intake.class, Tap.class)
            .map(Class::getName)
            .toArray(String[]::new),
        this,
        null);
    until(() -> context.getServiceReference(CanBus.class) != null);
  }

  private void exchange(BundleContext context, String ip) throws Exception {
    configure(context);
    CanBus bus = context.getService(context.getServiceReference(CanBus.class));
    VehicleBus vehicle = context.getService(context.getServiceReference(VehicleBus.class));
    Reporter reporter = context.getService(context.getServiceReference(Reporter.class));
    until(() -> source(reporter, "state").matches("LISTENING|SILENT"));
    try (CanPort port = bus.open("vcan0")) {
      for (String frame :
          List.of(
              "123#48",
              "124#R",
              "20000004#0004000000000000",
              "12345678#1122334455667788",
              "7FF##1112233445566778899AABBCC",
              "001##011")) {
        run("cansend", "vcan0", frame);
      }
      for (int i = 0; i < 4; i++) {
        System.out.println("read " + text(port.read(PATIENCE).orElseThrow()));
      }
      System.out.println(
          "then " + port.read(Duration.ofMillis(150)).map(VcanSession::text).orElse("nothing"));
      until(() -> vehicle.latest().speed().isPresent());
      System.out.println("speed " + vehicle.latest().speed().orElseThrow());
      writeToCandump(port);
      until(() -> source(reporter, "frames").equals("7"));
      System.out.println("tapped " + tapped);
      System.out.printf(
          "counted %s remote, %s error, %s lost%n",
          source(reporter, "remoteFrames"),
          source(reporter, "errorFrames"),
          source(reporter, "lost"));

      refused(() -> bus.open("absent0"));
      run(ip, "link", "set", "vcan0", "down");
      refused(
          () -> {
            port.write(frame(1, false, false, ""));
            return port;
          });
    }
    until(() -> source(reporter, "state").equals("DOWN"));
    System.out.println("source down");
    run(ip, "link", "set", "vcan0", "up");
    until(() -> !source(reporter, "state").equals("DOWN"));
    run("cansend", "vcan0", "123#24");
    until(() -> vehicle.latest().speed().orElse(0) == 10);
    System.out.println("source back");
    brake(context, bus);
  }

  /** Runs the brake actuator in simulated time, since an emulated machine keeps no deadline. */
  private void brake(BundleContext context, CanBus bus) throws Exception {
    set(context, "brake", Map.of("can", "vcan0"));
    SteppedRig stepped = new SteppedRig(now(), "car", folder);
    stepped.connect(bus);
    Application.Context surroundings =
        new Application.Context() {
          @Override
          public <T> Optional<T> find(Class<T> type) {
            return Optional.empty();
          }

          @Override
          public Optional<Rig> rig() {
            return Optional.of(stepped);
          }

          @Override
          public Optional<Home> home() {
            return Optional.empty();
          }
        };
    Application.Instance brake =
        context
            .getService(context.getServiceReference(Application.class))
            .start(surroundings, Optional.empty());
    until(() -> !brake.status(now()).isEmpty());
    candump(2, () -> stepped.advance(0.05));
    brake.stop();
  }

  private void writeToCandump(CanPort port) throws Exception {
    candump(
        3,
        () -> {
          port.write(frame(0x321, false, false, "cafe"));
          port.write(frame(0x321, true, false, ""));
          port.write(frame(0x321, false, true, "00112233445566778899aabb"));
        });
  }

  private interface Sender {
    void send() throws Exception;
  }

  private static void candump(int frames, Sender sender) throws Exception {
    Path receivers = Path.of("/proc/net/can/rcvlist_all");
    int before = Files.readAllLines(receivers).size();
    Process candump = new ProcessBuilder("candump", "-L", "-n", "" + frames, "vcan0").start();
    try {
      until(() -> Files.readAllLines(receivers).size() > before);
      sender.send();
      until(() -> !candump.isAlive());
      // Newer kernels mark every FD frame with a flag of their own.
      candump
          .inputReader()
          .lines()
          .forEach(
              line ->
                  System.out.println(
                      "candump " + line.replaceFirst(".* ", "").replace("##4", "##0")));
    } finally {
      candump.destroyForcibly();
    }
  }

  private CanFrame frame(int id, boolean extended, boolean flexible, String data) {
    return new CanFrame(now(), id, extended, flexible, Bytes.fromHex(data));
  }

  private static String text(CanFrame frame) {
    return String.format(
        frame.extended() ? "%08X%s%S" : "%03X%s%S",
        frame.id(),
        frame.flexibleDataRate() ? "##0" : "#",
        frame.data());
  }

  private static String source(Reporter reporter, String field) {
    List<?> sources = (List<?>) reporter.status().get("sources");
    return sources.isEmpty() ? "" : ((Map<?, ?>) sources.get(0)).get(field).toString();
  }

  private static void refused(Callable<?> attempt) throws Exception {
    try {
      System.out.println("allowed " + attempt.call());
    } catch (IOException e) {
      System.out.println("refused " + e.getMessage());
    }
  }

  private static void run(String... command) throws Exception {
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new AssertionError(List.of(command) + " failed");
    }
  }

  private static void until(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("a condition was never met");
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  @Override
  public Instant now() {
    return Instant.EPOCH;
  }

  @Override
  public long monotonicNanos() {
    return System.nanoTime();
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public long id() {
    return 1;
  }

  @Override
  public List<Path> trust() {
    return List.of();
  }

  @Override
  public boolean offer(Arrival arrival) {
    return false;
  }

  @Override
  public void lost(long frames) {}

  @Override
  public void sent(Frame frame) {}

  @Override
  public void can(String bus, CanFrame frame) {
    tapped.incrementAndGet();
  }

  @Override
  public void gnss(Instant time, String line) {}
}
