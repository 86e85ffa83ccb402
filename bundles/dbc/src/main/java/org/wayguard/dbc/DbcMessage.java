package org.wayguard.dbc;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.CanFrame;

/** The layout of the frames with one identifier. */
public final class DbcMessage {
  private final String name;
  private final int id;
  private final boolean extended;
  private final int length;
  private final boolean flexibleDataRate;
  private final List<Signal> signals;

  DbcMessage(
      String name,
      int id,
      boolean extended,
      int length,
      boolean flexibleDataRate,
      List<Signal> signals) {
    this.name = name;
    this.id = id;
    this.extended = extended;
    this.length = length;
    this.flexibleDataRate = flexibleDataRate;
    this.signals = List.copyOf(signals);
  }

  public String name() {
    return name;
  }

  /** As in {@link CanFrame}, without flags. */
  public int id() {
    return id;
  }

  public boolean extended() {
    return extended;
  }

  /** In bytes. */
  public int length() {
    return length;
  }

  /** In the order of the file. */
  public List<Signal> signals() {
    return signals;
  }

  /**
   * The signal of this name.
   *
   * @throws BadInputException with the nearest name, if there is none
   */
  public Signal signal(String signalName) throws BadInputException {
    return Names.find(
        signalName, signals, Signal::name, name + " has no signal '" + signalName + "'");
  }

  /**
   * The physical value of each signal that the data holds, by name. Those of integer signals are
   * exact, whatever their width. A signal is left out if the data ends before it does, or if its
   * multiplexer selects others.
   */
  public Map<String, Number> decode(Bytes data) {
    Map<String, Number> values = new LinkedHashMap<>();
    for (Signal signal : signals) {
      signal.exact(data).ifPresent(value -> values.put(signal.name(), value));
    }
    return values;
  }

  /**
   * A frame with these physical values, each rounded to its signal's step. Every other signal has
   * its {@code GenSigStartValue}, or else zero bits.
   *
   * @throws BadInputException if a name is unknown, a value does not fit its bits, or the frame
   *     would not hold it, because the multiplexer selects others or another value overlaps it
   */
  public CanFrame encode(Instant time, Map<String, ? extends Number> values)
      throws BadInputException {
    Map<Signal, Long> given = new LinkedHashMap<>();
    for (Map.Entry<String, ? extends Number> value : values.entrySet()) {
      Signal signal = signal(value.getKey());
      given.put(signal, signal.raw(value.getValue(), name));
    }
    byte[] data = new byte[frameLength()];
    // Each level of multiplexers is settled before the signals that it selects.
    for (int level = 0, last = signals.stream().mapToInt(Signal::level).max().orElse(0);
        level <= last;
        level++) {
      Bytes settled = Bytes.of(data);
      for (Signal signal : signals) {
        if (signal.level() == level && signal.isIn(settled) && signal.startValue() != 0) {
          signal.bits().write(data, signal.startValue());
        }
      }
      given.forEach(
          (signal, raw) -> {
            if (signal.isIn(settled)) {
              signal.bits().write(data, raw);
            }
          });
    }
    Bytes bytes = Bytes.of(data);
    for (Map.Entry<Signal, Long> value : given.entrySet()) {
      value.getKey().requireIn(bytes, value.getValue(), name);
    }
    return new CanFrame(time, id, extended, flexibleDataRate || length > 8, bytes);
  }

  /** Above 8 bytes, CAN FD has only 12, 16, 20, 24, 32, 48 and 64 (ISO 11898-1). */
  private int frameLength() throws BadInputException {
    if (length > 64) {
      throw new BadInputException(name + " has " + length + " bytes, which no single frame holds");
    }
    int step = length <= 8 ? 1 : length <= 24 ? 4 : 16;
    return (length + step - 1) / step * step;
  }
}
