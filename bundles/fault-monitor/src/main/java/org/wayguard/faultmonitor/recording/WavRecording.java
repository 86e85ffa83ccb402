package org.wayguard.faultmonitor.recording;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.InputFile;

/** A RIFF WAVE file of integers (scaled to ±1) or floats. The JDK's reader needs java.desktop. */
final class WavRecording implements Recording {
  private static final int INTEGERS = 1;
  private static final int FLOATS = 3;
  private static final int EXTENSIBLE = 0xfffe;
  private static final int MAX_FORMAT = 1024;

  /** Writers that stream leave a size of zero, or of about this or more. */
  private static final long OPEN_ENDED = 0x7fff0000L;

  private final InputFile file;
  private final int[] places;
  private final boolean floats;
  private final int width;
  private final int frame;
  private final boolean sized;
  private long left;

  WavRecording(InputFile file, Reading reading) throws BadInputException {
    this.file = file;
    file.skip(12);
    long size = find("fmt ");
    ByteBuffer format = exactly((int) Math.min(MAX_FORMAT, size + size % 2));
    if (size < 16 || size > MAX_FORMAT) {
      throw file.fault("has a damaged WAV header");
    }
    int tag = Short.toUnsignedInt(format.getShort(0));
    int coding = tag == EXTENSIBLE && size >= 26 ? format.getShort(24) : tag;
    int channels = Short.toUnsignedInt(format.getShort(2));
    frame = Short.toUnsignedInt(format.getShort(12));
    width = frame / Math.max(1, channels);
    floats = coding == FLOATS;
    if (floats ? width != 4 && width != 8 : coding != INTEGERS || width < 1 || width > 4) {
      throw file.fault(
          "is neither PCM of 8 to 32 bits nor floating point; export it as one of those");
    }
    Optional<String> fault = reading.analysis().rateFault(format.getInt(4));
    if (fault.isPresent()) {
      throw file.fault(fault.get());
    }
    places = reading.places(channels, file);
    left = find("data");
    sized = left > 0 && left < OPEN_ENDED;
  }

  static boolean recognises(InputFile file) throws BadInputException {
    return new String(file.peek(12).toArray(), StandardCharsets.ISO_8859_1)
        .matches("(?s)(RIFF|RF64).{4}WAVE");
  }

  /** Moves to the content of the next chunk of this name, and gives its size. */
  private long find(String name) throws BadInputException {
    while (true) {
      ByteBuffer head = exactly(8);
      long size = Integer.toUnsignedLong(head.getInt(4));
      if (StandardCharsets.ISO_8859_1.decode(head.limit(4)).toString().equals(name)) {
        return size;
      }
      file.skip(size + size % 2);
    }
  }

  private ByteBuffer exactly(int count) throws BadInputException {
    Bytes bytes = file.read(count);
    if (bytes.length() < count) {
      throw file.fault("is cut off in its WAV header");
    }
    return bytes.asBuffer().order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public boolean next(double[] sample) throws BadInputException {
    if (sized && left < frame) {
      return false;
    }
    ByteBuffer bytes = file.read(frame).asBuffer().order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.remaining() < frame) {
      if (sized) {
        throw file.fault("is cut off, " + left / frame + " samples before the end that it states");
      }
      return false;
    }
    left -= frame;
    for (int c = 0; c < places.length; c++) {
      sample[c] = value(bytes, places[c] * width);
    }
    return true;
  }

  private double value(ByteBuffer bytes, int at) {
    if (floats) {
      return width == 4 ? bytes.getFloat(at) : bytes.getDouble(at);
    }
    int top = 0;
    for (int i = 0; i < width; i++) {
      top = (top >>> 8) | (bytes.get(at + i) << 24);
    }
    // Only samples of one byte are unsigned.
    return (width == 1 ? top ^ Integer.MIN_VALUE : top) / 0x1p31;
  }
}
