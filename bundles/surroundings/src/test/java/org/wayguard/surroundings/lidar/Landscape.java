package org.wayguard.surroundings.lidar;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.wayguard.api.data.Bytes;

/** Ground of any shape with blocks on it, scanned by marching each ray until it goes under. */
final class Landscape {
  private static final double STRIDE = 0.25;

  /** A block by its centre, square to the axes. */
  record Block(double x, double y, double length, double width, double height) {
    static Block person(double x, double y) {
      return new Block(x, y, 0.5, 0.5, 1.75);
    }

    static Block car(double x, double y) {
      return new Block(x, y, 4.6, 1.8, 1.5);
    }

    double distanceTo(double atX, double atY) {
      return Math.max(Math.abs(atX - x) - length / 2, Math.abs(atY - y) - width / 2);
    }
  }

  private final DoubleBinaryOperator ground;
  private final Block[] blocks;

  Landscape(DoubleBinaryOperator ground, Block... blocks) {
    this.ground = ground;
    this.blocks = blocks.clone();
  }

  /** The front 60° of a lidar whose beams span −20° to 8°, with 2 cm of noise. */
  Bytes scan(double height, int beams) {
    Random noise = new Random(1);
    ByteBuffer points = ByteBuffer.allocate(16 * 300 * beams).order(ByteOrder.LITTLE_ENDIAN);
    for (int beam = 0; beam < beams; beam++) {
      double rise = Math.tan(Math.toRadians(-20 + 28.0 * beam / (beams - 1)));
      for (int column = 0; column < 300; column++) {
        double x = Math.cos(Math.toRadians(-30 + 0.2 * column));
        double y = Math.sin(Math.toRadians(-30 + 0.2 * column));
        double far = 1;
        while (far < 80 && !isUnder(far * x, far * y, height + far * rise)) {
          far += STRIDE;
        }
        if (far < 80) {
          for (double step = STRIDE / 2; step > 0.002; step /= 2) {
            double nearer = far - step;
            far = isUnder(nearer * x, nearer * y, height + nearer * rise) ? nearer : far;
          }
          far += 0.02 * noise.nextGaussian();
          points.putFloat((float) (far * x)).putFloat((float) (far * y));
          points.putFloat((float) (far * rise)).putFloat(0.3f);
        }
      }
    }
    return Bytes.of(points.array(), 0, points.position());
  }

  private boolean isUnder(double x, double y, double z) {
    double above = z - ground.applyAsDouble(x, y);
    for (Block block : blocks) {
      if (above < block.height() && block.distanceTo(x, y) <= 0) {
        return true;
      }
    }
    return above < 0;
  }
}
