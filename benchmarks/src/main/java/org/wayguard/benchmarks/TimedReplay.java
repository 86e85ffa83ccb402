package org.wayguard.benchmarks;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayguard.testsupport.Run;

/**
 * One run of the real {@code wayguard replay}, in a process of its own.
 *
 * @param wall seconds
 * @param cpu seconds of all its threads, the compiler's and the collector's among them
 * @param megabytes its peak of resident memory
 * @param warmRate frames in a second of the clock, over the second half of the file
 */
record TimedReplay(int frames, double wall, double cpu, double megabytes, double warmRate) {
  /** Runs it on the first {@code cores} that this process may use. */
  static TimedReplay of(Capture capture, int cores, String... options)
      throws IOException, InterruptedException {
    Path scratch = Bench.scratch();
    Path usage = scratch.resolve("usage");
    List<String> command =
        new ArrayList<>(
            List.of(
                "taskset",
                "--cpu-list",
                firstCores(cores),
                "time",
                "--format=%e %U %S %M",
                "--output=" + usage,
                Bench.WAYGUARD,
                "replay",
                capture.made().file().toString(),
                "--trust=" + Motorway.writeTrust(Bench.scratch())));
    command.addAll(List.of(options));
    Process replay =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    double warmRate = capture.frames() * ReadingPace.of(replay, capture.file());
    if (replay.exitValue() != 0) {
      throw new IllegalStateException(command + " failed");
    }
    double[] figures =
        Stream.of(Files.readString(usage).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new TimedReplay(
        capture.frames(), figures[0], figures[1] + figures[2], figures[3] * 1024 / 1e6, warmRate);
  }

  /** The start-up: a replay of one sender's ten frames. */
  static TimedReplay startUp(int cores, String... options)
      throws IOException, InterruptedException {
    return of(new Capture(1, 1), cores, options);
  }

  /** What this run took beyond a shorter one. */
  TimedReplay less(TimedReplay shorter) {
    return new TimedReplay(
        frames - shorter.frames, wall - shorter.wall, cpu - shorter.cpu, megabytes, warmRate);
  }

  /** Frames in a second of the clock. */
  double rate() {
    return frames / wall;
  }

  /** Microseconds of CPU time for a frame. */
  double cost() {
    return cpu * 1e6 / frames;
  }

  private static String firstCores(int count) {
    String line = Run.of("taskset", "--pid", "" + ProcessHandle.current().pid()).lines().get(0);
    BigInteger mask = new BigInteger(line.substring(line.lastIndexOf(' ') + 1), 16);
    if (mask.bitCount() < count) {
      throw new IllegalStateException("this needs " + count + " cores");
    }
    return IntStream.range(0, mask.bitLength())
        .filter(mask::testBit)
        .limit(count)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(","));
  }
}
