package org.wayguard.gnss;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Position;

class GpsdProtocolTest {
  private final List<String> faults = new ArrayList<>();
  private final Protocol gpsd = new GpsdProtocol(faults::add);

  @Test
  void aSecondReceiverIsFollowedOnlyWhenTheFirstHasNoFix() {
    assertThat(read("{'class':'TPV','device':'a','mode':3,'lat':1,'lon':2}").orElseThrow().valid())
        .isTrue();
    assertThat(read("{'class':'TPV','device':'b','mode':3,'lat':5,'lon':6}")).isEmpty();
    assertThat(read("{'class':'TPV','device':'a','mode':1,'lat':1,'lon':2}").orElseThrow().valid())
        .isFalse();
    assertThat(
            read("{'class':'TPV','device':'b','mode':2,'lat':5,'lon':6}")
                .orElseThrow()
                .motion()
                .position())
        .contains(new Position(5, 6));
  }

  @Test
  void aGstCountsBeforeGpsdsOwnEstimate() {
    String fix =
        "{'class':'TPV','mode':3,'time':'2026-05-04T09:00:01.000Z','lat':1,'lon':2,'epx':9,'epy':7,'eph':15}";
    assertThat(read(fix).orElseThrow().motion().confidence().position())
        .contains(new ErrorEllipse(9, 7, 90));
    read("{'class':'GST','time':'2026-05-04T09:00:00.000Z','major':0.2,'minor':0.1,'orient':35}");
    assertThat(read(fix).orElseThrow().motion().confidence().position().orElseThrow().orientation())
        .isEqualTo(35);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$GPGGA,1",
        "[1]",
        "{'class':",
        "{'class':'TPV','mode':3,'lat':91,'lon':0}",
        "{'class':'TPV','mode':3,'lat':1,'lon':0,'time':'noon'}"
      })
  void aBrokenLineIsCounted(String line) {
    assertThat(read(line)).isEmpty();
    assertThat(faults).hasSize(1);
  }

  private Optional<Fix> read(String line) {
    return gpsd.read(line.replace('\'', '"'));
  }
}
