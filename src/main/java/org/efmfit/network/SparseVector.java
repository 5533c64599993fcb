package org.efmfit.network;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** An immutable vector that stores its non-zero entries in ascending order of index. */
public final class SparseVector {
  /** The vector with no entries. */
  public static final SparseVector EMPTY = new SparseVector(new int[0], new double[0]);

  private final int[] indices;
  private final double[] values;

  private SparseVector(int[] indices, double[] values) {
    this.indices = indices;
    this.values = values;
  }

  /** The sum of the given terms, which may come in any order and may repeat an index. */
  public static SparseVector of(int[] indices, double[] values) {
    if (isTidy(indices, values)) {
      return new SparseVector(indices.clone(), values.clone());
    }
    long[] order = new long[indices.length];
    for (int k = 0; k < order.length; k++) {
      order[k] = (long) indices[k] << 32 | k;
    }
    Arrays.sort(order);
    int[] sorted = new int[order.length];
    double[] sums = new double[order.length];
    int size = 0;
    for (int k = 0; k < order.length; ) {
      int index = (int) (order[k] >> 32);
      double sum = 0;
      while (k < order.length && (int) (order[k] >> 32) == index) {
        sum += values[(int) order[k++]];
      }
      if (sum != 0) {
        sorted[size] = index;
        sums[size++] = sum;
      }
    }
    return size == order.length
        ? new SparseVector(sorted, sums)
        : new SparseVector(Arrays.copyOf(sorted, size), Arrays.copyOf(sums, size));
  }

  /** The non-zero entries of a map from index to value. */
  public static SparseVector of(Map<Integer, Double> entries) {
    int[] indices = new int[entries.size()];
    double[] values = new double[entries.size()];
    int k = 0;
    for (Map.Entry<Integer, Double> entry : entries.entrySet()) {
      indices[k] = entry.getKey();
      values[k++] = entry.getValue();
    }
    return of(indices, values);
  }

  private static boolean isTidy(int[] indices, double[] values) {
    for (int k = 0; k < indices.length; k++) {
      if (values[k] == 0 || (k > 0 && indices[k] <= indices[k - 1])) {
        return false;
      }
    }
    return true;
  }

  /** The non-zero entries of a dense vector. */
  public static SparseVector ofDense(double[] dense) {
    int size = 0;
    for (double value : dense) {
      size += value == 0 ? 0 : 1;
    }
    int[] indices = new int[size];
    double[] values = new double[size];
    for (int i = 0, k = 0; k < size; i++) {
      if (dense[i] != 0) {
        indices[k] = i;
        values[k++] = dense[i];
      }
    }
    return new SparseVector(indices, values);
  }

  /** The vector with a single entry. */
  public static SparseVector single(int index, double value) {
    return of(new int[] {index}, new double[] {value});
  }

  /** The number of non-zero entries. */
  public int size() {
    return indices.length;
  }

  /** The index of the k-th non-zero entry. */
  public int index(int k) {
    return indices[k];
  }

  /** The value of the k-th non-zero entry. */
  public double value(int k) {
    return values[k];
  }

  /** The value at an index, zero if there is no entry. */
  public double get(int index) {
    int k = Arrays.binarySearch(indices, index);
    return k < 0 ? 0 : values[k];
  }

  /** The inner product with a dense vector. */
  public double dot(double[] dense) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += values[k] * dense[indices[k]];
    }
    return sum;
  }

  /** The inner product; quickest when this vector is the shorter. */
  public double dot(SparseVector other) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += values[k] * other.get(indices[k]);
    }
    return sum;
  }

  /** Adds a multiple of this vector to a dense one. */
  public void addTo(double[] dense, double factor) {
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] += factor * values[k];
    }
  }

  /** A multiple of this vector. */
  public SparseVector times(double factor) {
    double[] scaled = new double[values.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = factor * values[k];
    }
    return of(indices, scaled);
  }

  /** This vector with each entry multiplied by the scale at its index, and all by a factor. */
  public SparseVector scaled(double[] scales, double factor) {
    double[] scaled = new double[values.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = factor * scales[indices[k]] * values[k];
    }
    return of(indices, scaled);
  }

  /** The size of the largest entry. */
  public double maxAbs() {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** The entries, by index. */
  public SortedMap<Integer, Double> toMap() {
    SortedMap<Integer, Double> map = new TreeMap<>();
    for (int k = 0; k < indices.length; k++) {
      map.put(indices[k], values[k]);
    }
    return map;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparseVector that
        && Arrays.equals(indices, that.indices)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(indices) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return toMap().toString();
  }
}
