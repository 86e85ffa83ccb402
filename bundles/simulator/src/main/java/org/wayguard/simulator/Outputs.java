package org.wayguard.simulator;

import static org.wayguard.simulator.OutputFile.STANDARD_OUTPUT;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.TrustMaterial;

/**
 * Where {@code simulate} writes.
 *
 * @param drives a file, or {@code -} for standard output
 * @param trace whether the drives go into a mobility trace, and not a capture
 */
record Outputs(Path drives, boolean trace, Optional<Path> episodes, Optional<Path> trust) {

  private static final Pattern ENDING = Pattern.compile("(?i)(\\.(pcapng|pcap|csv))?(\\.gz)?$");

  /** Fills in the places beside {@code drives}, and checks all of them before any is touched. */
  static Outputs plan(Path drives, @Nullable Path episodes, @Nullable Path trust)
      throws BadInputException {
    OutputFile.check("--output", drives);
    String name = String.valueOf(drives.getFileName());
    boolean trace = name.matches("(?i).*\\.csv(\\.gz)?");
    if (trace && trust != null) {
      throw new BadInputException("--trust-output " + trust + ": a trace is not signed");
    }
    String stem = ENDING.matcher(name).replaceFirst("");
    boolean beside = !trace && !drives.equals(STANDARD_OUTPUT) && !isDevice(drives);
    if (beside && episodes == null) {
      episodes = drives.resolveSibling(stem + ".episodes.csv");
    }
    if (beside && trust == null) {
      trust = drives.resolveSibling(stem + ".trust");
    }
    if (episodes != null) {
      OutputFile.check("--episodes", episodes);
    }
    if (trust != null
        && (trust.equals(STANDARD_OUTPUT) || (Files.exists(trust) && !Files.isDirectory(trust)))) {
      throw new BadInputException("--trust-output " + trust + ": is not a folder");
    }
    Set<Path> places = new HashSet<>();
    for (Path place : Stream.of(drives, episodes, trust).filter(Objects::nonNull).toList()) {
      if (!places.add(place.normalize())) {
        throw new BadInputException(place + ": is named for two outputs");
      }
    }
    return new Outputs(drives, trace, Optional.ofNullable(episodes), Optional.ofNullable(trust));
  }

  OutputStream openDrives(Terminal terminal) throws IOException {
    return OutputFile.open(drives, terminal);
  }

  OutputStream openEpisodes(Terminal terminal) throws IOException {
    return episodes.isPresent()
        ? OutputFile.open(episodes.get(), terminal)
        : OutputStream.nullOutputStream();
  }

  /** The names say "test", and so replace no file of a PKI that shares the folder. */
  void writeTrust(TrustMaterial material) throws BadInputException, IOException {
    if (trust.isPresent()) {
      try {
        Files.createDirectories(trust.get());
      } catch (IOException e) {
        throw new BadInputException(
            "--trust-output " + trust.get() + ": the folder cannot be made", e);
      }
      for (TrustMaterial.Item item : material.items()) {
        String name = item.name().replaceAll("\\W", "-") + ".oer";
        Files.write(trust.get().resolve(name), item.content().toArray());
      }
    }
  }

  /** Such as a pipe, which has nothing beside it. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }
}
