package org.wayguard.station;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.VehicleSignals;

/**
 * The rig as one instance has it. The station ends what the instance began through it, so that a
 * version which fails or hangs cannot go on acting beside its successor.
 */
final class LentRig implements Rig {
  private final Rig rig;
  private final MessageBus bus = new LentBus();
  private final Set<Duty> duties = ConcurrentHashMap.newKeySet();
  private final Set<MessageBus.Subscription> subscriptions = ConcurrentHashMap.newKeySet();
  private volatile boolean halted;

  LentRig(Rig rig) {
    this.rig = rig;
  }

  /** Ends the duties, and passes on no more messages. */
  void halt() {
    halted = true;
    duties.forEach(Duty::close);
    duties.clear();
  }

  /** Ends the subscriptions too. Until then the broker keeps them for a successor. */
  void release() {
    halt();
    subscriptions.forEach(MessageBus.Subscription::close);
    subscriptions.clear();
  }

  @Override
  public Clock clock() {
    return rig.clock();
  }

  @Override
  public MessageBus bus() {
    return bus;
  }

  @Override
  public Path folder() {
    return rig.folder();
  }

  @Override
  public Optional<CanBus> can() {
    return rig.can();
  }

  @Override
  public Optional<DigitalLines> lines() {
    return rig.lines();
  }

  @Override
  public VehicleSignals signals() {
    return rig.signals();
  }

  @Override
  public Duty every(String name, double seconds, Runnable work) {
    Duty duty =
        rig.every(
            name,
            seconds,
            () -> {
              if (!halted) {
                work.run();
              }
            });
    duties.add(duty);
    if (halted) {
      halt();
    }
    return new Duty() {
      @Override
      public void wake() {
        duty.wake();
      }

      @Override
      public void close() {
        duty.close();
        duties.remove(duty);
      }
    };
  }

  private final class LentBus implements MessageBus {
    @Override
    public String stationTopic() {
      return rig.bus().stationTopic();
    }

    @Override
    public boolean connected() {
      return rig.bus().connected();
    }

    @Override
    public boolean publish(String topic, String json) {
      return rig.bus().publish(topic, json);
    }

    @Override
    public boolean publish(String topic, Bytes payload) {
      return rig.bus().publish(topic, payload);
    }

    @Override
    public Subscription subscribe(String filter, Consumer<Delivery> receiver) {
      if (halted) {
        return () -> {};
      }
      Subscription subscription =
          rig.bus()
              .subscribe(
                  filter,
                  delivery -> {
                    if (!halted) {
                      receiver.accept(delivery);
                    }
                  });
      subscriptions.add(subscription);
      return () -> {
        if (subscriptions.remove(subscription)) {
          subscription.close();
        }
      };
    }
  }
}
