package org.wayguard.trafficcontrol.supervision;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.application.Application;
import org.wayguard.api.check.Finding;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.map.LocalMap;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.station.Judgement;
import org.wayguard.localmap.MapApplication;
import org.wayguard.localmap.MapSettings;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Judgements;

/** CAMs through the real local map. The car's front is at the origin, going east at 22.22 m/s. */
class CamTest {
  private static final double FAST = 22.22;

  private ProvingGround ground;
  private Application.Instance map;

  @BeforeEach
  void start(@TempDir Path folder) {
    ground = new ProvingGround(folder);
    map = new MapApplication(Defaults.of(MapSettings.class)).start(ground, Optional.empty());
    ground.localMap = Optional.of((LocalMap) map);
  }

  @Test
  void onlyATrustedOneCountsAndOnlyWhileItIsInTheMap() {
    hear(cam(5, StationType.PASSENGER_CAR, 30, 0, 0), Authentication.UNSIGNED);
    hear(cam(6, StationType.ROAD_SIDE_UNIT, 30, 0, 0));
    assertThat(allowed()).isTrue();
    hear(cam(7, StationType.PASSENGER_CAR, 30, 0, 0));
    ground.swap();
    ground.rig.advance(3.4);
    assertThat(allowed()).isFalse();
    ground.rig.advance(0.2);
    assertThat(allowed()).isTrue();
  }

  @Test
  void itsOwnIsLeftOutButNotAPedestriansBesideIt() {
    hear(cam(5, StationType.PASSENGER_CAR, 0, 0, FAST));
    assertThat(allowed()).isTrue();
    hear(cam(6, StationType.PEDESTRIAN, 0, 1.2, 0));
    assertThat(allowed()).isFalse();
  }

  @Test
  void aLeadersOldPseudonymDoesNotStayInTheWay() {
    hear(cam(5, StationType.PASSENGER_CAR, 10, 0, FAST));
    ground.rig.advance(1);
    assertThat(allowed()).isFalse();
    hear(cam(6, StationType.PASSENGER_CAR, 10 + 1.01 * FAST, 0, FAST));
    assertThat(allowed()).isTrue();
  }

  private Cam cam(long station, StationType type, double east, double north, double speed) {
    return Cam.of(
        station,
        type,
        ground.rig.clock().now(),
        Motion.of(ProvingGround.at(east, north), speed, 90));
  }

  private void hear(Cam cam) {
    hear(cam, Judgements.trusted(cam.station()));
  }

  private void hear(Cam cam, Authentication authentication) {
    Judgement judgement =
        Judgements.of(ground.rig.clock().now(), cam, authentication, Finding.approved());
    map.judged(judgement);
    ground.supervisor.judged(judgement);
  }

  private boolean allowed() {
    ground.state("car", 0, 0, FAST, 90);
    return ground.next("car").allowed();
  }
}
