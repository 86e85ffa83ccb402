package org.wayguard.mqtt;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Home;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Parts;
import org.wayguard.api.time.Clock;

/** The bus and the station's topics, for as long as a station runs. */
@Component(immediate = true, configurationPid = MqttSettings.PID)
@Designate(ocd = MqttSettings.class)
public final class MqttComponent implements MessageBus, Reporter, StationListener {
  private final MqttBus bus;
  private final StationTopics topics;

  @Activate
  public MqttComponent(
      MqttSettings settings, @Reference Home home, @Reference Clock clock, @Reference Parts parts) {
    bus = new MqttBus(settings, home, clock);
    topics = new StationTopics(bus, () -> parts.find(MessageCodec.class));
  }

  @Modified
  void configure(MqttSettings settings) {
    bus.configure(settings);
  }

  @Deactivate
  void close() {
    bus.close();
  }

  @Override
  public String stationTopic() {
    return bus.stationTopic();
  }

  @Override
  public boolean connected() {
    return bus.connected();
  }

  @Override
  public boolean publish(String topic, String json) {
    return bus.publish(topic, json);
  }

  @Override
  public boolean publish(String topic, Bytes payload) {
    return bus.publish(topic, payload);
  }

  @Override
  public Subscription subscribe(String filter, Consumer<Delivery> receiver) {
    return bus.subscribe(filter, receiver);
  }

  @Override
  public String name() {
    return bus.name();
  }

  @Override
  public Map<String, Object> status() {
    return bus.status();
  }

  @Override
  public List<String> awaitReady() throws BadInputException {
    return bus.awaitReady();
  }

  @Override
  public void judged(Judgement judgement) {
    topics.judged(judgement);
  }

  @Override
  public void published(Bulletin bulletin) {
    topics.published(bulletin);
  }
}
