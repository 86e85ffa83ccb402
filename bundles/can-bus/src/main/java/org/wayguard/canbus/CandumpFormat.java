package org.wayguard.canbus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.dbc.Dbc;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.LogFormat;
import org.wayguard.tables.RowWriter;

/** Lets {@code inspect} decode candump logs. */
@Component
public final class CandumpFormat implements LogFormat {
  @Override
  public String description() {
    return "a candump log";
  }

  @Override
  public boolean recognises(String line) {
    return CandumpLine.looksLikeOne(line);
  }

  @Override
  public boolean needsDbc() {
    return true;
  }

  @Override
  public List<String> columns() {
    return List.of("line", "time", "bus", "id", "message", "signals");
  }

  @Override
  public void read(InputFile log, List<InputFile> dbc, RowWriter rows)
      throws BadInputException, IOException {
    List<Dbc> files = new ArrayList<>();
    for (InputFile file : dbc) {
      files.add(Dbc.read(file));
    }
    new Inspection(log, files).write(rows);
  }
}
