package org.wayguard.canbus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.RowWriter;

/** What {@code inspect} makes of a log. */
record Inspected(List<Map<String, ?>> rows, List<String> warnings) {
  static Inspected of(Path log, Path... dbc) throws Exception {
    Inspected result = new Inspected(new ArrayList<>(), new ArrayList<>());
    List<InputFile> files = new ArrayList<>();
    for (Path path : dbc) {
      files.add(InputFile.open(path, warning -> {}));
    }
    try (InputFile file = InputFile.of("log", Files.newInputStream(log), result.warnings::add)) {
      new CandumpFormat()
          .read(
              file,
              files,
              new RowWriter() {
                @Override
                public void write(Map<String, ?> row) {
                  result.rows.add(row);
                }

                @Override
                public void flush() {}
              });
    } finally {
      files.forEach(InputFile::close);
    }
    return result;
  }
}
