package org.wayguard.digitallines;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.wayguard.api.rig.DigitalLines;

/**
 * A line of a GPIO character device, by version 2 of the interface in linux/gpio.h. The kernel
 * frees it when the process ends.
 */
final class GpioLine implements DigitalLines.Output, DigitalLines.Input {
  static final long GET_LINE = 0xc250b407L;
  static final long GET_VALUES = 0xc010b40eL;
  static final long SET_VALUES = 0xc010b40fL;
  static final long FLAG_INPUT = 1 << 2;
  static final long FLAG_OUTPUT = 1 << 3;

  // Of struct gpio_v2_line_request, which starts with the lines' offsets.
  static final int REQUEST_BYTES = 592;
  static final int CONSUMER_AT = 256;
  static final int FLAGS_AT = 288;
  static final int NUM_LINES_AT = 560;
  static final int FD_AT = 588;

  private final Descriptor line;

  /** An output starts low. */
  GpioLine(Path chip, int offset, boolean output) throws IOException {
    byte[] request = new byte[REQUEST_BYTES];
    struct(request)
        .putInt(0, offset)
        .put(CONSUMER_AT, "wayguard".getBytes(StandardCharsets.US_ASCII))
        .putLong(FLAGS_AT, output ? FLAG_OUTPUT : FLAG_INPUT)
        .putInt(NUM_LINES_AT, 1);
    try (Descriptor device = Descriptor.open(chip, Descriptor.READ_WRITE)) {
      device.ioctl(GET_LINE, request);
    }
    line = new Descriptor(chip + ":" + offset, struct(request).getInt(FD_AT));
  }

  @Override
  public void set(boolean high) throws IOException {
    line.ioctl(SET_VALUES, values(high));
  }

  @Override
  public boolean isHigh() throws IOException {
    byte[] values = values(false);
    line.ioctl(GET_VALUES, values);
    return (struct(values).getLong(0) & 1) == 1;
  }

  @Override
  public void close() {
    line.close();
  }

  /** A struct gpio_v2_line_values: the bits, and the mask of our one line. */
  private static byte[] values(boolean high) {
    byte[] values = new byte[2 * Long.BYTES];
    struct(values).putLong(high ? 1 : 0).putLong(1);
    return values;
  }

  private static ByteBuffer struct(byte[] memory) {
    return ByteBuffer.wrap(memory).order(ByteOrder.nativeOrder());
  }
}
