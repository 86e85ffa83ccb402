package org.wayguard.station;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.station.BundleName;
import org.wayguard.api.station.Parts;

/** The roster as other bundles see it. */
final class DecidingParts implements Parts {
  private final Roster roster;

  DecidingParts(Roster roster) {
    this.roster = roster;
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    for (Part part : roster.deciding()) {
      if (part.is(type)) {
        return Optional.of(part.as(type));
      }
    }
    return Optional.empty();
  }

  @Override
  public <T> T require(Class<T> type) {
    return find(type)
        .orElseThrow(
            () ->
                new IllegalStateException("no running bundle provides a " + type.getSimpleName()));
  }

  @Override
  public List<String> stages() {
    return roster.lineup().stream()
        .flatMap(now -> now.stages().stream())
        .map(StagePart::name)
        .toList();
  }

  @Override
  public Map<String, List<String>> streams() {
    Map<String, List<String>> streams = new TreeMap<>();
    roster
        .lineup()
        .ifPresent(
            now ->
                now.applications().forEach(application -> streams.putAll(application.streams())));
    return streams;
  }

  @Override
  public void leaveOut(String bundle) throws BadInputException {
    List<String> names =
        roster.entries().stream()
            .filter(
                entry ->
                    entry.name().equals(Optional.of(bundle))
                        || BundleName.matches(entry.part().origin().name(), bundle))
            .flatMap(entry -> entry.name().stream())
            .toList();
    if (names.isEmpty()) {
      throw new BadInputException(
          "no stage or bundle of checks is named '"
              + bundle
              + "'; the stages are "
              + String.join(", ", stages()));
    }
    roster.leaveOut(names);
  }
}
