package org.wayguard.mqtt;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Packet;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.MessageType;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.VerdictRow;

/** Queues what the station decides. Rows and JER are made later, on the threads that send them. */
final class StationTopics implements StationListener {
  /** An estimate of the decoded values that a waiting judgement or bulletin keeps alive. */
  private static final int VALUES_BYTES = 1024;

  private static final byte[] MESSAGE = utf8(",\"message\":");

  private final MqttBus bus;
  private final Supplier<Optional<MessageCodec>> codec;

  StationTopics(MqttBus bus, Supplier<Optional<MessageCodec>> codec) {
    this.bus = bus;
    this.codec = codec;
  }

  @Override
  public void judged(Judgement judgement) {
    MessageType type = judgement.type();
    if (type == MessageType.CAM && !bus.camsWanted()) {
      bus.cams.tally.count(Lane.Fate.UNWANTED);
    } else if (type == MessageType.CAM || type == MessageType.DENM) {
      Lane lane = type == MessageType.CAM ? bus.cams : bus.denms;
      int frame = judgement.arrival() instanceof Frame heard ? heard.bytes().length() : 0;
      lane.offer(topic(lane.name), VALUES_BYTES + frame, () -> row(judgement));
    }
  }

  @Override
  public void published(Bulletin bulletin) {
    bus.bulletins.offer(
        topic(bulletin.stream()), VALUES_BYTES, () -> utf8(RowWriter.toJson(bulletin.row())));
  }

  private String topic(String stream) {
    return bus.stationTopic() + "/out/" + stream;
  }

  private byte[] row(Judgement judgement) {
    byte[] row = utf8(RowWriter.toJson(VerdictRow.of(judgement)));
    byte[] jer = utf8(codec.get().flatMap(present -> jer(present, judgement)).orElse("null"));
    return ByteBuffer.allocate(row.length + MESSAGE.length + jer.length)
        .put(row, 0, row.length - 1)
        .put(MESSAGE)
        .put(jer)
        .put((byte) '}')
        .array();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** A trace row was never on the air, so its message is the CAM that it stands for. */
  private static Optional<String> jer(MessageCodec codec, Judgement judgement) {
    Bytes uper =
        judgement
            .reception()
            .packet()
            .map(Packet::payload)
            .orElseGet(() -> codec.encode(judgement.message().orElseThrow()).uper());
    try {
      return Optional.of(codec.toJer(uper));
    } catch (MalformedException e) {
      // The codec was swapped for a stricter one while the row waited. The verdict still counts.
      return Optional.empty();
    }
  }
}
