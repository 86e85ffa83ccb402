package org.wayguard.brakeactuator;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.Signal;

/**
 * A CAN message with an alive counter and a CRC over its id and data, after AUTOSAR's end-to-end
 * protection.
 */
final class ProtectedMessage {
  private static final String CRC = "CRC";
  private static final String COUNTER = "COUNTER";

  /** Of CRC-8/SAE-J1850. */
  private static final int POLYNOMIAL = 0x1d;

  private final DbcMessage message;
  private final Signal counter;
  private final int crcByte;

  ProtectedMessage(DbcMessage message) throws BadInputException {
    this.message = message;
    counter = message.signal(COUNTER);
    if (counter.width() < 2 || counter.width() > 16) {
      throw new BadInputException(message.name() + ".COUNTER must have 2 to 16 bits");
    }
    message.encode(Instant.EPOCH, Map.of(COUNTER, (1 << counter.width()) - 1));
    crcByte = crcByte(message);
  }

  private static int crcByte(DbcMessage message) throws BadInputException {
    if (message.signal(CRC).width() == 8) {
      Bytes clear = message.encode(Instant.EPOCH, Map.of(CRC, 0)).data();
      Bytes set = message.encode(Instant.EPOCH, Map.of(CRC, 0xff)).data();
      for (int at = 0; at < set.length(); at++) {
        if (set.u8(at) - clear.u8(at) == 0xff) {
          return at;
        }
      }
    }
    throw new BadInputException(message.name() + ".CRC must be one whole byte");
  }

  Optional<Signal> signal(String name) {
    return message.signals().stream().filter(signal -> signal.name().equals(name)).findAny();
  }

  boolean hasId(CanFrame frame) {
    return frame.id() == message.id() && frame.extended() == message.extended();
  }

  /** The frame with this number in the sequence. */
  CanFrame encode(Instant time, long number, Map<String, ? extends Number> values)
      throws BadInputException {
    Map<String, Number> all = new HashMap<>(values);
    all.put(COUNTER, number % (1L << counter.width()));
    // Naming the CRC has the encoder refuse a signal that overlaps it.
    all.put(CRC, 0);
    CanFrame frame = message.encode(time, all);
    byte[] data = frame.data().toArray();
    data[crcByte] = (byte) crc(frame.data());
    return new CanFrame(
        time, frame.id(), frame.extended(), frame.flexibleDataRate(), Bytes.of(data));
  }

  /** The counter of a frame that is whole and has the right CRC. */
  OptionalDouble counterIn(Bytes data) {
    return data.length() >= message.length() && data.u8(crcByte) == crc(data)
        ? counter.read(data)
        : OptionalDouble.empty();
  }

  private int crc(Bytes data) {
    Bytes id = Bytes.of(new byte[] {(byte) message.id(), (byte) (message.id() >> 8)});
    return crc8(Bytes.concat(id, data.slice(0, crcByte), data.slice(crcByte + 1)));
  }

  static int crc8(Bytes bytes) {
    int crc = 0xff;
    for (int at = 0; at < bytes.length(); at++) {
      crc ^= bytes.u8(at);
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc << 1) ^ (crc >= 0x80 ? POLYNOMIAL : 0)) & 0xff;
      }
    }
    return crc ^ 0xff;
  }
}
