package org.wayguard.faultmonitor.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.faultmonitor.baseline.Doubt.Cause;
import org.wayguard.faultmonitor.response.Analysis;
import org.wayguard.tables.JsonObject;
import org.wayguard.trackmessages.VibrationMessage;

/** Samples from the topic {@code vibration}. */
final class MqttFeed implements Feed {
  private final Mailbox mailbox;
  private final Analysis analysis;
  private final Samples samples;
  private volatile long sequence;

  MqttFeed(Mailbox mailbox, Analysis analysis, Samples samples, Map<?, ?> bookmark) {
    this.mailbox = mailbox;
    this.analysis = analysis;
    this.samples = samples;
    sequence = bookmark.get("sequence") instanceof Long last ? last : -1;
  }

  @Override
  public double period() {
    return 0.1;
  }

  @Override
  public boolean poll() throws BadInputException {
    boolean any = false;
    Optional<BadInputException> fault = Optional.empty();
    for (Optional<Bytes> next = mailbox.take(); next.isPresent(); next = mailbox.take()) {
      try {
        take(VibrationMessage.parse(next.get()));
        any = true;
      } catch (BadInputException e) {
        fault = Optional.of(new BadInputException("the topic vibration: " + e.getMessage(), e));
      }
    }
    if (fault.isPresent()) {
      throw fault.get();
    }
    return any;
  }

  private void take(VibrationMessage message) throws BadInputException {
    Optional<String> wrongRate = analysis.rateFault(message.rate());
    if (wrongRate.isPresent()) {
      throw new BadInputException(wrongRate.get());
    }
    List<double[]> channels = new ArrayList<>();
    for (String name : analysis.channels()) {
      channels.add(
          JsonObject.required(
              "the channel " + name, Optional.ofNullable(message.channels().get(name))));
    }
    if (message.sequence() == sequence) {
      return;
    } else if (message.sequence() != sequence + 1) {
      samples.restart(Cause.MISSING_SAMPLES);
    }
    sequence = message.sequence();
    double[] sample = new double[channels.size()];
    for (int i = 0; i < channels.get(0).length; i++) {
      for (int c = 0; c < sample.length; c++) {
        sample[c] = channels.get(c)[i];
      }
      samples.add(sample);
    }
  }

  @Override
  public Optional<Fields> bookmark() {
    return Optional.of(Fields.of("sequence", sequence));
  }
}
