package org.wayguard.console;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.Values;

/** Changes settings and bundles, each through the command that a user would type. */
final class Controls {
  /** The deployer takes no more. */
  static final int MAX_JAR = 32 << 20;

  private static final Pattern SETTING = Pattern.compile("\\w[^=\\p{Cntrl}]*");

  private final Operator operator;
  private final Path upload;
  private final ReentrantLock uploading = new ReentrantLock();

  /** A jar lies in {@code folder} while the deployer looks at it. */
  Controls(Operator operator, Path folder) {
    this.operator = operator;
    upload = folder.resolve("upload.jar");
  }

  Response set(Request request) throws BadInputException, IOException {
    JsonObject change = request.json();
    change.allow(List.of("set", "default"), "a change of settings");
    List<String> words = new ArrayList<>(List.of("config", "set"));
    for (String name : change.texts("default")) {
      words.add("--default=" + checked(name));
    }
    List<String> assignments = new ArrayList<>();
    Optional<JsonObject> values = change.object("set");
    for (String name : values.map(JsonObject::names).orElse(List.of())) {
      assignments.add(checked(name) + "=" + values.orElseThrow().text(name).orElseThrow());
    }
    return Response.done(operator.run(words, assignments));
  }

  Response rollBackSettings() throws BadInputException, IOException {
    return Response.done(operator.run(List.of("config", "rollback"), List.of()));
  }

  /** One of the {@code bundle} commands that take a name. */
  Response bundle(String verb, Request request) throws BadInputException, IOException {
    String name = JsonObject.required("name", request.json().text("name"));
    return Response.done(operator.run(List.of("bundle", verb), List.of(name)));
  }

  /** One of the {@code bundle} commands that take a jar, which is the request's body. */
  Response upload(String verb, Request request) throws BadInputException, IOException {
    if (!uploading.tryLock()) {
      return Response.error(Response.UNAVAILABLE, "another jar is being taken; try again");
    }
    try {
      store(request.body());
      return Response.done(operator.run(List.of("bundle", verb), List.of(upload.toString())));
    } catch (BadInputException e) {
      throw new BadInputException(
          String.valueOf(e.getMessage()).replace(upload.toString(), "the jar"), e);
    } finally {
      try {
        Files.deleteIfExists(upload);
      } finally {
        uploading.unlock();
      }
    }
  }

  private void store(InputStream body) throws BadInputException, IOException {
    try (OutputStream out = Files.newOutputStream(upload)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
        size += count;
        if (size > MAX_JAR) {
          throw new BadInputException("the jar is larger than 32 MiB");
        }
        out.write(buffer, 0, count);
      }
    }
  }

  private static String checked(String name) throws BadInputException {
    if (!SETTING.matcher(name).matches()) {
      throw new BadInputException("'" + Values.printable(name) + "' is no name of a setting");
    }
    return name;
  }
}
