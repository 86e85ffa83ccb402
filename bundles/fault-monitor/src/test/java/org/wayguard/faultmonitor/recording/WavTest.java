package org.wayguard.faultmonitor.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.faultmonitor.Drives;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.faultmonitor.response.Method;
import org.wayguard.tables.InputFile;

class WavTest {
  /** A frame of a half and of minus a quarter of full scale, with its channels taken by number. */
  @ParameterizedTest
  @CsvSource({"1,40e0", "2,004000e0", "3,0000400000e0", "4,00000040000000e0"})
  void integersAreScaledToOne(int width, String frame) throws Exception {
    byte[] wav =
        Drives.wav(Bytes.fromHex(frame).toArray(), AudioFormat.Encoding.PCM_SIGNED, width, 2, 500);
    Reading reading =
        new Reading(
            Analysis.of(List.of("2"), List.of("1"), 500, 128, Method.LRM), List.of(), true, false);
    Recording recording =
        reading.open(InputFile.of("a.wav", new ByteArrayInputStream(wav), warning -> {}));
    double[] sample = new double[2];
    assertThat(recording.next(sample)).isTrue();
    assertThat(sample).containsExactly(-0.25, 0.5);
    assertThat(recording.next(sample)).isFalse();
  }
}
