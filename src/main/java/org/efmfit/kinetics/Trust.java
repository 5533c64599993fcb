package org.efmfit.kinetics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.efmfit.base.Notices;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.diagnostic.DiagnosticCode;
import org.efmfit.kinetics.calibration.Observations;
import org.efmfit.kinetics.law.FittedModel;
import org.efmfit.kinetics.law.Variable;
import org.efmfit.kinetics.model.DynamicModel;
import org.efmfit.result.PredictionError;
import org.efmfit.result.Reliability;

/** Says in words how far a model can be trusted, and warns where it cannot. */
record Trust(
    Observations seen,
    List<PredictionError> fitted,
    List<PredictionError> leftOut,
    Notices notices) {
  /** A column with a larger error is not explained, and one with a smaller is predicted well. */
  private static final double POOR = 0.2;

  private static final double GOOD = 0.08;

  Reliability of(FittedModel best, int models, double runVariation) {
    for (String name : worseThan(POOR, fitted)) {
      notices.warn(
          DiagnosticCode.POOR_LAWS,
          "The laws miss these by more than a fifth of their largest value, so do not trust their"
              + " prediction: {}.",
          name);
    }
    return new Reliability(words(), models, lawShare(best), runVariation);
  }

  private static List<String> worseThan(double limit, List<PredictionError> errors) {
    return errors.stream()
        .collect(
            Collectors.groupingBy(
                PredictionError::name,
                LinkedHashMap::new,
                Collectors.averagingDouble(PredictionError::error)))
        .entrySet()
        .stream()
        .filter(column -> column.getValue() > limit)
        .map(Map.Entry::getKey)
        .toList();
  }

  private String words() {
    if (seen.cultures.size() == 1) {
      notices.add(
          Diagnostic.warning(
              DiagnosticCode.ONE_CULTURE,
              "One culture cannot show how well the model predicts, nor tell causes from what"
                  + " merely changed at the same time. Add cultures with other starts or feeds."));
    }
    if (leftOut.isEmpty()) {
      return "This model was not tried on any culture that it had not seen. Use it to describe"
          + " these data, and not to plan.";
    }
    double behind =
        leftOut.stream()
            .mapToDouble(
                error -> error.error() - Objects.requireNonNullElse(error.copied(), error.error()))
            .sum();
    if (behind > 0) {
      notices.add(
          Diagnostic.warning(
              DiagnosticCode.NO_BETTER_THAN_COPYING,
              "Copying the mean of the other cultures predicts a culture better than laws fitted to"
                  + " them do. That is usual for repeats of one process, and such data do not show"
                  + " that the model predicts another."));
      return "This model predicts a new culture no better than copying the others does. Use it for"
          + " repeats of this process, and add runs with other feeds or settings before planning.";
    }
    double mean = leftOut.stream().mapToDouble(PredictionError::error).average().orElseThrow();
    List<String> poor = worseThan(mean < GOOD ? 2 * GOOD : POOR, leftOut);
    List<String> ranges =
        seen.scales.variables().stream()
            .filter(input -> input.role() == Variable.Role.INPUT)
            .map(
                input ->
                    input.name()
                        + (input.settings() > 1
                            ? " from " + Notices.number(input.low()) + " to "
                            : " at ")
                        + Notices.number(input.high()))
            .toList();
    return "This model predicts cultures that it has not seen %s, to %.0f%% of their largest values. %s %s%s.%s"
        .formatted(
            mean < GOOD ? "well" : mean < POOR ? "roughly" : "poorly",
            100 * mean,
            mean < GOOD ? "Use it to plan" : "Use it only to choose the next experiments,",
            "within the concentrations that were measured",
            ranges.isEmpty() ? "" : ", with " + Notices.list(ranges),
            poor.isEmpty() ? "" : " Do not rely on it for " + Notices.list(poor) + ".");
  }

  /** One less the share of all rates by which the correction changes them. */
  private double lawShare(FittedModel best) {
    DynamicModel plain = best.laws().dynamics();
    DynamicModel whole = best.dynamics();
    double[] weights =
        best.laws().laws().stream()
            .mapToDouble(law -> 1 / law.reaction().typicalRate(best.laws().unit(), seen.scales))
            .toArray();
    double changed = 0;
    double total = Double.MIN_NORMAL;
    for (double[] point : seen.scales.seen()) {
      double[] own = plain.rates(point);
      double[] corrected = whole.rates(whole.completed(point));
      for (int j = 0; j < own.length; j++) {
        changed += weights[j] * Math.abs(corrected[j] - own[j]);
        total += weights[j] * Math.max(corrected[j], own[j]);
      }
    }
    return 1 - changed / total;
  }
}
