package org.wayguard.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Ticket;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.Run;
import org.wayguard.trafficfiles.CaptureInterface;
import org.wayguard.trafficfiles.CapturedPacket;
import org.wayguard.trafficfiles.PcapngWriter;

/** A pcapng file of the signed {@link Motorway}. It is kept until {@code mvn clean}. */
record Capture(int senders, int seconds) {
  /** Writes the file for a number of senders and of seconds. */
  public static void main(String[] arguments) throws IOException {
    new Capture(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1])).write();
  }

  Path file() {
    return Bench.TARGET.resolve("traffic/" + senders + "-senders-" + seconds + "-s.pcapng");
  }

  Motorway road() {
    return new Motorway(senders, Radio.START);
  }

  /** Frames in a second. */
  int rate() {
    return senders * Motorway.HERTZ;
  }

  int frames() {
    return rate() * seconds;
  }

  /** Has another JVM write the file if it is missing, so that this one stays cold and small. */
  Capture made() {
    if (!Files.exists(file())) {
      Run.of(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:+UseParallelGC",
              "-cp",
              System.getProperty("java.class.path"),
              Capture.class.getName(),
              String.valueOf(senders),
              String.valueOf(seconds))
          .lines();
    }
    return this;
  }

  private void write() throws IOException {
    Path partial =
        Files.createTempFile(Files.createDirectories(file().getParent()), "partial", null);
    List<Ticket> tickets = road().tickets(Motorway.authority(Radio.START));
    try (PcapngWriter out =
        new PcapngWriter(
            new BufferedOutputStream(Files.newOutputStream(partial)), Optional.empty())) {
      for (int second = 0; second < seconds; second++) {
        for (Frame frame : road().signed(second, tickets)) {
          CaptureInterface radio = CaptureInterface.named("radio", frame.linkType());
          out.write(CapturedPacket.of(radio, frame.time(), frame.bytes()));
        }
      }
    }
    Files.move(partial, file(), StandardCopyOption.ATOMIC_MOVE);
  }
}
