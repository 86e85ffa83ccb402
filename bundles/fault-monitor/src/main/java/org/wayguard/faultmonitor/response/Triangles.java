package org.wayguard.faultmonitor.response;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.qr.QRDecompositionHouseholderColumn_ZDRM;

/** Reduces complex least-squares problems to triangular form. */
final class Triangles {
  private final QRDecompositionHouseholderColumn_ZDRM qr =
      new QRDecompositionHouseholderColumn_ZDRM();

  /** The R of a QR decomposition, with as many rows as the matrix has. */
  ZMatrixRMaj of(ZMatrixRMaj matrix) {
    // EJML reports a column of zeros, but steps over it, and R still holds.
    boolean unused = qr.decompose(matrix);
    return qr.getR(null, false);
  }
}
