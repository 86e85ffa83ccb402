package org.wayguard.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.Run;

/**
 * The memory of a real vehicle station that hears a full channel over UDP from its first moment.
 */
public final class Footprint {
  private static final Pattern PORT = Pattern.compile("udp=\\S*:(\\d+)");

  /** Seconds for the station to start in. */
  private static final double START_UP = 4;

  private Footprint() {}

  /** Takes the seconds of traffic, and 1 for a subscriber to the rows. */
  public static void main(String[] arguments) throws Exception {
    int seconds = Bench.argument(arguments, 0, 15);
    boolean read = Bench.argument(arguments, 1, 0) > 0;
    TestAuthority authority = Motorway.authority(Instant.now());
    Path trust = Motorway.writeTrust(Bench.scratch(), authority);
    List<Frame> frames = upcoming(authority, seconds);
    String home = Bench.scratch().resolve("home").toString();
    Process station =
        new ProcessBuilder(
                Bench.WAYGUARD,
                "run",
                "--feature=vehicle",
                "--home=" + home,
                "--trust=" + trust,
                "--set=mqtt.embeddedPort=0",
                "--set=link.udp.listen=127.0.0.1:0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader out = station.inputReader()) {
      String ready = String.valueOf(out.readLine());
      if (read) {
        RowReader.subscribe(ready);
      }
      send(frames, (int) number(PORT, ready));
      String status;
      do {
        status = Run.of(Bench.WAYGUARD, "status", "--home", home, "--format=jsonl").out();
      } while (count("judged", status) + count("dropped", status) < count("received", status));
      String memory = Files.readString(Path.of("/proc/" + station.pid() + "/status"));
      Bench.row(
          read ? "The same with a subscriber" : "Vehicle at a full channel, resident",
          "< 200 MB",
          "%.0f MB at its peak (%d of %d frames judged, %d dropped)",
          number(Pattern.compile("VmHWM:\\s*(\\d+)"), memory) * 1024 / 1e6,
          count("judged", status),
          frames.size(),
          count("dropped", status));
    } finally {
      station.destroy();
      station.waitFor();
    }
  }

  /** A station trusts its clock, so the frames are dated from when their signing will be over. */
  private static List<Frame> upcoming(TestAuthority authority, int seconds) {
    Motorway trial = new Motorway(FullChannel.SENDERS, Instant.now());
    List<Ticket> tickets = trial.tickets(authority);
    double perSecond = 0;
    for (int second = 0; second < 4; second++) {
      long start = System.nanoTime();
      trial.signed(second, tickets);
      perSecond = (System.nanoTime() - start) / 1e9;
    }
    Motorway road =
        new Motorway(
            trial.senders(),
            Instant.now().plus(Seconds.toDuration(seconds * perSecond + START_UP)));
    return IntStream.range(0, seconds)
        .boxed()
        .flatMap(second -> road.signed(second, tickets).stream())
        .toList();
  }

  private static void send(List<Frame> frames, int port) throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    double late = Math.max(0, Seconds.between(frames.get(0).time(), Instant.now()));
    if (late > 1) {
      System.err.printf(Locale.ROOT, "the frames are %.1f s late: this machine is busy%n", late);
    }
    try (DatagramSocket socket = new DatagramSocket(0, loopback)) {
      for (Frame frame : frames) {
        Instant due = frame.time().plus(Seconds.toDuration(late));
        while (Instant.now().isBefore(due)) {
          LockSupport.parkNanos(Duration.between(Instant.now(), due).toNanos());
        }
        byte[] bytes = frame.bytes().toArray();
        socket.send(new DatagramPacket(bytes, bytes.length, loopback, port));
      }
    }
  }

  /** The station's own counters come first in its status. */
  private static long count(String name, String status) {
    return number(Pattern.compile('"' + name + "\":(\\d+)"), status);
  }

  private static long number(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.find()) {
      throw new IllegalStateException("no " + pattern + " in " + text);
    }
    return Long.parseLong(matcher.group(1));
  }
}
