package org.wayguard.faultmonitor.recording;

import java.util.Collections;
import java.util.List;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.MemoryBudget;
import org.wayguard.tables.NpyReader;

/** A NumPy array of samples by channels, or of channels by samples. */
final class NpyRecording implements Recording {
  /** An array that stores one channel after another must be held whole: up to 256 MiB. */
  private static final int MAX_HELD = 1 << 25;

  private static final int MAX_CHANNELS = 1024;

  private final NpyReader array;
  private final int[] places;
  private final long samples;
  private final boolean streamed;
  private final double[] values;
  private long done;

  NpyRecording(InputFile file, Reading reading) throws BadInputException {
    array = NpyReader.open(file);
    List<Long> shape = array.shape();
    if (shape.size() != 2 || array.complex() || Collections.min(shape) > MAX_CHANNELS) {
      throw file.fault(
          "is a %s array of the shape %s; save real numbers as samples by channels, with inputs and outputs in one file"
              .formatted(array.complex() ? "complex" : "real", shape));
    }
    int named =
        (reading.order().isEmpty() ? reading.analysis().channels() : reading.order()).size();
    boolean channelsLast = shape.get(1) == named || shape.get(1) <= shape.get(0);
    int channels = shape.get(channelsLast ? 1 : 0).intValue();
    samples = shape.get(channelsLast ? 0 : 1);
    places = reading.places(channels, file);
    streamed = channelsLast != array.fortranOrder();
    if (!streamed && samples * channels > MAX_HELD) {
      throw file.fault(
          "stores one channel after another, and is too long to hold; save it as samples by channels with numpy.ascontiguousarray");
    }
    MemoryBudget.require(streamed ? 0 : Double.BYTES * samples * channels, file::fault);
    values = new double[streamed ? channels : (int) (samples * channels)];
    if (!streamed) {
      array.read(values);
    }
  }

  @Override
  public boolean next(double[] sample) throws BadInputException {
    if (done == samples) {
      return false;
    } else if (streamed) {
      array.read(values);
    }
    for (int c = 0; c < places.length; c++) {
      sample[c] = values[streamed ? places[c] : (int) (places[c] * samples + done)];
    }
    done++;
    return true;
  }
}
