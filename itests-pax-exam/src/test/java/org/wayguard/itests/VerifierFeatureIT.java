package org.wayguard.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Parts;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.testsupport.Radio;

@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class VerifierFeatureIT {
  @Inject BundleContext context;
  @Inject ServiceComponentRuntime components;
  @Inject Station station;
  @Inject Parts parts;
  @Inject Settings settings;

  @Configuration
  public Option[] configuration() throws Exception {
    return Feature.options("verifier");
  }

  @Test
  public void everyBundleIsActiveAndNoComponentHasFailed() {
    for (Bundle bundle : context.getBundles()) {
      assertEquals(bundle.getSymbolicName(), Bundle.ACTIVE, bundle.getState());
    }
    for (var description : components.getComponentDescriptionDTOs()) {
      for (ComponentConfigurationDTO component :
          components.getComponentConfigurationDTOs(description)) {
        assertTrue(
            description.name + ": " + component.failure,
            component.state != ComponentConfigurationDTO.FAILED_ACTIVATION);
      }
    }
    assertTrue(parts.stages().containsAll(List.of("threshold", "margin", "kalman")));
  }

  @Test
  public void anHonestCarIsApprovedAndItsJumpIsNot() throws Exception {
    List<Judgement> results = driveWithAJump();

    assertTrue(results.stream().allMatch(result -> result.authentication().trusted()));
    assertEquals(Optional.of(Verdict.NEUTRAL), results.get(0).verdict());
    assertEquals(Optional.of(Verdict.APPROVED), results.get(19).verdict());
    assertEquals(Optional.of(Verdict.ERRONEOUS), results.get(20).verdict());
    assertEquals("deviation", results.get(20).reasons().get(0).code());
    assertEquals(30, results.get(20).measures().get(Finding.DEVIATION), 0.1);
  }

  @Test
  public void aSettingReachesItsBundleBeforeTheCallReturns() throws Exception {
    try {
      settings.override(Map.of("threshold.maxAge", "0.001"));
      assertEquals("stale", driveWithAJump().get(0).reasons().get(0).code());
    } finally {
      settings.override(Map.of("threshold.maxAge", "2"));
    }
  }

  private List<Judgement> driveWithAJump() throws Exception {
    Radio radio = Radio.of(parts);
    TestAuthority authority = radio.authority(1);
    Ticket ticket = authority.issue();
    List<Judgement> results = new ArrayList<>();
    try (Replay replay =
        station.replay(
            ReplayOptions.DEFAULT.withTrust(authority.trust()).withTrustedClock(), results::add)) {
      for (int i = 0; i <= 20; i++) {
        replay.accept(
            radio.signed(Radio.cruising(7, i == 20 ? 30 : 0, i / 10.0), ticket, i % 10 == 0));
      }
    }
    return results;
  }
}
