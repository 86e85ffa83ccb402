package org.wayguard.messaging;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.message.ActionId;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.RowWriter;

/** Takes requests for DENMs from the broker, and answers each. */
final class DenmTopic implements AutoCloseable {
  /** Ten times the longest request that makes sense. */
  private static final int MAX_BYTES = 4096;

  /** Requests that wait for the deciding thread. Beyond it they are refused. */
  private static final int MAX_WAITING = 256;

  private final Context context;
  private final DenBasicService den;
  private final MessageBus bus;
  private final Semaphore room = new Semaphore(MAX_WAITING);
  private final MessageBus.Subscription subscription;

  DenmTopic(Context context, DenBasicService den, MessageBus bus) {
    this.context = context;
    this.den = den;
    this.bus = bus;
    subscription = bus.subscribe(bus.stationTopic() + "/in/denm", this::deliver);
  }

  @Override
  public void close() {
    subscription.close();
  }

  /** Runs on a thread of the bus, so that no parsing holds up the deciding one. */
  private void deliver(MessageBus.Delivery delivery) {
    Optional<Object> id = Optional.empty();
    try {
      if (delivery.payload().length() > MAX_BYTES) {
        throw new BadInputException(
            "a request may have "
                + MAX_BYTES
                + " bytes, and this has "
                + delivery.payload().length());
      }
      JsonObject json = JsonObject.parse(delivery.payload());
      id = labelOf(json);
      if (delivery.retained()) {
        throw new BadInputException(
            "a retained request may be of any age; publish it without the retain flag");
      } else if (!room.tryAcquire()) {
        throw new BadInputException("too many requests are waiting");
      }
      Optional<Object> label = id;
      context.thread().execute(() -> apply(label, new DenmRequest(json)));
    } catch (BadInputException e) {
      refuse(id, e);
    }
  }

  private void apply(Optional<Object> id, DenmRequest request) {
    room.release();
    try {
      ActionId action = request.apply(den);
      context.count(Count.ACCEPTED);
      answer(
          id,
          Optional.of(Fields.of("station", action.station()).and("sequence", action.sequence())),
          Optional.empty());
    } catch (BadInputException e) {
      refuse(id, e);
    }
  }

  private void refuse(Optional<Object> id, BadInputException cause) {
    context.count(Count.REFUSED);
    answer(id, Optional.empty(), Optional.ofNullable(cause.getMessage()));
  }

  private void answer(Optional<Object> id, Optional<Fields> action, Optional<String> error) {
    bus.publish(
        bus.stationTopic() + "/out/denm-result",
        RowWriter.toJson(
            Fields.of("time", context.clock().now())
                .and("id", id)
                .and("actionId", action)
                .and("error", error)));
  }

  /** Text or a whole number, to be given back as it came. */
  private static Optional<Object> labelOf(JsonObject json) throws BadInputException {
    return (json.isNumber("id") ? json.whole("id", -(1L << 53), 1L << 53) : json.text("id"))
        .map(Object.class::cast);
  }
}
