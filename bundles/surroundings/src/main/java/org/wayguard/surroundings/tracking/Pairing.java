package org.wayguard.surroundings.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Assigns things one to one, the cheapest pair first. */
final class Pairing {
  private record Pair(int left, int right, double cost) {}

  private final List<Pair> offers = new ArrayList<>();
  private final int[] partners;

  /** Takes the number of things on the left. */
  Pairing(int count) {
    partners = new int[count];
    Arrays.fill(partners, -1);
  }

  void offer(int left, int right, double cost) {
    offers.add(new Pair(left, right, cost));
  }

  /** For each on the left, its partner or −1. */
  int[] settle() {
    offers.sort(Comparator.comparingDouble(Pair::cost));
    Set<Integer> taken = new HashSet<>();
    for (Pair pair : offers) {
      if (partners[pair.left()] < 0 && taken.add(pair.right())) {
        partners[pair.left()] = pair.right();
      }
    }
    return partners.clone();
  }
}
