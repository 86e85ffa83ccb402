package org.wayguard.mqtt;

import io.moquette.broker.security.IAuthorizatorPolicy;
import io.moquette.broker.subscriptions.Topic;
import org.jspecify.annotations.Nullable;

/**
 * Notices the embedded broker's first subscriber to CAM rows. It allows everything: Moquette asks
 * this policy before it confirms a subscription, whereas it tells its interceptors only afterwards.
 */
final class Audience implements IAuthorizatorPolicy {
  private final Runnable onCamSubscriber;

  Audience(Runnable onCamSubscriber) {
    this.onCamSubscriber = onCamSubscriber;
  }

  @Override
  public boolean canRead(Topic filter, @Nullable String user, String client) {
    // Any station's will do, since ours can be renamed.
    String[] levels = filter.toString().split("/", -1);
    String station = levels.length > 2 ? levels[2] : "";
    if (Topics.matches(filter.toString(), "wayguard/station/" + station + "/out/cam")) {
      onCamSubscriber.run();
    }
    return true;
  }

  @Override
  public boolean canWrite(Topic topic, @Nullable String user, String client) {
    return true;
  }
}
