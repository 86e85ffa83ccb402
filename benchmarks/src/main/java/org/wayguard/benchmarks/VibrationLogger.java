package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wayguard.testsupport.Run;

/**
 * A logger that drops a file of a healthy car's vibrations each second, and a model of that car.
 */
final class VibrationLogger {
  private static final int RATE = 250;
  private static final int KEPT_FILES = 100;

  private final Path folder = Bench.scratch().toAbsolutePath();
  private final Path model = Bench.scratch().resolve("model.json").toAbsolutePath();
  private final List<String> lines;
  private int second;

  VibrationLogger() throws IOException {
    Path drive = model.resolveSibling("healthy.csv");
    Run.of(Bench.WAYGUARD, "simulate-vibration", "--rate=" + RATE, "--output=" + drive).lines();
    Run.of(
            Bench.WAYGUARD,
            "vibration",
            "train",
            drive.toString(),
            "--rate=" + RATE,
            "--model=" + model,
            "--inputs=wheel_fl,wheel_fr,wheel_rl,wheel_rr",
            "--outputs=mount_fl,mount_fr,mount_rl,mount_rr")
        .lines();
    lines = Files.readAllLines(drive);
  }

  List<String> settings() {
    return List.of("vibration.model=" + model, "vibration.source=folder:" + folder);
  }

  /** Writes the next second. When the drive starts again, its time column shows the seam. */
  void drop() throws IOException {
    int first = 1 + second % ((lines.size() - 1) / RATE) * RATE;
    List<String> chunk = new ArrayList<>(List.of(lines.get(0)));
    chunk.addAll(lines.subList(first, first + RATE));
    Files.move(Files.write(folder.resolve("next.tmp"), chunk), file(second));
    Files.deleteIfExists(file(second - KEPT_FILES));
    second++;
  }

  private Path file(int number) {
    return folder.resolve(String.format(Locale.ROOT, "%08d.csv", number));
  }
}
