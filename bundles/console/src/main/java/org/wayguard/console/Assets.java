package org.wayguard.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.Bytes;

/** The page, its scripts and its libraries, from the bundle's folder {@code web}. */
final class Assets {
  /** No part of a path can start with a dot, so none leads out of the folder. */
  private static final Pattern PATH =
      Pattern.compile("(?:/\\w[\\w.-]{0,63}){1,3}\\.(html|js|css|svg)");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml");

  private Assets() {}

  static Response at(String path) throws IOException {
    Matcher file = PATH.matcher(path.equals("/") ? "/index.html" : path);
    try (InputStream in =
        file.matches() ? Assets.class.getResourceAsStream("/web" + file.group()) : null) {
      return in == null
          ? Response.error(Response.NOT_FOUND, "there is no such route")
          : new Response(
              Response.OK, requireNonNull(TYPES.get(file.group(1))), Bytes.of(in.readAllBytes()));
    }
  }
}
