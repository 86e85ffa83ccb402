package org.wayguard.simulator.ground;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.steppedrig.SteppedRig;

class BrakeWiringTest {
  private final SteppedRig rig = new SteppedRig(Instant.EPOCH, "car", Path.of("unused"));
  private final BrakeWiring wiring = new BrakeWiring(rig.clock());
  private final CanPort port = wiring.open("can0");
  private final DigitalLines.Output line = wiring.output("line");

  private static CanFrame request(int counter, int hundredths, int damage) {
    byte[] data = {
      0, (byte) (counter % 16), (byte) hundredths, (byte) (hundredths >> 8), 0, 0, 0, 0
    };
    data[0] = (byte) (BrakeWiring.crc(0x0A0, data) ^ damage);
    return new CanFrame(Instant.EPOCH, 0x0A0, false, false, Bytes.of(data));
  }

  /** For 0.2 s, which is longer than either channel waits. */
  private void serve(IntFunction<CanFrame> frames, boolean toggling) throws IOException {
    for (int turn = 0; turn < 20; turn++) {
      port.write(frames.apply(turn));
      line.set(!toggling || turn % 2 == 0);
      rig.advance(0.01);
    }
  }

  /** The catalogue's check value of CRC-8/SAE-J1850, for the text 123456789. */
  @Test
  void theCrcIsJ1850OverTheIdAndTheData() {
    assertThat(BrakeWiring.crc(0x3231, "?3456789".getBytes(StandardCharsets.US_ASCII)))
        .isEqualTo(0x4B);
  }

  @Test
  void startsBrakedAndFollowsValidRequests() throws IOException {
    assertThat(wiring.demand()).isEqualTo(7);
    serve(turn -> request(turn, 0, 0), true);
    assertThat(wiring.demand()).isZero();
    serve(turn -> request(turn, 350, 0), true);
    assertThat(wiring.demand()).isEqualTo(3.5);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1"})
  void aStuckCounterOrAWrongCrcIsSilence(int counting, int damage) throws IOException {
    serve(turn -> request(turn, 0, 0), true);

    serve(turn -> request(turn * counting, 0, damage), true);

    assertThat(wiring.demand()).isEqualTo(7);
  }

  @Test
  void theFallbackFiresWhenTheLineStopsChanging() throws IOException {
    serve(turn -> request(turn, 0, 0), true);

    serve(turn -> request(turn, 0, 0), false);

    assertThat(wiring.demand()).isEqualTo(5);
  }

  @Test
  void itsStatusIsReadyOnlyWhileRequestsArrive() throws IOException {
    wiring.sendStatus();
    serve(turn -> request(turn, 0, 0), true);
    wiring.sendStatus();

    assertThat(port.read(Duration.ZERO).orElseThrow().data().u8(1)).isEqualTo(0x20);
    assertThat(port.read(Duration.ZERO).orElseThrow().data().u8(1)).isEqualTo(0x31);
    assertThat(port.read(Duration.ZERO)).isEmpty();
  }
}
