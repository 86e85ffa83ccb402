package org.wayguard.surroundings.radar;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.MemoryBudget;
import org.wayguard.tables.NpyReader;

/**
 * A frame of an FMCW radar.
 *
 * @param chirps of each transmitter
 * @param quadrature whether the receiver samples both I and Q; if not, Q is 0
 * @param wrapped whether signed samples had been stored as unsigned 16-bit numbers
 * @param parts I and Q of each sample, by chirp, antenna and sample
 */
@SuppressWarnings("ArrayRecordComponent") // Megabytes, which are neither copied nor compared.
record Chirps(
    int chirps, int antennas, int samples, boolean quadrature, boolean wrapped, double[] parts) {
  /** 32 MiB as doubles: 16 antennas with 256 chirps of 512 samples. */
  private static final int MAX_SAMPLES = 1 << 21;

  /** About what a sample takes as stored, as read and as transformed. */
  private static final int SAMPLE_BYTES = 48;

  private static final int MAX_AXIS = 4096;
  private static final int MAX_ANTENNAS = 256;
  private static final int MIN_CHIRPS = 4;
  private static final int MIN_SAMPLES = 32;
  private static final int WORD = 1 << 16;

  /** Beyond this a sample's square could overflow. */
  private static final double MAX_VALUE = 1e100;

  static Chirps read(Bytes frame) throws BadInputException {
    String name = "the frame";
    try (InputFile file =
        InputFile.of(name, new ByteArrayInputStream(frame.toArray()), warning -> {})) {
      return read(NpyReader.open(file));
    } catch (BadInputException e) {
      throw new BadInputException(String.valueOf(e.getMessage()).replace(name + ": ", ""), e);
    }
  }

  private static Chirps read(NpyReader array) throws BadInputException {
    List<Long> shape = array.shape();
    boolean pairs = !array.complex() && shape.size() == 4 && shape.get(3) == 2;
    if (shape.size() != 3 && !pairs) {
      throw new BadInputException(
          "has the shape "
              + shape
              + "; a radar's frame is [chirps, antennas, samples], or that with a last axis for I and Q");
    }
    int chirps = axis(shape, 0, "chirps", MIN_CHIRPS, MAX_AXIS);
    int antennas = axis(shape, 1, "antennas", 2, MAX_ANTENNAS);
    int samples = axis(shape, 2, "samples", MIN_SAMPLES, MAX_AXIS);
    long count = (long) chirps * antennas * samples;
    if (count > MAX_SAMPLES) {
      throw new BadInputException("holds " + count + " samples; a frame may have " + MAX_SAMPLES);
    }
    MemoryBudget.require(SAMPLE_BYTES * count, BadInputException::new);
    double[] values = array.readAll(2 * MAX_SAMPLES);
    requireSignal(values);
    boolean wrapped = unwrap(values);
    boolean quadrature = pairs || array.complex();
    return new Chirps(
        chirps, antennas, samples, quadrature, wrapped, quadrature ? values : withZeroQ(values));
  }

  private static int axis(List<Long> shape, int index, String name, int min, int max)
      throws BadInputException {
    long length = shape.get(index);
    if (length < min || length > max) {
      throw new BadInputException(
          "has the shape "
              + shape
              + ", read as [chirps, antennas, samples]; it needs "
              + min
              + " to "
              + max
              + " "
              + name);
    }
    return (int) length;
  }

  /** One bad sample spoils every cell of the spectrum, and a dead receiver must not say "clear". */
  private static void requireSignal(double[] values) throws BadInputException {
    boolean varies = false;
    for (int i = 0; i < values.length; i++) {
      if (!(Math.abs(values[i]) <= MAX_VALUE)) {
        throw new BadInputException(
            "its number " + (i + 1) + " is " + values[i] + ", which no receiver gives");
      }
      varies |= values[i] != values[i % 2];
    }
    if (!varies) {
      throw new BadInputException("all its samples are the same, so the radar is blind");
    }
  }

  /**
   * Capture tools often store two's complement as unsigned. Such samples gather at both ends of the
   * range, and those of an offset-binary converter in its middle or at its bottom alone.
   */
  private static boolean unwrap(double[] values) {
    int atTheEnds = 0;
    int atTheTop = 0;
    for (double value : values) {
      if (value < 0 || value >= WORD || value != Math.rint(value)) {
        return false;
      }
      atTheEnds += Math.abs(value - WORD / 2.0) > WORD / 4.0 ? 1 : 0;
      atTheTop += value >= WORD / 2.0 ? 1 : 0;
    }
    if (atTheTop == 0 || atTheEnds < 0.8 * values.length) {
      return false;
    }
    Arrays.setAll(values, i -> (short) (int) values[i]);
    return true;
  }

  private static double[] withZeroQ(double[] values) {
    double[] parts = new double[2 * values.length];
    for (int i = 0; i < values.length; i++) {
      parts[2 * i] = values[i];
    }
    return parts;
  }
}
