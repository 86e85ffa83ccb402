package org.wayguard.hmmstage;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.hmmstage.model.Model;
import org.wayguard.hmmstage.model.ModelFile;
import org.wayguard.tables.SettingFile;

/** Refuses a model file that cannot be used. */
@Component
public final class ModelRule implements SettingsRule {

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Home home;

  @Override
  public String pid() {
    return HmmStage.NAME;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    String name = values.getOrDefault("model", "");
    if (!name.isEmpty()) {
      load(name, Optional.ofNullable(home));
    }
  }

  static Model load(String name, Optional<Home> home) throws BadInputException {
    return new SettingFile(HmmStage.NAME + ".model", name, home.map(Home::folder))
        .read(warning -> {}, ModelFile::read);
  }
}
