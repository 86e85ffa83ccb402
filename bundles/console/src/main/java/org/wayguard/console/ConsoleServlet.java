package org.wayguard.console;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Carries requests from the servlet API to the routes, and their answers back. */
final class ConsoleServlet extends HttpServlet {
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final transient Routes routes;

  ConsoleServlet(Routes routes) {
    this.routes = routes;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Map<String, String> headers = new HashMap<>();
    for (String name : Collections.list(request.getHeaderNames())) {
      headers.put(name.toLowerCase(Locale.ROOT), request.getHeader(name));
    }
    Response answer =
        routes.answer(
            new Request(
                request.getMethod(),
                request.getRequestURI(),
                headers,
                Addresses.isLoopback(request.getRemoteAddr()),
                request.getInputStream()));
    HEADERS.forEach(response::setHeader);
    if (answer.status() == Response.UNAUTHORIZED) {
      response.setHeader("WWW-Authenticate", "Bearer");
    }
    byte[] body = answer.body().toArray();
    response.setStatus(answer.status());
    response.setContentType(answer.type());
    response.setContentLength(body.length);
    AsyncContext exchange = request.startAsync();
    exchange.setTimeout(0); // The connection's idle time-out ends it.
    response
        .getOutputStream()
        .setWriteListener(new Delivery(exchange, response.getOutputStream(), body));
  }

  /** Writes without holding a thread, so that slow browsers cannot use up the few there are. */
  private static final class Delivery implements WriteListener {
    private final AsyncContext exchange;
    private final ServletOutputStream out;
    private final byte[] body;
    private boolean written;

    Delivery(AsyncContext exchange, ServletOutputStream out, byte[] body) {
      this.exchange = exchange;
      this.out = out;
      this.body = body;
    }

    @Override
    public void onWritePossible() throws IOException {
      if (!written) {
        written = true;
        out.write(body);
      }
      if (out.isReady()) {
        exchange.complete();
      }
    }

    @Override
    public void onError(Throwable browserHasGone) {
      exchange.complete();
    }
  }
}
