package org.wayguard.tables;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/**
 * Reads a NumPy {@code .npy} file (format 1.0 to 3.0) of integers, floats or complex numbers. A
 * complex element is read as two numbers, the real part first.
 */
public final class NpyReader {
  static final String MAGIC = "934e554d5059";

  private static final int MAX_HEADER = 1 << 16;
  private static final int CHUNK = 1 << 12;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([iu][1248]|f[248]|c8|c16)['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\dL,\\s]*)\\)");

  private final InputFile file;
  private final List<Long> shape = new ArrayList<>();
  private final boolean fortranOrder;
  private final ByteOrder order;
  private final char kind;
  private final int width;
  private final long total;
  private long done;

  private NpyReader(InputFile file, String header) throws BadInputException {
    this.file = file;
    Matcher type = TYPE.matcher(header);
    Matcher layout = ORDER.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (!layout.find() || !sizes.find()) {
      throw file.fault("has a damaged NumPy header");
    } else if (!type.find()) {
      throw file.fault("holds no plain numbers; save it with numpy.save(…, a.astype(float))");
    }
    fortranOrder = layout.group(1).equals("True");
    order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    kind = type.group(2).charAt(0);
    long numbers = kind == 'c' ? 2 : 1;
    width = Integer.parseInt(type.group(2).substring(1)) / (int) numbers;
    try {
      for (Matcher size = Pattern.compile("\\d+").matcher(sizes.group(1)); size.find(); ) {
        long length = Long.parseLong(size.group());
        shape.add(length);
        numbers = Math.multiplyExact(numbers, length);
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw file.fault("has a shape that no file can hold");
    }
    total = numbers;
  }

  /** Whether the file starts as an {@code .npy} file does. */
  public static boolean recognises(InputFile file) throws BadInputException {
    return file.peek(MAGIC.length() / 2).toHex().equals(MAGIC);
  }

  /** Reads the header. */
  public static NpyReader open(InputFile file) throws BadInputException {
    Bytes start = file.read(8);
    if (start.length() < 8 || !start.toHex().startsWith(MAGIC)) {
      throw file.fault("is not a NumPy .npy file");
    }
    int version = start.u8(6);
    if (version < 1 || version > 3) {
      throw file.fault("has NumPy's format " + version + "; only 1 to 3 are known");
    }
    Bytes size = file.read(version == 1 ? 2 : 4);
    long length = 0;
    for (int i = 0; i < size.length(); i++) {
      length |= (long) size.u8(i) << (8 * i);
    }
    Bytes header = file.read((int) Math.min(length, MAX_HEADER));
    if (header.length() < length) {
      throw file.fault("has a NumPy header that is cut off or too long");
    }
    return new NpyReader(file, new String(header.toArray(), StandardCharsets.UTF_8));
  }

  /** The length of each axis. */
  public List<Long> shape() {
    return List.copyOf(shape);
  }

  public boolean complex() {
    return kind == 'c';
  }

  /** Whether the first index runs fastest in the file, and not the last. */
  public boolean fortranOrder() {
    return fortranOrder;
  }

  /**
   * Reads the next numbers in the file's own order.
   *
   * @return how many were read: fewer than {@code into} holds only at the array's end
   * @throws BadInputException if the file ends before its shape says
   */
  public int read(double[] into) throws BadInputException {
    int count = (int) Math.min(into.length, total - done);
    for (int from = 0; from < count; from += CHUNK) {
      int wanted = Math.min(CHUNK, count - from);
      ByteBuffer bytes = file.read(wanted * width).asBuffer().order(order);
      done += bytes.remaining() / width;
      if (bytes.remaining() < wanted * width) {
        throw file.fault("is cut off after " + done + " of its " + total + " numbers");
      }
      for (int i = 0; i < wanted; i++) {
        into[from + i] = next(bytes);
      }
    }
    return count;
  }

  /**
   * The whole array with the last index running fastest, whatever the file's order. Call it in
   * place of {@link #read}.
   *
   * @param limit the most numbers that the caller will hold
   */
  public double[] readAll(int limit) throws BadInputException {
    if (total > limit) {
      throw file.fault("holds " + total + " numbers; at most " + limit + " can be read");
    }
    double[] stored = new double[(int) total];
    read(stored);
    return fortranOrder ? lastIndexFastest(stored) : stored;
  }

  private double[] lastIndexFastest(double[] stored) {
    int parts = complex() ? 2 : 1;
    double[] sorted = new double[stored.length];
    for (int element = 0; element < stored.length / parts; element++) {
      long rest = element;
      long place = 0;
      for (long length : shape) {
        place = place * length + rest % length;
        rest /= length;
      }
      System.arraycopy(stored, element * parts, sorted, (int) place * parts, parts);
    }
    return sorted;
  }

  private double next(ByteBuffer bytes) {
    if (kind == 'f' || kind == 'c') {
      return width == 8
          ? bytes.getDouble()
          : width == 4 ? bytes.getFloat() : half(bytes.getShort());
    }
    long whole =
        switch (width) {
          case 1 -> bytes.get();
          case 2 -> bytes.getShort();
          case 4 -> bytes.getInt();
          default -> bytes.getLong();
        };
    return (double) whole + (kind == 'u' && whole < 0 ? Math.scalb(1.0, 8 * width) : 0);
  }

  /** IEEE 754 binary16. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return bits < 0 ? -size : size;
  }
}
