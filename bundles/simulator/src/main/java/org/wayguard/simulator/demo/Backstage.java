package org.wayguard.simulator.demo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.wayguard.api.command.Commands;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;

/** The program's own commands and bundles, and a folder that lasts as long as the demo. */
record Backstage(BundleContext context, Path folder) {
  /** A service that is there by now, and stays. */
  <T> T service(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new IllegalStateException("there is no " + type.getSimpleName() + " service");
    }
    return service;
  }

  /** Runs a command as a user would, and gives what it prints. */
  String run(Object... words) throws BadInputException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    run(out, words);
    return out.toString(StandardCharsets.UTF_8).strip();
  }

  /** Runs a command, and throws its error if it fails. */
  void run(OutputStream out, Object[] words) throws BadInputException {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            out,
            new PrintStream(errors, true, StandardCharsets.UTF_8),
            folder,
            false);
    List<String> line = Stream.of(words).map(String::valueOf).toList();
    if (service(Commands.class).execute(line, terminal) != 0) {
      throw new BadInputException(
          errors.toString(StandardCharsets.UTF_8).strip().replaceFirst("^wayguard: ", ""));
    }
  }

  /** A copy of an installed bundle's jar. */
  Path copyOf(String symbolicName) throws IOException {
    Bundle bundle =
        Stream.of(context.getBundles())
            .filter(one -> symbolicName.equals(one.getSymbolicName()))
            .findAny()
            .orElseThrow(() -> new IllegalStateException(symbolicName + " is not installed"));
    Path jar = Path.of(URI.create(bundle.getLocation().replaceFirst("^reference:", "")));
    return Files.write(folder.resolve(symbolicName + ".jar"), Files.readAllBytes(jar));
  }
}
