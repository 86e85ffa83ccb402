package org.wayguard.recency;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bounded table that forgets what was put longest ago. Untrusted entries go first, so that a
 * flood of made-up identities cannot push out a trusted one. It is for one thread.
 *
 * <p>An entry is renewed in place. Removing it from a {@code LinkedHashMap} and putting it back
 * would leave a chain of dead nodes, each pointing to a younger one. Once one is in the old
 * generation, it keeps every later value alive until a full collection.
 */
public final class RecencyTable<K, V> {
  /** An entry in a ring, from the oldest to the newest. */
  private static final class Node<K, V> {
    final K key;
    V value;
    int weight;
    boolean trusted;
    Node<K, V> older = this;
    Node<K, V> newer = this;

    Node(K key, V value) {
      this.key = key;
      this.value = value;
    }
  }

  @SuppressWarnings("ReferenceEquality") // A node is its place in the ring.
  private static final class Ring<K, V> {
    @Nullable Node<K, V> oldest;

    void add(Node<K, V> node) {
      if (oldest == null) {
        oldest = node;
      } else {
        node.older = oldest.older;
        node.newer = oldest;
        node.older.newer = node;
        oldest.older = node;
      }
    }

    void remove(Node<K, V> node) {
      if (oldest == node) {
        oldest = after(node);
      }
      node.older.newer = node.newer;
      node.newer.older = node.older;
      node.older = node;
      node.newer = node;
    }

    @Nullable Node<K, V> after(Node<K, V> node) {
      return node.newer == oldest ? null : node.newer;
    }
  }

  private final Map<K, Node<K, V>> nodes = new HashMap<>();
  private final Ring<K, V> trusted = new Ring<>();
  private final Ring<K, V> untrusted = new Ring<>();
  private final List<Ring<K, V>> rings = List.of(trusted, untrusted);
  private final ToIntFunction<V> weigher;
  private long weight;

  /** A table in which each entry weighs 1. */
  public RecencyTable() {
    this(value -> 1);
  }

  /** A table that adds up its entries' {@link #weight}, as it is when they are put. */
  public RecencyTable(ToIntFunction<V> weigher) {
    this.weigher = weigher;
  }

  /** Looks an entry up, which does not renew it. */
  public Optional<V> get(K key) {
    Node<K, V> node = nodes.get(key);
    return Optional.ofNullable(node == null ? null : node.value);
  }

  /** Whether there is an entry, and it was last put as trusted. */
  public boolean trusts(K key) {
    Node<K, V> node = nodes.get(key);
    return node != null && node.trusted;
  }

  /** The same as {@link #put(Object, Object, boolean, int)}, where all entries rank alike. */
  public int put(K key, V value, int bound) {
    return put(key, value, true, bound);
  }

  /** Stores an entry as the newest, and says how many had to go to leave {@code bound} at most. */
  public int put(K key, V value, boolean isTrusted, int bound) {
    Node<K, V> node = nodes.get(key);
    if (node == null) {
      node = new Node<>(key, value);
      nodes.put(key, node);
    } else {
      unlink(node);
    }
    node.value = value;
    node.weight = weigher.applyAsInt(value);
    node.trusted = isTrusted;
    ringOf(node).add(node);
    weight += node.weight;
    int evicted = 0;
    for (; nodes.size() > bound; evicted++) {
      remove(requireNonNull(untrusted.oldest != null ? untrusted.oldest : trusted.oldest).key);
    }
    return evicted;
  }

  /** Does nothing if there is no such entry. */
  public void remove(K key) {
    Node<K, V> node = nodes.remove(key);
    if (node != null) {
      unlink(node);
    }
  }

  /** Looks at every entry. */
  public void removeIf(Predicate<V> unwanted) {
    for (Ring<K, V> ring : rings) {
      Node<K, V> node = ring.oldest;
      while (node != null) {
        Node<K, V> next = ring.after(node);
        if (unwanted.test(node.value)) {
          remove(node.key);
        }
        node = next;
      }
    }
  }

  /**
   * Removes the oldest trusted entries and the oldest others, up to the first that has not expired.
   */
  public void prune(Predicate<V> expired) {
    prune(trusted, expired);
    prune(untrusted, expired);
  }

  private void prune(Ring<K, V> ring, Predicate<V> expired) {
    while (ring.oldest != null && expired.test(ring.oldest.value)) {
      remove(ring.oldest.key);
    }
  }

  /** A new list of the trusted values and then the others, each oldest first. */
  public List<V> values() {
    List<V> all = new ArrayList<>(nodes.size());
    for (Ring<K, V> ring : rings) {
      for (Node<K, V> node = ring.oldest; node != null; node = ring.after(node)) {
        all.add(node.value);
      }
    }
    return all;
  }

  public int size() {
    return nodes.size();
  }

  /** Of all entries together. */
  public long weight() {
    return weight;
  }

  /** The trusted entries and the others, each oldest first, in JDK types that suit a handover. */
  public List<Map<K, V>> snapshot() {
    return List.of(entries(trusted), entries(untrusted));
  }

  /** Puts the entries of a {@link #snapshot} of a table with the same types. */
  @SuppressWarnings("unchecked") // A handover's version vouches for its layout.
  public void restore(Object snapshot) {
    List<Map<K, V>> parts = (List<Map<K, V>>) snapshot;
    parts.get(0).forEach((key, value) -> put(key, value, true, Integer.MAX_VALUE));
    parts.get(1).forEach((key, value) -> put(key, value, false, Integer.MAX_VALUE));
  }

  private Map<K, V> entries(Ring<K, V> ring) {
    Map<K, V> entries = new LinkedHashMap<>();
    for (Node<K, V> node = ring.oldest; node != null; node = ring.after(node)) {
      entries.put(node.key, node.value);
    }
    return Collections.unmodifiableMap(entries);
  }

  private void unlink(Node<K, V> node) {
    ringOf(node).remove(node);
    weight -= node.weight;
  }

  private Ring<K, V> ringOf(Node<K, V> node) {
    return node.trusted ? trusted : untrusted;
  }
}
