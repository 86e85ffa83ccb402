package org.wayguard.brakeactuator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.ground.FaultMonitor;
import org.wayguard.api.ground.Health;
import org.wayguard.api.live.Home;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.testsupport.Defaults;
import org.wayguard.trackmessages.CommandKey;
import org.wayguard.trackmessages.DrivingAllowed;

/** An actuator in simulated time, with a vehicle and a traffic control that follow the manual. */
final class Bench implements Application.Context, DigitalLines, FaultMonitor {
  static final CommandKey KEY = CommandKey.generate();
  static final Instant START = Instant.parse("2026-05-04T09:00:00Z");

  final SteppedRig rig;
  final Wire vehicle = new Wire();
  final Wire computer = new Wire();
  final List<CanFrame> sent = new ArrayList<>();
  final Map<String, Boolean> inputs = new HashMap<>();
  final BrakeApplication application;

  /** Duties that get no turns, as if a device held their threads. */
  final Set<String> hung = new HashSet<>();

  /** Runs within each decision, where the vehicle's signals are read. */
  Runnable whileDeciding = () -> {};

  Actuator brake;
  boolean heartbeat = true;
  boolean gnss = true;
  boolean lineBroken;
  boolean watching;
  Optional<Health> health = Optional.empty();
  UnaryOperator<byte[]> feedback = data -> data;
  int flags = 0x30;
  int level;
  double speed;
  int edges;
  private boolean high;
  private long sequence;
  private int counter;

  Bench(Path folder, Map<String, ?> settings) {
    rig = new SteppedRig(START, "car", folder);
    rig.connect((CanBus) address -> (address.equals("can0") ? vehicle : computer).opened());
    rig.connect(this);
    vehicle.listener = sent::add;
    application = new BrakeApplication(settings(settings));
    start(Optional.empty());
    rig.every(
        "control",
        0.01,
        () -> {
          if (heartbeat) {
            command(true, level);
          }
        });
    rig.every("ecu", 0.02, this::answer);
    rig.every(
        "gnss",
        0.05,
        () -> {
          if (gnss) {
            brake.located(
                EgoState.of(rig.clock().now(), Motion.of(new Position(57.78, 12.77), speed, 90)));
          }
        });
    rig.advance(0.1);
  }

  static BrakeSettings settings(Map<String, ?> more) {
    Map<String, Object> all =
        new HashMap<>(Map.of("key", KEY.text(), "can", "can0", "line", "out"));
    all.putAll(more);
    return Defaults.of(BrakeSettings.class, all);
  }

  void start(Optional<Handover> predecessor) {
    brake = (Actuator) application.start(this, predecessor);
  }

  Bench drive(double metresASecond) throws BadInputException {
    brake.arm();
    speed = metresASecond;
    rig.advance(0.1);
    return this;
  }

  void command(boolean allowed, int brakeLevel) {
    List<String> reasons = allowed ? List.of() : List.of("object-in-zone");
    deliver(
        KEY.sign(
                "car",
                new DrivingAllowed(
                    rig.clock().now(), sequence++, allowed, brakeLevel, reasons, Optional.empty()))
            .toJson());
  }

  private void deliver(String json) {
    rig.bus()
        .deliver(
            new MessageBus.Delivery(
                "wayguard/track/vehicle/car/drivingAllowed",
                Bytes.of(json.getBytes(StandardCharsets.UTF_8)),
                false));
  }

  private void answer() {
    byte[] data = {0, (byte) (flags | (counter++ & 15)), 0, 0, 0, 0, 0, 0};
    data[0] = (byte) crc(0xa1, data);
    vehicle.incoming.add(new CanFrame(START, 0xa1, false, false, Bytes.of(feedback.apply(data))));
  }

  static int crc(int id, byte[] data) {
    return ProtectedMessage.crc8(
        Bytes.concat(Bytes.of(new byte[] {(byte) id, 0}), Bytes.of(data).slice(1)));
  }

  /** Of the last request, in 0.01 m/s². */
  int deceleration() {
    Bytes data = sent.get(sent.size() - 1).data();
    return data.u8(2) | data.u8(3) << 8;
  }

  int edgesIn(double seconds) {
    int before = edges;
    rig.advance(seconds);
    return edges - before;
  }

  List<String> latched() {
    return ((List<?>) brake.brakeDetails().get("latched")).stream().map(String::valueOf).toList();
  }

  @Override
  public Output output(String address) {
    return new Output() {
      @Override
      public void set(boolean next) throws IOException {
        if (lineBroken) {
          throw new IOException("nothing reads it");
        }
        edges += next == high ? 0 : 1;
        high = next;
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public Input input(String address) {
    return new Input() {
      @Override
      public boolean isHigh() {
        return inputs.getOrDefault(address, true);
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return Optional.of(this).filter(type::isInstance).map(type::cast);
  }

  @Override
  public Optional<Rig> rig() {
    return Optional.of(
        (Rig)
            java.lang.reflect.Proxy.newProxyInstance(
                Rig.class.getClassLoader(),
                new Class<?>[] {Rig.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("every") && arguments[2] instanceof Runnable work) {
                    return rig.every(
                        (String) arguments[0],
                        (double) arguments[1],
                        () -> {
                          if (!hung.contains((String) arguments[0])) {
                            work.run();
                          }
                        });
                  }
                  if (method.getName().equals("signals")) {
                    whileDeciding.run();
                  }
                  return method.invoke(rig, arguments);
                }));
  }

  @Override
  public Optional<Home> home() {
    return Optional.empty();
  }

  @Override
  public boolean watching() {
    return watching;
  }

  @Override
  public Optional<Health> health() {
    return health;
  }

  @Override
  public Map<String, Double> thresholds(Health.Status status) {
    return Map.of();
  }
}
