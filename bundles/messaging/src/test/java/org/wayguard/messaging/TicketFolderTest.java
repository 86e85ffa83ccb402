package org.wayguard.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.security.Ticket;

class TicketFolderTest {
  private final Road road = new Road();
  @TempDir Path home;

  private Ticket write(Path folder, String name) throws IOException {
    Ticket ticket = road.authority.issue();
    Files.createDirectories(folder);
    Files.write(folder.resolve(name + ".key"), ticket.privateKey().toArray());
    Files.write(folder.resolve(name + ".oer"), ticket.certificate().toArray());
    return ticket;
  }

  @Test
  void followsTheFolderAndOutlastsABadAddition() throws Exception {
    Path tickets = home.resolve("tickets");
    try (TicketFolder folder = new TicketFolder(road.park(0).context, home)) {
      assertThat(folder.poll().orElseThrow().problem().orElseThrow()).contains("pki import");
      assertThat(folder.poll()).isEmpty();
      Ticket first = write(tickets, "a");
      assertThat(folder.poll().orElseThrow().tickets()).containsExactly(first);
      assertThat(folder.poll()).isEmpty();

      Files.writeString(tickets.resolve("b.oer"), "damaged");
      TicketStock stock = folder.poll().orElseThrow();
      assertThat(stock.tickets()).containsExactly(first);
      assertThat(stock.problem().orElseThrow()).contains("b.oer");
      Files.delete(tickets.resolve("a.oer"));
      assertThat(folder.poll().orElseThrow().tickets()).isEmpty();
      Ticket second = write(tickets, "b");
      assertThat(folder.poll().orElseThrow().tickets()).containsExactly(second);
    }
  }

  @Test
  void stationsThatShareAFolderTakeDifferentTicketsWhileThereAreEnough() throws Exception {
    for (int i = 0; i < 5; i++) {
      write(home.resolve("shared"), "t" + i);
    }
    List<TicketFolder> folders = new ArrayList<>();
    List<String> taken = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Car car = road.park(i * 1000).set("tickets", "shared");
      folders.add(new TicketFolder(car.context, home));
      car.messaging.restock(folders.get(i).poll().orElseThrow());
      taken.add(car.status("ticket"));
    }
    folders.forEach(TicketFolder::close);
    assertThat(taken.subList(0, 5)).doesNotHaveDuplicates().contains(taken.get(5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/no/such/folder", "nul\0"})
  void aWrongSettingIsNamed(String value) {
    try (TicketFolder folder = new TicketFolder(road.park(0).set("tickets", value).context, home)) {
      assertThat(folder.poll().orElseThrow().problem().orElseThrow())
          .startsWith("messaging.tickets: ");
    }
  }
}
