package org.efmfit.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One measured rate against its fitted value. Norms are weighted if the fit is.
 *
 * @param name the row's name as the table has it
 * @param target the SBML id that it was matched to
 * @param values the replicates in the model's sign and unit, null where missing
 * @param sd what each residual was divided by; null in an unweighted fit
 * @param residualNorm the 2-norm of this rate's residuals
 * @param lackOfFit the part of it that lies between the fit and the mean
 * @param scatter the part of it that lies between the replicates
 */
public record RateFit(
    String name,
    String target,
    List<@Nullable Double> values,
    double mean,
    @Nullable Double sd,
    double fitted,
    double residualNorm,
    double lackOfFit,
    double scatter) {

  /** Copies the values. */
  public RateFit {
    values = Collections.unmodifiableList(new ArrayList<>(values));
  }
}
