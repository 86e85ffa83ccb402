package org.wayguard.benchmarks;

import java.io.IOException;

/** A real {@code mosquitto_sub} that takes every row from a station's embedded broker. */
final class RowReader {
  private RowReader() {}

  /** Starts it for the station with this {@code ready} line. It ends with this JVM. */
  static void subscribe(String ready) throws IOException {
    Process reader =
        new ProcessBuilder(
                "mosquitto_sub",
                "-L",
                ready.strip().replaceFirst(".* mqtt=tcp(\\S*).*", "mqtt$1/wayguard/#"))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(reader::destroy));
  }
}
