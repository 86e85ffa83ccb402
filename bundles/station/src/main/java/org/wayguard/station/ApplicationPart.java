package org.wayguard.station;

import java.util.List;
import java.util.Map;
import org.wayguard.api.application.Application;

/** An application with its self-description, read once so that the deciding thread need not ask. */
record ApplicationPart(Part part, String name, int order, Map<String, List<String>> streams) {
  static ApplicationPart of(Part part) {
    Application application = part.as(Application.class);
    return new ApplicationPart(
        part, application.name(), application.order(), Map.copyOf(application.streams()));
  }
}
