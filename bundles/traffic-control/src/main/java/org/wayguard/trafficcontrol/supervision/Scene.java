package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayList;
import java.util.List;

/** The obstacles of one turn, laid out so that finding those near a vehicle is quick. */
final class Scene {
  private final List<Presence> all;
  private final double[] xs;
  private final double[] ys;
  private final double[] zs;
  private final double[] extents;
  private final double[] speeds;

  Scene(List<Presence> all) {
    this.all = all;
    xs = new double[all.size()];
    ys = new double[all.size()];
    zs = new double[all.size()];
    extents = new double[all.size()];
    speeds = new double[all.size()];
    for (int i = 0; i < all.size(); i++) {
      Presence presence = all.get(i);
      Frame.Vector centre = presence.obstacle().frame.origin();
      xs[i] = centre.x();
      ys[i] = centre.y();
      zs[i] = centre.z();
      extents[i] = presence.obstacle().extent + presence.radius() + presence.travelled();
      speeds[i] = presence.speed();
    }
  }

  /** Those that can get within {@code range} of a place in some seconds. */
  List<Presence> near(Frame place, double range, double seconds) {
    double x = place.origin().x();
    double y = place.origin().y();
    double z = place.origin().z();
    List<Presence> near = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - x;
      double dy = ys[i] - y;
      double dz = zs[i] - z;
      double reach = range + extents[i] + speeds[i] * seconds;
      if (dx * dx + dy * dy + dz * dz <= reach * reach) {
        near.add(all.get(i));
      }
    }
    return near;
  }
}
