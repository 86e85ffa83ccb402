package org.wayguard.simulator.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.geo.Displacement;

/** The expected values are worked by hand from the equations of motion. */
class CarTest {
  private static final Displacement ORIGIN = new Displacement(0, 0);

  private static void drive(Car car, double seconds, double pedal, double steering, double demand) {
    for (int i = 0; i < Math.round(seconds / TestDrive.STEP); i++) {
      car.step(TestDrive.STEP, pedal, steering, demand);
    }
  }

  /** 2 m/s² builds up in 0.05 s and dies away in as long, so the area is 2 × the time. */
  private static Car cruising(double speed, int direction) {
    Car car = new Car(ORIGIN, 90, direction);
    drive(car, speed / 2, 2, 0, 0);
    drive(car, 0.05, 0, 0, 0);
    assertThat(car.speed()).isCloseTo(speed, within(1e-9));
    return car;
  }

  /**
   * From 20 m/s: 2.4 m in the dead time; a ramp of T = b / 40 takes 20 T − 40 T³ / 6 and leaves 20
   * − b T / 2; the rest is v² / 2b. For b = 7: 2.4 + 3.4643 + 26.8482. For 4: 2.4 + 1.9933 +
   * 49.005. More than 7 is beyond the grip.
   */
  @ParameterizedTest
  @CsvSource({"7, 32.7125", "12, 32.7125", "4, 53.3983"})
  void stopsAfterTheDeadTimeAndTheRamp(double demand, double metres) {
    Car car = cruising(20, 1);
    double before = car.odometer();

    drive(car, 8, 0, 0, demand);

    assertThat(car.speed()).isZero();
    assertThat(car.odometer() - before).isCloseTo(metres, within(0.001));
  }

  @Test
  void theBrakeHoldsItAgainstTheDriver() {
    Car car = cruising(1, 1);
    drive(car, 1, 3, 0, 7);
    double stopped = car.odometer();

    drive(car, 1, 3, 0, 7);

    assertThat(car.odometer()).isEqualTo(stopped);
  }

  /** A quarter of a circle of 20 m is 31.416 m, or 3.14 s at 10 m/s. */
  @Test
  void turnsLeftOnACircle() {
    Car car = cruising(10, 1);
    double east = car.odometer();

    drive(car, 3.14, 0, 1 / 20.0, 0);

    assertThat(car.pose().heading()).isCloseTo(0, within(0.1));
    assertThat(car.pose().front().east()).isCloseTo(east + 20, within(0.02));
    assertThat(car.pose().front().north()).isCloseTo(20 + 3.8, within(0.02));
  }

  @Test
  void facesAgainstItsCourseInReverse() {
    Car car = cruising(4, -1);

    assertThat(car.pose().speed()).isCloseTo(-4, within(1e-9));
    assertThat(car.pose().heading()).isEqualTo(270);
    assertThat(car.pose().front().east()).isCloseTo(car.odometer() - 3.8, within(1e-9));
  }

  /** 20 m until second 5, 10 m in the next, and 12.5 m to stop. */
  @Test
  void aPaceAddsUpItsChanges() {
    Pace pace = Pace.STANDING.changing(1, 10, 2.5).changing(6, 0, 4);

    assertThat(List.of(pace.metres(1), pace.metres(5), pace.metres(6), pace.metres(99)))
        .containsExactly(0.0, 20.0, 30.0, 42.5);
    assertThat(List.of(pace.speed(3), pace.speed(7), pace.speed(99)))
        .containsExactly(5.0, 6.0, 0.0);
  }
}
