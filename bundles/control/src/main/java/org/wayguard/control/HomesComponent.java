package org.wayguard.control;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Homes;

/** Opens homes for commands that work on a stopped station. */
@Component
public final class HomesComponent implements Homes {
  @Override
  public Lease open(Path folder) throws BadInputException {
    return HomeFolder.open(folder, List.of());
  }
}
