package org.wayguard.simulator.sensors;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.NpyWriter;

/**
 * The beat signal of an FMCW radar, from the radar equation, with thermal noise. A solid reflects
 * from its nearest point and a box also from its corners, unless another solid hides them. There is
 * no ground clutter and no multipath, and nothing moves by a range cell within a frame.
 */
public final class ChirpRadar {
  /**
   * A radar's data sheet. Its receivers lie half a wavelength apart from right to left, and its
   * transmitters take turns, each shifting that row by its own length.
   *
   * @param frequency Hz at a chirp's first sample
   * @param slope Hz/s
   * @param sampleRate complex samples a second
   * @param chirpPeriod seconds from one chirp to the next, of whichever transmitter
   * @param chirps of each transmitter in a frame
   * @param fieldOfView degrees from edge to edge
   * @param power dBm at a transmitter
   * @param gain dBi of each antenna straight ahead; it falls with the cosine of the angle
   * @param noiseFigure dB
   */
  public record Model(
      double frequency,
      double slope,
      double sampleRate,
      double chirpPeriod,
      int samples,
      int chirps,
      int transmitters,
      int receivers,
      double fieldOfView,
      double power,
      double gain,
      double noiseFigure) {
    /**
     * Sees 200 m and ±49 m/s in cells of 0.78 m and 1.5 m/s. Like the ETAVEP paper's radar, it
     * covers ±60° and finds a car at 180 m and a person at 60 m.
     */
    public static final Model LONG_RANGE =
        new Model(76.5e9, 15e12, 20e6, 20e-6, 256, 64, 1, 8, 120, 12, 17, 12);

    /** The settings that a sensor of the surroundings needs to read these frames. */
    public Map<String, Object> settings() {
      return Map.of(
          "frequency",
          frequency,
          "slope",
          slope,
          "sampleRate",
          sampleRate,
          "chirpPeriod",
          chirpPeriod,
          "transmitters",
          transmitters);
    }
  }

  /**
   * A point that reflects.
   *
   * @param rangeRate m/s, negative when closing in
   * @param azimuth degrees to the left
   * @param crossSection m²
   */
  public record Reflector(double range, double rangeRate, double azimuth, double crossSection) {}

  private static final double LIGHT = 299_792_458;

  /** W/Hz: Boltzmann's constant times 290 K. */
  private static final double NOISE_DENSITY = 1.380649e-23 * 290;

  /** The share of a box's cross-section that each corner has. */
  private static final double CORNER_SHARE = 0.05;

  private final Model model;
  private final SplittableRandom random;
  private final double wavelength;
  private final int antennas;

  public ChirpRadar(Model model, long seed) {
    this.model = model;
    random = new SplittableRandom(seed);
    double sweep = model.slope() * model.samples() / model.sampleRate();
    wavelength = LIGHT / (model.frequency() + sweep / 2);
    antennas = model.transmitters() * model.receivers();
  }

  /** A frame of solids; see {@link #frame(List)}. */
  public Bytes frame(Viewpoint from, Ground ground, List<Solid> solids) {
    Sight sight = new Sight(from, ground, solids);
    Vector own = new Vector(from.eastSpeed(), from.northSpeed(), 0);
    List<Reflector> reflectors = new ArrayList<>();
    for (Hull hull : sight.hulls) {
      Vector velocity = hull.velocity().minus(own);
      Vector nearest = hull.nearest();
      reflect(sight, hull, nearest, velocity, hull.solid().round() ? 1 : 1 - 4 * CORNER_SHARE)
          .ifPresent(reflectors::add);
      for (Vector corner : hull.solid().round() ? List.<Vector>of() : hull.corners(0.5)) {
        Vector way = corner.minus(sight.origin);
        // A corner that is the nearest point would cancel itself; one at the back is hidden.
        if (Math.hypot(corner.x() - nearest.x(), corner.y() - nearest.y()) > wavelength
            && hull.hit(way.x(), way.y(), way.z()) > 1 - 1e-6) {
          reflect(sight, hull, corner, velocity, CORNER_SHARE).ifPresent(reflectors::add);
        }
      }
    }
    return frame(reflectors);
  }

  /**
   * A frame as a NumPy file of complex64, by chirp, antenna and sample. The noise has a variance of
   * 1 in each of I and Q.
   */
  public Bytes frame(List<Reflector> reflectors) {
    double[] cube = new double[2 * model.chirps() * antennas * model.samples()];
    for (int i = 0; i < cube.length; i++) {
      cube[i] = random.nextGaussian();
    }
    reflectors.forEach(reflector -> add(reflector, cube));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try {
      NpyWriter.open(file, true, model.chirps(), antennas, model.samples()).write(cube);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Bytes.of(file.toByteArray());
  }

  private static Optional<Reflector> reflect(
      Sight sight, Hull hull, Vector point, Vector velocity, double share) {
    Vector local = sight.local(point);
    double range = local.length();
    if (local.x() <= 0 || sight.hides(hull, point)) {
      return Optional.empty();
    }
    // A row of antennas measures the angle to the plane across it.
    return Optional.of(
        new Reflector(
            range,
            point.minus(sight.origin).dot(velocity) / range,
            Math.toDegrees(Math.asin(local.y() / range)),
            share * hull.solid().crossSection()));
  }

  private void add(Reflector reflector, double[] cube) {
    double doppler = 2 * reflector.rangeRate() / wavelength;
    double beat = 2 * model.slope() * reflector.range() / LIGHT + doppler;
    if (beat >= model.sampleRate() || Math.abs(reflector.azimuth()) > model.fieldOfView() / 2) {
      return; // Stopped by the anti-aliasing filter, or by the housing.
    }
    double azimuth = Math.toRadians(reflector.azimuth());
    double gain = ratio(model.gain()) * Math.cos(azimuth);
    double received =
        1e-3
            * ratio(model.power())
            * gain
            * gain
            * wavelength
            * wavelength
            * reflector.crossSection()
            / (Math.pow(4 * Math.PI, 3) * Math.pow(reflector.range(), 4));
    double amplitude =
        Math.sqrt(2 * received / (NOISE_DENSITY * ratio(model.noiseFigure()) * model.sampleRate()));
    double[] tone = new double[2 * model.samples()];
    for (int sample = 0; sample < model.samples(); sample++) {
      double phase = 2 * Math.PI * beat * (sample - model.samples() / 2.0) / model.sampleRate();
      tone[2 * sample] = amplitude * Math.cos(phase);
      tone[2 * sample + 1] = amplitude * Math.sin(phase);
    }
    for (int row = 0; row < model.chirps() * antennas; row++) {
      int antenna = row % antennas;
      int chirpsSent = row / model.receivers();
      double cycles =
          2 * reflector.range() / wavelength
              + doppler * chirpsSent * model.chirpPeriod()
              - antenna * Math.sin(azimuth) / 2;
      double cosine = Math.cos(2 * Math.PI * cycles);
      double sine = Math.sin(2 * Math.PI * cycles);
      for (int i = 0, at = row * tone.length; i < tone.length; i += 2, at += 2) {
        cube[at] += tone[i] * cosine - tone[i + 1] * sine;
        cube[at + 1] += tone[i] * sine + tone[i + 1] * cosine;
      }
    }
  }

  private static double ratio(double decibels) {
    return Math.pow(10, decibels / 10);
  }
}
