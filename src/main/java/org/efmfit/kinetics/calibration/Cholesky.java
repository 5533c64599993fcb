package org.efmfit.kinetics.calibration;

import java.util.Arrays;
import org.efmfit.kinetics.model.Vectors;

/** The factor L of a positive definite matrix L Lᵀ, of which the lower triangle is given. */
final class Cholesky {
  /** No pivot falls below this share of its diagonal, or rounding could make it negative. */
  private static final double RIDGE = 1e-11;

  private final double[][] lower;

  /** The damping is added to the diagonal. */
  Cholesky(double[][] triangle, double damping) {
    lower = new double[triangle.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = Arrays.copyOf(triangle[i], i + 1);
      row[i] += damping;
      for (int k = 0; k < i; k++) {
        row[k] = (row[k] - Vectors.dot(lower[k], row, k)) / lower[k][k];
      }
      row[i] = Math.sqrt(Math.max(row[i] - Vectors.dot(row, row, i), RIDGE * Math.abs(row[i])));
      lower[i] = row;
    }
  }

  double pivot(int row) {
    return lower[row][row];
  }

  /** Replaces rows by L⁻¹ times them. */
  double[][] forward(double[][] rows) {
    for (int i = 0; i < lower.length; i++) {
      for (int k = 0; k < i; k++) {
        Vectors.add(rows[i], -lower[i][k], rows[k]);
      }
      Vectors.scale(rows[i], 1 / lower[i][i]);
    }
    return rows;
  }

  /** L⁻¹ times a vector. */
  double[] forward(double[] vector) {
    double[] result = new double[lower.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (vector[i] - Vectors.dot(lower[i], result, i)) / lower[i][i];
    }
    return result;
  }

  /** L⁻ᵀ times a vector. */
  double[] backward(double[] vector) {
    double[] result = Arrays.copyOf(vector, lower.length);
    for (int i = result.length - 1; i >= 0; i--) {
      result[i] /= lower[i][i];
      for (int k = 0; k < i; k++) {
        result[k] -= result[i] * lower[i][k];
      }
    }
    return result;
  }

  /** Replaces rows by L⁻ᵀ times them. */
  double[][] backward(double[][] rows) {
    for (int i = lower.length - 1; i >= 0; i--) {
      Vectors.scale(rows[i], 1 / lower[i][i]);
      for (int k = 0; k < i; k++) {
        Vectors.add(rows[k], -lower[i][k], rows[i]);
      }
    }
    return rows;
  }

  double[] solve(double[] vector) {
    return backward(forward(vector));
  }
}
