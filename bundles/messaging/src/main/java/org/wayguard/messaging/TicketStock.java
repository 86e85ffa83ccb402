package org.wayguard.messaging;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.security.Ticket;

/**
 * What a folder of tickets held when it was last read.
 *
 * @param problem what kept the folder, or its latest additions, from being read
 */
record TicketStock(List<Ticket> tickets, Optional<String> problem, TicketClaims claims) {}
