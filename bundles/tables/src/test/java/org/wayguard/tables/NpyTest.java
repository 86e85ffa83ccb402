package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

class NpyTest {
  private static NpyReader open(byte[] content) throws BadInputException {
    return NpyReader.open(InputFile.of("a.npy", new ByteArrayInputStream(content), w -> {}));
  }

  /** A file by NumPy's description of format 1.0. */
  private static NpyReader open(String type, String fortran, String shape, String hex)
      throws BadInputException {
    String header =
        "{'descr': %s, 'fortran_order': %s, 'shape': %s, }\n".formatted(type, fortran, shape);
    return open(
        Bytes.concat(
                Bytes.fromHex("934e554d50590100%02x00".formatted(header.length())),
                Bytes.of(header.getBytes(StandardCharsets.US_ASCII)),
                Bytes.fromHex(hex))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "<f8,000000000000f83f,1.5",
    ">f4,bfc00000,-1.5",
    "<f2,00be,-1.5",
    "|i1,ff,-1",
    "|u1,ff,255",
    ">i2,fffe,-2",
    "<u4,ffffffff,4294967295",
    "<i8,0001000000000000,256"
  })
  void readsEachType(String type, String hex, double value) throws Exception {
    assertThat(open("'" + type + "'", "False", "(1,)", hex).readAll(1)).containsExactly(value);
  }

  @Test
  void sortsFortranOrder() throws Exception {
    NpyReader array = open("'|u1'", "True", "(2, 3)", "010402050306");
    assertThat(array.shape()).containsExactly(2L, 3L);
    assertThat(array.readAll(6)).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void streamsTheComplexNumbersThatWereWritten() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    NpyWriter.open(out, true, 1, 3).write(new double[] {1, 2, 3, 4, 5, 6});
    assertThat(out.size()).isEqualTo(128 + 24);
    NpyReader array = open(out.toByteArray());
    double[] part = new double[4];
    assertThat(array.complex()).isTrue();
    assertThat(array.read(part)).isEqualTo(4);
    assertThat(array.read(part)).isEqualTo(2);
    assertThat(part).startsWith(5, 6);
  }

  @Test
  void refusesWhatItCannotRead() {
    assertThatThrownBy(() -> open("'|O'", "False", "(1,)", "")).hasMessageContaining("no plain");
    assertThatThrownBy(() -> open("'|u1'", "False", "(3,)", "01").readAll(3))
        .hasMessage("a.npy: is cut off after 1 of its 3 numbers");
    assertThatThrownBy(() -> open("'|u1'", "False", "(3000000000,)", "01").readAll(9))
        .hasMessageContaining("at most 9");
    assertThatThrownBy(() -> open("'|u1'", "False", "(9999999999, 9999999999)", ""))
        .hasMessageContaining("no file can hold");
  }
}
