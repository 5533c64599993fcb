package org.efmfit.structure;

import java.util.function.IntConsumer;

/**
 * Finds the rays on the far side of a hyperplane that share an edge of the cone with a ray on the
 * near side. Two rays do if they run no reaction in opposite ways and no third ray uses only what
 * they use. For one thread at a time.
 */
final class Neighbours {
  /** The third rays that ruled out the last pairs often rule out the next ones, with no search. */
  private static final int REMEMBERED = 16;

  private final Sides sides;
  private final int words;
  private final long[] own;
  private final long[] opposed;
  private final long[] union;
  private final int[] witnesses = new int[REMEMBERED];
  private int known;

  /**
   * The rays of a cone, parted by a hyperplane.
   *
   * @param patterns each ray's bits, one for each way of a reaction that it uses
   * @param forward the bits of reversible reactions' forward ways; the next bit is the other way
   * @param widest how many bits an edge can have, given the cone's dimension
   */
  record Sides(
      long[] patterns,
      long[] forward,
      int widest,
      PatternTree near,
      PatternTree on,
      PatternTree far) {}

  Neighbours(Sides sides) {
    this.sides = sides;
    words = sides.forward().length;
    own = new long[words];
    opposed = new long[words];
    union = new long[words];
  }

  void forEach(int ray, IntConsumer neighbour) {
    int room = sides.widest();
    for (int w = 0; w < words; w++) {
      own[w] = sides.patterns()[ray * words + w];
      opposed[w] = (own[w] & sides.forward()[w]) << 1 | (own[w] >>> 1 & sides.forward()[w]);
      room -= Long.bitCount(own[w]);
    }
    PatternTree far = sides.far();
    int node = 0;
    while (node < far.nodes) {
      if (!fits(far.shared, node, room)) {
        node = far.skip[node];
        continue;
      }
      for (int p = far.first[node], end = far.first[++node]; p < end; p++) {
        if (fits(far.patterns, p, room) && isEdge(ray, far.rays[p])) {
          neighbour.accept(far.rays[p]);
        }
      }
    }
  }

  private boolean fits(long[] patterns, int position, int room) {
    int added = 0;
    for (int w = 0; w < words; w++) {
      long extra = patterns[position * words + w] & ~own[w];
      if (extra != 0) {
        added += Long.bitCount(extra);
        if (added > room || (extra & opposed[w]) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isEdge(int ray, int other) {
    long[] patterns = sides.patterns();
    for (int w = 0; w < words; w++) {
      union[w] = own[w] | patterns[other * words + w];
    }
    for (int k = 0; k < known; k++) {
      int witness = witnesses[k];
      if (PatternTree.isWithin(patterns, witness, union) && witness != ray && witness != other) {
        remember(witness, k);
        return false;
      }
    }
    int witness = sides.on().within(union, -1);
    witness = witness >= 0 ? witness : sides.near().within(union, ray);
    witness = witness >= 0 ? witness : sides.far().within(union, other);
    if (witness >= 0) {
      known = Math.min(known + 1, REMEMBERED);
      remember(witness, known - 1);
    }
    return witness < 0;
  }

  private void remember(int witness, int instead) {
    for (int k = instead; k > 0; k--) {
      witnesses[k] = witnesses[k - 1];
    }
    witnesses[0] = witness;
  }
}
