package org.wayguard.fuzz;

import java.util.List;
import org.wayguard.api.data.Bytes;
import org.wayguard.canbus.CannelloniTarget;
import org.wayguard.gnss.ReceiverTarget;
import org.wayguard.mqtt.SieveTarget;

/** What a station's devices and its broker send. */
final class DeviceTargets {
  private DeviceTargets() {}

  static List<Target> all() {
    return List.of(
        new Target(
            "gpsd",
            input -> ReceiverTarget.gpsd(Seeds.text(input)),
            () -> Seeds.own(Seeds.WRITTEN, "gpsd*")),
        // A classic frame, an extended one of CAN FD, and a remote request.
        new Target(
            "cannelloni",
            CannelloniTarget::read,
            () -> hex("0200070003" + "000001230211ff" + "8001234581017f" + "4000000108")),
        // CONNACK, a message on the topic a/b, and PINGRESP.
        new Target(
            "mqtt-packets",
            SieveTarget::read,
            () -> hex("20020000" + "30070003612f627b7d" + "d000")));
  }

  private static List<Bytes> hex(String seed) {
    return List.of(Bytes.fromHex(seed));
  }
}
