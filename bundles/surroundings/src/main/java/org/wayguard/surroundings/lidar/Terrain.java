package org.wayguard.surroundings.lidar;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The ground as a plane for each patch of a polar grid. Patches are fitted from the sensor
 * outwards, each continuing the nearest ground before it, so that hills, dips and banks are
 * followed.
 */
final class Terrain {
  private static final int SECTORS = 32;

  /** Within this range sectors are joined in pairs, so that a small object cannot fill one. */
  private static final double NEAR = 15;

  /** Rings are 3 m deep, and a sixth of their range farther out, where the beams spread. */
  private static final double[] RINGS =
      DoubleStream.iterate(3, edge -> edge < 2 * Cloud.REACH, edge -> edge + Math.max(3, edge / 6))
          .toArray();

  /** Metres a metre by which a beam's aim can be off: 0.1°. */
  private static final double AIM = 0.002;

  /** Metres a metre by which ground that was not seen may have risen. */
  private static final double DRIFT = 0.015;

  /** Metres from the last ground seen, beyond which whatever is upright counts whole. */
  private static final double UNSEEN = 5;

  private final Cells cells;
  private final int[] patchOf;
  private final Plane[] planes = new Plane[RINGS.length * SECTORS];
  private final boolean[] seen = new boolean[planes.length];
  private final Optional<Plane> first;

  Terrain(Cells cells) {
    this.cells = cells;
    patchOf = new int[cells.count()];
    for (int cell = 0; cell < patchOf.length; cell++) {
      int at = Arrays.binarySearch(RINGS, cells.range(cell));
      double turn = Math.atan2(cells.y[cell], cells.x[cell]) / (2 * Math.PI) + 0.5;
      patchOf[cell] = patch(at < 0 ? -at - 1 : at, (int) (turn * SECTORS));
    }
    int[][] samples = samples();
    Ransac ransac = new Ransac(cells);
    first = ransac.first(nearest(samples));
    first.ifPresent(plane -> grow(plane, samples, ransac));
  }

  private static int span(int ring) {
    return RINGS[ring] <= NEAR ? 2 : 1;
  }

  private static int patch(int ring, int sector) {
    return ring * SECTORS + Math.floorMod(sector, SECTORS) / span(ring) * span(ring);
  }

  /** Each patch's cells that may be ground. */
  private int[][] samples() {
    int[] counts = new int[planes.length];
    for (int cell = 0; cell < patchOf.length; cell++) {
      counts[patchOf[cell]] += cells.upright[cell] ? 0 : 1;
    }
    int[][] samples = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int cell = 0; cell < patchOf.length; cell++) {
      if (!cells.upright[cell]) {
        samples[patchOf[cell]][--counts[patchOf[cell]]] = cell;
      }
    }
    return samples;
  }

  /** The innermost rings that hold a third of all samples, however high the sensor stands. */
  private static int[] nearest(int[][] samples) {
    int wanted = Math.max(200, Arrays.stream(samples).mapToInt(patch -> patch.length).sum() / 3);
    int patches = 0;
    for (int count = 0; patches < samples.length && (count < wanted || patches % SECTORS != 0); ) {
      count += samples[patches++].length;
    }
    return Arrays.stream(samples, 0, patches).flatMapToInt(Arrays::stream).toArray();
  }

  private void grow(Plane first, int[][] samples, Ransac ransac) {
    Plane foot = new Plane(0, 0, first.heightAt(0, 0), first.slopeX(), first.slopeY());
    for (int ring = 0; ring < RINGS.length; ring++) {
      double range = ring == 0 ? RINGS[0] / 2 : (RINGS[ring - 1] + RINGS[ring]) / 2;
      double angle = 2 * Math.PI * span(ring) / SECTORS;
      for (int sector = 0; sector < SECTORS; sector += span(ring)) {
        double bearing = 2 * Math.PI * sector / SECTORS + angle / 2 - Math.PI;
        Plane before =
            ring == 0
                ? foot
                : nearestBefore(ring, sector, range * Math.cos(bearing), range * Math.sin(bearing));
        int patch = patch(ring, sector);
        Optional<Plane> found = ransac.next(before, samples[patch], range * angle);
        planes[patch] = found.orElse(before);
        seen[patch] = found.isPresent();
      }
    }
  }

  /** In an object's shadow, that is the ground beside it. */
  private Plane nearestBefore(int ring, int sector, double x, double y) {
    Plane nearest = planes[patch(ring - 1, sector)];
    for (int side = -1; side <= 1; side += 2) {
      Plane other = planes[patch(ring - 1, sector + side * span(ring))];
      nearest = other.distanceTo(x, y) < nearest.distanceTo(x, y) ? other : nearest;
    }
    return nearest;
  }

  /** Metres from the sensor down to the ground; absent if the scan shows no ground. */
  Optional<Double> sensorHeight() {
    return first.map(plane -> -plane.heightAt(0, 0));
  }

  /** The height above which a cell's points are not ground. */
  double floor(int cell, double clearance) {
    if (first.isEmpty()) {
      return Double.NEGATIVE_INFINITY;
    }
    double margin = clearance + AIM * cells.range(cell);
    double floor = height(patchOf[cell], cell) + margin;
    if (cells.upright[cell]) {
      return gap(cell) > UNSEEN ? Double.NEGATIVE_INFINITY : floor;
    }
    floor += DRIFT * gap(cell);
    return cells.highest[cell] > floor && liesOnNeighbour(cell, margin)
        ? cells.highest[cell]
        : floor;
  }

  /** The height above which a cell's points are out of the way. */
  double ceiling(int cell, double headroom) {
    return first.isEmpty()
        ? Double.POSITIVE_INFINITY
        : height(patchOf[cell], cell) + headroom + 4 * DRIFT * gap(cell);
  }

  /** Where the slope changes within a patch, a part of it belongs to the next one's plane. */
  private boolean liesOnNeighbour(int cell, double margin) {
    int ring = patchOf[cell] / SECTORS;
    int sector = patchOf[cell] % SECTORS;
    for (int r = Math.max(0, ring - 1); r <= Math.min(RINGS.length - 1, ring + 1); r++) {
      for (int side = -1; side <= 1; side++) {
        int patch = patch(r, sector + side * span(ring));
        if (seen[patch] && Math.abs(cells.highest[cell] - height(patch, cell)) <= margin * 2 / 3) {
          return true;
        }
      }
    }
    return false;
  }

  private double height(int patch, int cell) {
    return planes[patch].heightAt(cells.x[cell], cells.y[cell]);
  }

  /** Metres from the last ground that was seen. */
  private double gap(int cell) {
    int patch = patchOf[cell];
    return seen[patch] ? 0 : planes[patch].distanceTo(cells.x[cell], cells.y[cell]);
  }
}
