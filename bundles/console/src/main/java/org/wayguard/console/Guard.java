package org.wayguard.console;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Decides who may ask for what. There are no cookies, so another site's request never carries the
 * token; it is refused all the same, lest that site read from the station.
 */
final class Guard {
  private static final Pattern PORT = Pattern.compile(":\\d{1,5}$");
  private static final String BEARER = "bearer ";

  private final Token token;
  private final Supplier<List<String>> hostNames;

  Guard(Token token, Supplier<List<String>> hostNames) {
    this.token = token;
    this.hostNames = hostNames;
  }

  /**
   * The refusal of a request, if it is refused.
   *
   * @param open whether the path holds nothing of the station's, as the page itself
   */
  Optional<Response> refusal(Request request, boolean open) {
    String host = request.header("host").orElse("").toLowerCase(Locale.ROOT);
    if (!isOurs(PORT.matcher(host).replaceFirst(""))) {
      return refuse(
          Response.FORBIDDEN,
          "the station does not go by this name; use its IP address, or add the name to console.hostNames");
    } else if (open && request.reads()) {
      return Optional.empty();
    } else if (isFromAnotherSite(request, host)) {
      return refuse(Response.FORBIDDEN, "the request comes from another site");
    } else if ((request.reads() && request.local()) || hasToken(request)) {
      return Optional.empty();
    }
    return refuse(
        Response.UNAUTHORIZED,
        "this needs the station's token; 'wayguard console --home DIR' prints a link with it");
  }

  /** A stranger can point a name of theirs at this machine, but not an address or localhost. */
  private boolean isOurs(String name) {
    return name.equals("localhost")
        || Addresses.isLiteral(name)
        || hostNames.get().stream().anyMatch(name::equalsIgnoreCase);
  }

  /** The origin is https where a proxy in front ends TLS. */
  private static boolean isFromAnotherSite(Request request, String host) {
    return request
            .header("origin")
            .filter(
                origin ->
                    !origin.equalsIgnoreCase("http://" + host)
                        && !origin.equalsIgnoreCase("https://" + host))
            .isPresent()
        || request
            .header("sec-fetch-site")
            .filter(site -> !site.equals("same-origin") && !site.equals("none"))
            .isPresent();
  }

  private boolean hasToken(Request request) {
    return request
        .header("authorization")
        .filter(value -> value.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .filter(value -> token.matches(value.substring(BEARER.length()).strip()))
        .isPresent();
  }

  private static Optional<Response> refuse(int status, String cause) {
    return Optional.of(Response.error(status, cause));
  }
}
