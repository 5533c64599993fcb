package org.efmfit.fit;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QrHelperFunctions_DDRM;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;

/** A QR factorisation to which columns are added, and from which they are taken, in O(m²) each. */
final class UpdatedQr {
  /** A unit column this close to the span of the others counts as dependent. */
  private static final double DEPENDENT = 1e-12;

  private final int height;
  private final DMatrixRMaj transposedQ;
  private final DMatrixRMaj triangle;
  private int width;

  UpdatedQr(int height) {
    this.height = height;
    transposedQ = new DMatrixRMaj(height, height);
    triangle = new DMatrixRMaj(height, height);
    for (int i = 0; i < height; i++) {
      transposedQ.set(i, i, 1);
    }
  }

  /** Appends a column of length 1 by a Householder reflection, unless it is dependent. */
  boolean append(double[] column) {
    double[] rotated = rotate(column);
    double squares = 0;
    for (int i = width; i < height; i++) {
      squares += rotated[i] * rotated[i];
    }
    if (Math.sqrt(squares) <= DEPENDENT) {
      return false;
    }
    double diagonal = -Math.copySign(Math.sqrt(squares), rotated[width]);
    for (int i = 0; i < height; i++) {
      triangle.unsafe_set(i, width, i < width ? rotated[i] : i == width ? diagonal : 0);
    }
    rotated[width] -= diagonal;
    double gamma = -1 / (diagonal * rotated[width]);
    QrHelperFunctions_DDRM.rank1UpdateMultR(
        transposedQ, rotated, gamma, 0, width, height, new double[height]);
    width++;
    return true;
  }

  /** Takes a column out, and restores the triangle by Givens rotations. */
  void remove(int position) {
    width--;
    for (int i = 0; i <= width; i++) {
      int start = i * height + position;
      System.arraycopy(triangle.data, start + 1, triangle.data, start, width - position);
    }
    for (int i = position; i < width; i++) {
      double upper = triangle.unsafe_get(i, i);
      double lower = triangle.unsafe_get(i + 1, i);
      double length = Math.sqrt(upper * upper + lower * lower);
      turn(triangle.data, i, i, width, upper / length, lower / length);
      turn(transposedQ.data, i, 0, height, upper / length, lower / length);
    }
  }

  private void turn(double[] matrix, int row, int from, int to, double cosine, double sine) {
    for (int at = row * height + from; at < row * height + to; at++) {
      double upper = matrix[at];
      matrix[at] = cosine * upper + sine * matrix[at + height];
      matrix[at + height] = cosine * matrix[at + height] - sine * upper;
    }
  }

  /** The least-squares coefficients of the columns, in the first entries of the result. */
  double[] solve(double[] target) {
    double[] coefficients = rotate(target);
    TriangularSolver_DDRM.solveU(triangle.data, 0, height, width, coefficients, 0, 1, 1);
    return coefficients;
  }

  /**
   * The target minus its least-squares fit. Taken from Q, it is orthogonal to the columns to within
   * rounding of its own size, however small it is beside the target. The pricing depends on that.
   */
  double[] residual(double[] target) {
    double[] rotated = rotate(target);
    Arrays.fill(rotated, 0, width, 0);
    DMatrixRMaj residual = new DMatrixRMaj(height, 1);
    MatrixVectorMult_DDRM.multTransA_reorder(
        transposedQ, DMatrixRMaj.wrap(height, 1, rotated), residual);
    return residual.data;
  }

  private double[] rotate(double[] vector) {
    DMatrixRMaj rotated = new DMatrixRMaj(height, 1);
    MatrixVectorMult_DDRM.mult(transposedQ, DMatrixRMaj.wrap(height, 1, vector), rotated);
    return rotated.data;
  }
}
