package org.wayguard.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.wayguard.api.data.Bytes;

/** Writes a NumPy {@code .npy} file of 32-bit floats, with the last index running fastest. */
public final class NpyWriter {
  /** NumPy starts the data at a multiple of this. */
  private static final int ALIGNMENT = 64;

  private static final int PREAMBLE = 10;

  private final OutputStream out;

  private NpyWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes the header. The caller then writes as many elements as the shape holds. */
  public static NpyWriter open(OutputStream out, boolean complex, long... shape)
      throws IOException {
    String header =
        "{'descr': '%s', 'fortran_order': False, 'shape': (%s), }"
            .formatted(
                complex ? "<c8" : "<f4",
                Arrays.stream(shape).mapToObj(n -> n + ",").collect(Collectors.joining(" ")));
    header += " ".repeat(Math.floorMod(-(PREAMBLE + header.length() + 1), ALIGNMENT)) + "\n";
    out.write(Bytes.fromHex(NpyReader.MAGIC + "0100").toArray());
    out.write(header.length() & 0xff);
    out.write(header.length() >> 8);
    out.write(header.getBytes(StandardCharsets.US_ASCII));
    return new NpyWriter(out);
  }

  /** Writes the next numbers; a complex element is two, the real part first. */
  public void write(double[] numbers) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double number : numbers) {
      bytes.putFloat((float) number);
    }
    out.write(bytes.array());
  }
}
