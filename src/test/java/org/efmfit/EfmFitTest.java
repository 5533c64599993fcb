package org.efmfit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.efmfit.diagnostic.Diagnostic;
import org.efmfit.diagnostic.InputException;
import org.efmfit.result.ConditionFit;
import org.efmfit.result.Fit;
import org.efmfit.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBMLReader;
import org.sbml.jsbml.SBMLWriter;

/** The ways into and out of the API. The toy's numbers are derived in sbml-examples/README.md. */
class EfmFitTest {
  private static final Path MODEL = Models.example("toy.xml");
  private static final Path RATES = Models.example("toy-rates.csv");

  private static void assertIsTheToysFit(Fit fit) {
    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.condition().residualNorm()).isCloseTo(5, within(1e-9));
    assertThat(fit.condition().fluxes().get("ldh")).isCloseTo(-24, within(1e-9));
    assertThat(fit.modes())
        .extracting(mode -> mode.macroReaction().toString())
        .containsExactly("0.5 Glc => Lac", "0.5 Glc => 0.5 Acetoin + CO2");
  }

  private static RatesBuilder toyRates() {
    return Rates.builder()
        .rate("Glc", -20, -18, -20, -18)
        .rate("Lac", 26.5, 22.5, 24.5, 24.5)
        .rate("Acetoin", 8, 8, 10, 10);
  }

  @Test
  void aFileIsAnnotatedReadBackAndStripped(@TempDir Path folder) throws Exception {
    EfmFit model = EfmFit.model(MODEL);
    Fit fit = model.fit(RATES);
    model.annotate(fit, folder.resolve("fitted.xml.gz"));
    EfmFit annotated = EfmFit.model(folder.resolve("fitted.xml.gz"));

    assertIsTheToysFit(fit);
    assertThat(annotated.storedFit()).isEqualTo(fit);
    assertThat(annotated.stripped("toy.xml")).isEqualTo(Files.readAllBytes(MODEL));
  }

  @Test
  void streamsAreReadAndLeftOpen() throws Exception {
    try (InputStream model = Files.newInputStream(MODEL);
        InputStream rates = Files.newInputStream(RATES)) {
      assertIsTheToysFit(EfmFit.model(model).fit(Rates.from(rates, "rates")));
      // A closed stream would throw.
      assertThat(List.of(model.read(), rates.read())).containsOnly(-1);
    }
  }

  @Test
  void fittingLeavesAHeldDocumentAsItWas() throws Exception {
    SBMLDocument document = SBMLReader.read(MODEL.toFile());
    String before = new SBMLWriter().writeSBMLToString(document);

    assertIsTheToysFit(EfmFit.model(document).fit(RATES));
    assertThat(new SBMLWriter().writeSBMLToString(document)).isEqualTo(before);
  }

  @Test
  void aHeldDocumentIsAnnotatedInMemoryAndReadBack() throws Exception {
    SBMLDocument document = SBMLReader.read(MODEL.toFile());
    EfmFit model = EfmFit.model(document);
    EfmFit.annotate(model.fit(Rates.builder().rate("Lac", 1).build()), document);
    Fit fit = model.fit(RATES);
    EfmFit.annotate(fit, document);
    String saved = new SBMLWriter().writeSBMLToString(document);

    assertThat(EfmFit.storedFit(document)).isEqualTo(fit);
    assertThat(EfmFit.storedFit(SBMLReader.read(saved))).isEqualTo(fit);
    assertThat(EfmFit.model(new ByteArrayInputStream(saved.getBytes(UTF_8))).storedFit())
        .isEqualTo(fit);
  }

  @Test
  void laterChangesToADocumentDoNotReachItsModel() throws Exception {
    SBMLDocument document = SBMLReader.read(MODEL.toFile());
    EfmFit model = EfmFit.model(document);
    document.getModel().removeReaction("fermentation");

    assertIsTheToysFit(model.fit(RATES));
    assertThat(EfmFit.model(document).fit(RATES).condition().fluxes())
        .doesNotContainKey("fermentation");
  }

  @Test
  void ratesComeFromCode() {
    assertIsTheToysFit(EfmFit.model(MODEL).fit(toyRates().build()));
  }

  @Test
  void ratesFromCodeHaveConditionsDeviationsAndLimits() {
    Rates rates =
        Rates.builder()
            .condition("weighted")
            .rate("Glc", -1)
            .sd(1)
            .rate("Lac", 7)
            .sd(2)
            .condition("limited")
            .rate("Lac", 7, Double.NaN)
            .sd(1)
            .rate("Glc")
            .within(-2, Double.NaN)
            .build();
    List<ConditionFit> fits = EfmFit.model(MODEL).fit(rates).conditions();

    // By hand: Lac is at most twice the uptake g, and (g - 1)² + ((2g - 7) / 2)² is least at 2.25.
    assertThat(fits).extracting(ConditionFit::name).containsExactly("weighted", "limited");
    assertThat(fits.get(0).fluxes().get("export")).isCloseTo(4.5, within(1e-9));
    assertThat(fits.get(1).fluxes().get("export")).isCloseTo(4, within(1e-6));
  }

  @Test
  void ratesFromCodeThatMakeNoSenseAreRefused() {
    EfmFit model = EfmFit.model(MODEL);
    assertThat(
            List.of(
                Rates.builder(),
                Rates.builder().rate("Glc", Double.NaN),
                Rates.builder().rate("Glc", Double.NEGATIVE_INFINITY),
                Rates.builder().rate("Glc", -1).sd(0),
                Rates.builder().rate("Glc", -1).sd(-1),
                Rates.builder().rate("Glc", -1).sd(Double.POSITIVE_INFINITY),
                Rates.builder().rate("Glc", -1).sd(1).rate("Lac", 2),
                Rates.builder().rate("Glc", -1).within(0, -2)))
        .allSatisfy(
            rates ->
                assertThatThrownBy(() -> model.fit(rates.build()))
                    .isInstanceOf(InputException.class));
  }

  @Test
  void warningsAreValuesErrorsAreExceptionsAndNothingIsPrinted() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
    try {
      Fit fit = EfmFit.model(MODEL).fit(toyRates().rate("Xylose", 1, 1, 1, 1).build());
      assertThat(fit.diagnostics())
          .filteredOn(diagnostic -> diagnostic.severity() == Diagnostic.Severity.WARNING)
          .anyMatch(warning -> warning.message().contains("Xylose"));
      assertThatThrownBy(() -> EfmFit.model(RATES).fit(RATES))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("toy-rates.csv");
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(printed.toString(UTF_8)).isEmpty();
  }
}
