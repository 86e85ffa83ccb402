package org.wayguard.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.testsupport.Radio;

/** UPER to the api's {@link Cam}, with every field read and the path in whole positions. */
public final class CamDecode {
  /** Different messages, so that no branch or value is the same from one call to the next. */
  private static final int MESSAGES = 1024;

  /** Keeps every result alive, so that the compiler can leave nothing out. */
  private static final Object[] RESULTS = new Object[MESSAGES];

  private CamDecode() {}

  /** Takes the seconds for each size. */
  public static void main(String[] arguments) throws MalformedException {
    int seconds = Bench.argument(arguments, 0, 2);
    MessageCodec codec = Motorway.RADIO.codec();
    Motorway road = new Motorway(ReplayRate.SENDERS, Radio.START);
    List<MessageCodec.Encoded> all =
        IntStream.range(0, 10 * MESSAGES).mapToObj(i -> codec.encode(road.cam(i))).toList();
    double openssl = Yardstick.verifications();
    // Mixed traffic first, so that the code is compiled for both sizes, as in a station.
    Laps.rate(1, decoding(codec, all.subList(0, MESSAGES)));
    for (boolean withPath : List.of(false, true)) {
      List<MessageCodec.Encoded> cams =
          all.stream()
              .filter(cam -> (cam.uper().length() > 64) == withPath)
              .limit(MESSAGES)
              .toList();
      double rate = Laps.rate(seconds, decoding(codec, cams));
      Bench.row(
          "CAM decode, " + cams.get(0).uper().length() + " bytes",
          withPath ? ">= 48" : ">= 145",
          "%.0f (%.0f ns each; OpenSSL %.0f/s)",
          rate / openssl,
          1e9 / rate,
          openssl);
    }
  }

  private static Laps.Lap decoding(MessageCodec codec, List<MessageCodec.Encoded> cams) {
    int rounds = 16;
    return () -> {
      for (int i = 0; i < rounds * MESSAGES; i++) {
        MessageCodec.Encoded cam = cams.get(i % MESSAGES);
        RESULTS[i % MESSAGES] = codec.decode(cam.port(), cam.uper(), Radio.START).orElseThrow();
      }
      return rounds * MESSAGES;
    };
  }
}
