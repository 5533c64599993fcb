package org.efmfit.report.data;

import java.io.IOException;
import java.util.List;
import org.efmfit.base.Option;
import org.efmfit.report.text.KineticsDigest;
import org.efmfit.result.InputEffect;
import org.efmfit.result.Interval;
import org.efmfit.result.KineticFit;
import org.efmfit.result.KineticParameter;
import org.efmfit.result.Prediction;
import org.efmfit.result.PredictionError;
import org.efmfit.result.RateLaw;
import org.efmfit.result.WeightedMode;

/** The fields of a culture model and of a prediction, as docs/kinetics.md lists them. */
final class KineticsJson {
  private KineticsJson() {}

  static void write(KineticFit fit, Json json) throws IOException {
    json.text("format", "efmfit-kinetics/1").list("reactions");
    for (RateLaw law : fit.laws()) {
      json.object()
          .text("id", law.id())
          .text("equation", law.macroReaction().toString())
          .sparse("macroReaction", law.macroReaction().coefficients())
          .text("law", KineticsDigest.formula(law, true, KineticParameter::id))
          .text("maximalRate", law.maximalRate().id())
          .text("carrier", law.carrier().isEmpty() ? "biomass" : law.carrier())
          .list("terms");
      for (RateLaw.Factor factor : law.factors()) {
        json.object()
            .text("kind", Option.spelling(factor.kind()))
            .text("species", factor.species())
            .integer("power", factor.power())
            .text("constant", factor.constant().id())
            .text("formula", factor.formula())
            .end();
      }
      json.end();
      WeightedMode mode = law.mode();
      if (mode != null) {
        json.object("mode")
            .text("equation", mode.macroReaction().toString())
            .sparse("macroReaction", mode.macroReaction().coefficients())
            .sparse("fluxes", mode.fluxes())
            .end();
      }
      json.end();
    }
    json.end().list("parameters");
    for (KineticParameter parameter : fit.parameters()) {
      parameter(parameter, json.object());
    }
    json.end();
    KineticParameter unit = fit.biomassUnit();
    if (unit != null) {
      parameter(unit, json.object("biomassUnit"));
    }
    errors("errors", fit.errors(), json);
    errors("validation", fit.validation(), json);
    json.list("effects");
    for (InputEffect effect : fit.effects()) {
      json.object()
          .text("input", effect.input())
          .text("at", effect.at())
          .text("reference", effect.reference())
          .text("rate", effect.rate())
          .number("factor", effect.factor())
          .number("low", effect.interval().low())
          .number("high", effect.interval().high())
          .text("sentence", effect.sentence())
          .end();
    }
    json.end()
        .text("verdict", fit.reliability().verdict())
        .integer("models", fit.reliability().models())
        .number("lawShare", fit.reliability().lawShare())
        .number("runVariation", fit.reliability().runVariation());
    json.texts("settings", fit.settings());
  }

  static void write(Prediction prediction, Json json) throws IOException {
    json.text("format", "efmfit-prediction/1").list("rows");
    for (List<Object> row : prediction.rows()) {
      json.object();
      for (int k = 0; k < row.size(); k++) {
        if (row.get(k) instanceof Double number) {
          json.number(prediction.headers().get(k), number);
        } else {
          json.text(prediction.headers().get(k), row.get(k).toString());
        }
      }
      json.end();
    }
    errors("errors", prediction.errors(), json.end());
  }

  private static void parameter(KineticParameter parameter, Json json) throws IOException {
    Interval interval = parameter.interval();
    json.text("id", parameter.id())
        .number("value", parameter.value())
        .text("unit", parameter.unit())
        .flag("fitted", interval != null);
    if (interval != null) {
      json.number("low", interval.low())
          .number("high", interval.high())
          .flag("determined", !parameter.undetermined());
    }
    json.end();
  }

  private static void errors(String name, List<PredictionError> errors, Json json)
      throws IOException {
    json.list(name);
    for (PredictionError error : errors) {
      json.object()
          .text("culture", error.culture())
          .text("name", error.name())
          .number("error", error.error());
      if (error.copied() != null) {
        json.number("copied", error.copied());
      }
      json.end();
    }
    json.end();
  }
}
