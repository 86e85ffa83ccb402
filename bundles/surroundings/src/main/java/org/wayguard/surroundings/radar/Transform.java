package org.wayguard.surroundings.radar;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * An FFT of one length under a periodic Hann window. That window mixes each bin with its two
 * neighbours alone, so white noise stays independent in bins that are {@link #APART}.
 */
final class Transform {
  static final int APART = 3;

  static {
    // The bundle's own copy of the library: threads of its pool would outlive a swap.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final DoubleFFT_1D fft;
  private final double[] window;

  Transform(int length) {
    fft = new DoubleFFT_1D(length);
    window = new double[length];
    Arrays.setAll(window, i -> 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length));
  }

  /** Transforms in place the complex numbers at {@code start} and every {@code stride} after it. */
  void apply(double[] parts, int start, int stride, double[] scratch) {
    for (int i = 0, at = start; i < window.length; i++, at += stride) {
      scratch[2 * i] = window[i] * parts[at];
      scratch[2 * i + 1] = window[i] * parts[at + 1];
    }
    fft.complexForward(scratch);
    for (int i = 0, at = start; i < window.length; i++, at += stride) {
      parts[at] = scratch[2 * i];
      parts[at + 1] = scratch[2 * i + 1];
    }
  }

  /** Bins from a peak to its tone, by the powers of three bins; exact for this window. */
  static double offset(double below, double peak, double above) {
    double low = Math.sqrt(below);
    double high = Math.sqrt(above);
    return Math.max(-0.5, Math.min(0.5, 2 * (high - low) / (low + 2 * Math.sqrt(peak) + high)));
  }

  /** The most that a tone leaks into a bin, as a share of the amplitude of its own peak. */
  static double leakage(int bins) {
    // The tone may be half a bin nearer than its peak, which is then 1.42 dB too low.
    double way = bins - 0.5;
    return bins < 2 ? 1 : 1.18 / (Math.PI * way * (way * way - 1));
  }
}
