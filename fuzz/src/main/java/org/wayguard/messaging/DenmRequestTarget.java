package org.wayguard.messaging;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Transmitter;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.station.Parts;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.tables.JsonObject;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

/** Takes a request through a new station's DEN service and on to the air. */
public final class DenmRequestTarget implements Parts, Transmitter {
  private static final MessagingSettings SETTINGS =
      Defaults.of(MessagingSettings.class, Map.of("allowUnsigned", true));

  private final List<Object> codecs = List.of(new GeoNetworkingCodec(), new EtsiMessageCodec());

  private DenmRequestTarget() {}

  public static void read(Bytes input) throws BadInputException {
    DenmRequestTarget station = new DenmRequestTarget();
    ManualClock clock = new ManualClock();
    Context context = new Context(clock, clock, station, () -> SETTINGS, new SplittableRandom(1));
    try (Messaging messaging = new Messaging(context, station)) {
      messaging.restock(new TicketStock(List.of(), Optional.empty(), TicketClaims.unshared()));
      messaging.start();
      messaging.located(EgoState.of(clock.now(), Radio.cruising(1, 0, 0).motion()));
      ActionId own = messaging.den().trigger(Hazard.of(new Cause(3, 0, OptionalInt.empty())));
      // No fuzzer would guess the station's random id, so OWN stands for its event.
      String action = "{\"station\":%d,\"sequence\":%d}".formatted(own.station(), own.sequence());
      String request = new String(input.toArray(), StandardCharsets.UTF_8).replace("OWN", action);
      new DenmRequest(JsonObject.parse(Bytes.of(request.getBytes(StandardCharsets.UTF_8))))
          .apply(messaging.den());
      clock.advance(0.2);
    }
  }

  @Override
  public boolean enabled() {
    return true;
  }

  @Override
  public boolean send(Bytes frame) {
    return true;
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return codecs.stream().filter(type::isInstance).map(type::cast).findAny();
  }

  @Override
  public <T> T require(Class<T> type) {
    return find(type).orElseThrow();
  }

  @Override
  public List<String> stages() {
    return List.of();
  }

  @Override
  public Map<String, List<String>> streams() {
    return Map.of();
  }

  @Override
  public void leaveOut(String bundle) throws BadInputException {
    throw new BadInputException("there is no bundle " + bundle);
  }
}
