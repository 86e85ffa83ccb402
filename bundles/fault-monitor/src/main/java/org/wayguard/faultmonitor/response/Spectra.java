package org.wayguard.faultmonitor.response;

import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The discrete Fourier transforms of a window's channels, without a taper. */
final class Spectra {
  static {
    // With more, JTransforms starts a pool whose threads would pin this bundle after a swap.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final Analysis analysis;
  private final DoubleFFT_1D fft;
  private final double[][] spectra;

  Spectra(Analysis analysis, int channels) {
    this.analysis = analysis;
    fft = new DoubleFFT_1D(analysis.window());
    spectra = new double[channels][analysis.window()];
  }

  void transform(double[][] samples, int from) {
    for (int channel = 0; channel < spectra.length; channel++) {
      double[] spectrum = spectra[channel];
      for (int i = 0; i < spectrum.length; i++) {
        spectrum[i] = samples[channel][from + i] - samples[channel][from];
      }
      fft.realForward(spectrum);
    }
  }

  /** Where a frequency lies, in bins. */
  double centre(int frequency) {
    return analysis.frequency(frequency) * analysis.window() / analysis.rate();
  }

  /** The start of a frequency's local window. It keeps off bin 0, where offsets such as g lie. */
  int firstBin(int frequency) {
    int centred = (int) Math.round(centre(frequency)) - analysis.bins() / 2;
    return Math.max(1, Math.min(centred, analysis.window() / 2 - analysis.bins()));
  }

  double real(int channel, int bin) {
    return spectra[channel][2 * bin];
  }

  double imaginary(int channel, int bin) {
    return spectra[channel][2 * bin + 1];
  }
}
