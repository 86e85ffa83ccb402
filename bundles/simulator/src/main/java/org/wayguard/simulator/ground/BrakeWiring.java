package org.wayguard.simulator.ground;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;

/**
 * The car's end of both brake channels, as docs/brake.md demands it. It shares no code with the
 * actuator. Every address opens the same bus and the same line. Any thread may call it.
 */
public final class BrakeWiring implements CanBus, DigitalLines {
  static final int REQUEST = 0x0A0;
  static final int STATUS = 0x0A1;

  /** m/s² of the spring-loaded fallback, which is weaker than the service brake. */
  static final double FALLBACK = 5;

  /** Seconds of silence after which either channel of a real car brakes. */
  private static final double SILENCE = 0.15;

  /** Frames that wait for a reader; further ones are lost, as in a socket's buffer. */
  private static final int BUFFER = 256;

  private final Clock clock;
  private final long silenceNanos;
  private final List<BlockingQueue<CanFrame>> readers = new CopyOnWriteArrayList<>();
  private OptionalLong requested = OptionalLong.empty();
  private OptionalLong toggled = OptionalLong.empty();
  private int counter = -1;
  private double deceleration;
  private boolean level;
  private int statuses;

  public BrakeWiring(Clock clock) {
    this(clock, SILENCE);
  }

  /** A car that bears so many seconds of silence, for a machine that cannot keep real time. */
  public BrakeWiring(Clock clock, double silence) {
    this.clock = clock;
    silenceNanos = Math.round(silence * 1e9);
  }

  /** m/s² that the brakes are asked for just now, by whichever channel asks for more. */
  synchronized double demand() {
    return Math.max(alive(requested) ? deceleration : Car.GRIP, fallback() ? FALLBACK : 0);
  }

  synchronized boolean fallback() {
    return !alive(toggled);
  }

  private boolean alive(OptionalLong last) {
    return last.isPresent() && clock.monotonicNanos() - last.getAsLong() < silenceNanos;
  }

  /** Sends one {@code BRAKE_STATUS}. The power never fails. */
  synchronized void sendStatus() {
    byte[] data = new byte[8];
    data[1] = (byte) ((statuses++ & 0x0F) | (alive(requested) ? 0x10 : 0) | 0x20);
    data[0] = (byte) crc(STATUS, data);
    CanFrame frame = new CanFrame(clock.now(), STATUS, false, false, Bytes.of(data));
    readers.forEach(reader -> reader.offer(frame));
  }

  private synchronized void receive(CanFrame frame) {
    byte[] data = frame.data().toArray();
    if (frame.id() != REQUEST
        || frame.extended()
        || data.length != 8
        || (data[0] & 0xFF) != crc(REQUEST, data)
        || (data[1] & 0x0F) == counter) {
      return;
    }
    counter = data[1] & 0x0F;
    requested = OptionalLong.of(clock.monotonicNanos());
    deceleration = 0.01 * ((data[2] & 0xFF) | (data[3] & 0xFF) << 8);
  }

  private synchronized void drive(boolean high) {
    if (high != level) {
      level = high;
      toggled = OptionalLong.of(clock.monotonicNanos());
    }
  }

  /**
   * CRC-8/SAE-J1850 over the id's two bytes, the low one first, and all data but the first byte.
   */
  static int crc(int id, byte[] data) {
    int crc = 0xFF;
    for (int i = -1; i < data.length; i++) {
      crc ^= (i < 1 ? id >> (8 * (i + 1)) : data[i]) & 0xFF;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1) ^ ((crc & 0x80) == 0 ? 0 : 0x11D);
      }
    }
    return crc ^ 0xFF;
  }

  @Override
  public CanPort open(String address) {
    BlockingQueue<CanFrame> frames = new ArrayBlockingQueue<>(BUFFER);
    readers.add(frames);
    return new CanPort() {
      @Override
      public Optional<CanFrame> read(Duration timeout) throws IOException {
        checkOpen();
        try {
          return Optional.ofNullable(frames.poll(timeout.toNanos(), TimeUnit.NANOSECONDS));
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new IOException(address + ": interrupted", e);
        }
      }

      @Override
      public void write(CanFrame frame) throws IOException {
        checkOpen();
        receive(frame);
      }

      @Override
      public void close() {
        readers.remove(frames);
      }

      private void checkOpen() throws IOException {
        if (!readers.contains(frames)) {
          throw new IOException(address + " is closed");
        }
      }
    };
  }

  @Override
  public Output output(String address) {
    return new Output() {
      @Override
      public void set(boolean high) {
        drive(high);
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public Input input(String address) throws IOException {
    throw new IOException(address + ": the simulated car has no digital inputs");
  }
}
