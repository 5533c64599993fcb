package org.efmfit.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.efmfit.result.CultureCourse;
import org.efmfit.result.InputEffect;
import org.efmfit.result.Interval;
import org.efmfit.result.KineticFit;
import org.efmfit.result.KineticParameter;
import org.efmfit.result.Prediction;
import org.efmfit.result.PredictionError;
import org.efmfit.result.RateLaw;
import org.efmfit.result.Reliability;
import org.efmfit.result.WeightedMode;
import org.jspecify.annotations.Nullable;

/** Culture models and their predictions, for people. */
public final class KineticsDigest {
  private static final String MEASURE =
      "Root mean square over the times, as a share of the largest measured value";

  private static final Pattern SYMBOL = Pattern.compile("[xK]");

  private KineticsDigest() {}

  static Digest of(KineticFit fit) {
    List<KineticParameter> fitted =
        fit.parameters().stream().filter(parameter -> parameter.interval() != null).toList();
    String lead =
        "A culture model of "
            + Numbers.count(fit.laws().size(), "reaction")
            + " and "
            + Numbers.count(fitted.size(), "fitted parameter")
            + ". The error of its fit is "
            + mean(fit.errors(), PredictionError::error)
            + " of the largest values.";
    if (!fit.validation().isEmpty()) {
      String copied = mean(fit.validation(), PredictionError::copied);
      lead +=
          " Predicting each culture from the others gives "
              + mean(fit.validation(), PredictionError::error)
              + (copied.isEmpty() ? "." : ", and copying their mean " + copied + ".");
    }
    KineticParameter unit = fit.biomassUnit();
    if (unit != null) {
      lead +=
          " One unit of the measured biomass is "
              + Numbers.digits(unit.value(), 3)
              + " of the network's per litre ("
              + (unit.interval() == null ? "not fitted" : "estimated")
              + ").";
    }
    List<List<String>> errors =
        byName(
            fit.errors(),
            name ->
                List.of(
                    mean(named(fit.errors(), name), PredictionError::error),
                    mean(named(fit.validation(), name), PredictionError::error),
                    mean(named(fit.validation(), name), PredictionError::copied)));
    return new Digest(
        "Culture model",
        lead,
        "simulated",
        List.of(
            findings(fit),
            new Digest.Listing(
                "Reactions",
                "As far as they are measured. Each stops when a substrate is gone.",
                3,
                List.of("reaction", "macro-reaction", "rate per biomass"),
                fit.laws().stream()
                    .map(
                        law ->
                            List.of(
                                law.id(),
                                equation(law),
                                formula(
                                        law,
                                        false,
                                        parameter -> Numbers.digits(parameter.value(), 3))
                                    + (law.carrier().isEmpty()
                                        ? ""
                                        : " (per " + law.carrier() + ")")))
                    .toList(),
                true),
            new Digest.Listing(
                "Parameters",
                "With 95% intervals, which take the form of the laws as given.",
                2,
                List.of("parameter", "unit", "value", "interval"),
                fitted.stream().map(KineticsDigest::row).toList()),
            new Digest.Listing(
                "Errors",
                MEASURE + ".",
                1,
                List.of("column", "fitted", "predicted from the others", "copied from the others"),
                errors)));
  }

  private static Digest.Listing findings(KineticFit fit) {
    Reliability reliability = fit.reliability();
    List<List<String>> rows = new ArrayList<>(List.of(List.of("verdict", reliability.verdict())));
    rows.add(
        List.of(
            "laws",
            reliability.lawShare() < 1
                ? "They give "
                    + Math.round(100 * reliability.lawShare())
                    + "% of the predicted rates, and a learnt correction the rest."
                : "They give the whole prediction."));
    if (reliability.runVariation() > 0) {
      rows.add(
          List.of(
              "runs",
              "They differ in their rates by about "
                  + Math.round(100 * reliability.runVariation())
                  + "% for no recorded reason. An effect counts only if it stands out from that."));
    }
    fit.effects().stream()
        .collect(
            Collectors.groupingBy(
                InputEffect::input,
                LinkedHashMap::new,
                Collectors.mapping(InputEffect::sentence, Collectors.toList())))
        .forEach(
            (input, sentences) ->
                rows.add(Stream.concat(Stream.of(input), sentences.stream()).toList()));
    return new Digest.Listing(
        "Findings",
        "Effects are at the same concentrations, with 95% intervals.",
        2,
        List.of("of", "finding"),
        rows,
        true);
  }

  static Digest of(Prediction prediction) {
    int cultures = prediction.courses().size();
    String lead =
        "Predicted "
            + Numbers.count(prediction.rows().size(), "row")
            + (cultures > 0 ? " of " + Numbers.count(cultures, "culture") : "")
            + ".";
    List<Digest.Listing> listings = new ArrayList<>();
    if (cultures > 0) {
      List<String> headings = new ArrayList<>(List.of("column"));
      prediction
          .courses()
          .forEach(
              course -> headings.add(course.culture().isEmpty() ? "predicted" : course.culture()));
      List<CultureCourse.Curve> curves = prediction.courses().get(0).curves();
      listings.add(
          new Digest.Listing(
              "At the end",
              "In the units of the table.",
              1,
              headings,
              IntStream.range(0, curves.size())
                  .mapToObj(
                      k ->
                          Stream.concat(
                                  Stream.of(curves.get(k).name()),
                                  prediction.courses().stream()
                                      .map(
                                          course ->
                                              last(course.curves().get(k).computed().values())))
                              .toList())
                  .toList()));
    }
    if (!prediction.errors().isEmpty()) {
      lead +=
          " The error against what was measured is "
              + mean(prediction.errors(), PredictionError::error)
              + ".";
      listings.add(
          new Digest.Listing(
              "Errors",
              MEASURE + ".",
              1,
              List.of("column", "error"),
              byName(
                  prediction.errors(),
                  name ->
                      List.of(mean(named(prediction.errors(), name), PredictionError::error)))));
    }
    return new Digest("Prediction", lead, "predicted", listings);
  }

  /** A mode that lives on what nobody measured says so. */
  private static String equation(RateLaw law) {
    WeightedMode mode = law.mode();
    return mode == null
            || law.macroReaction().coefficients().values().stream().anyMatch(amount -> amount < 0)
        ? law.macroReaction().toString()
        : law.macroReaction() + "  (in all: " + mode.macroReaction() + ")";
  }

  private static String last(double[] values) {
    return Numbers.digits(
        Numbers.denoised(values[values.length - 1], 1e3 * Arrays.stream(values).max().orElse(0)),
        3);
  }

  /** A law's specific rate, with each parameter as {@code text} writes it. */
  public static String formula(
      RateLaw law, boolean guards, Function<KineticParameter, String> text) {
    StringBuilder formula = new StringBuilder(text.apply(law.maximalRate()));
    for (RateLaw.Factor factor : law.factors()) {
      String constant = text.apply(factor.constant());
      if (guards || factor.kind() != RateLaw.Kind.GUARD) {
        formula
            .append(" * ")
            .append(
                SYMBOL
                    .matcher(factor.formula())
                    .replaceAll(
                        symbol ->
                            Matcher.quoteReplacement(
                                symbol.group().equals("K")
                                    ? constant
                                    : factor.species().replaceFirst("(?s).*=.*", "($0)"))));
      }
    }
    return formula.toString();
  }

  private static List<String> row(KineticParameter parameter) {
    Interval interval = Objects.requireNonNull(parameter.interval());
    String ends =
        interval.low() > 0
            ? Numbers.digits(interval.low(), 3) + " to " + Numbers.digits(interval.high(), 3)
            : "any";
    return List.of(
        parameter.id(),
        parameter.unit(),
        Numbers.digits(parameter.value(), 3),
        (parameter.undetermined() ? "undetermined: " : "") + ends);
  }

  private static List<List<String>> byName(
      List<PredictionError> errors, Function<String, List<String>> cells) {
    return errors.stream()
        .map(PredictionError::name)
        .distinct()
        .map(name -> Stream.concat(Stream.of(name), cells.apply(name).stream()).toList())
        .toList();
  }

  private static List<PredictionError> named(List<PredictionError> errors, String name) {
    return errors.stream().filter(error -> error.name().equals(name)).toList();
  }

  /** Empty if there is no value. */
  private static String mean(
      List<PredictionError> errors, Function<PredictionError, @Nullable Double> value) {
    OptionalDouble mean =
        errors.stream().map(value).filter(Objects::nonNull).mapToDouble(number -> number).average();
    return mean.isPresent() ? String.format(Locale.ROOT, "%.3f", mean.getAsDouble()) : "";
  }
}
