package org.efmfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.efmfit.network.Network;
import org.efmfit.result.Fit;
import org.efmfit.result.Status;
import org.efmfit.result.WeightedMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Fits a folder of real models, named by {@code -Defmfit.cases=FOLDER}. Its cases/expected.tsv has
 * a header, then a model, a rate table and the optimal residual norm from another solver on each
 * line.
 */
@EnabledIfSystemProperty(named = "efmfit.cases", matches = ".+")
class CaseFolderTest {
  /** The table gives seven decimals. */
  private static final double PRINTED = 1e-7;

  @TestFactory
  Stream<DynamicTest> everyCaseReachesItsOptimum() throws IOException {
    Path folder = Path.of(System.getProperty("efmfit.cases"));
    return Files.readAllLines(folder.resolve("cases/expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            cells ->
                DynamicTest.dynamicTest(
                    cells[0] + " with " + cells[1],
                    () ->
                        check(
                            folder.resolve(cells[0]),
                            folder.resolve(cells[1]),
                            Double.parseDouble(cells[2]))));
  }

  private static void check(Path file, Path rates, double residual) {
    EfmFit model = EfmFit.model(file);
    Fit fit = model.fit(rates);
    assertThat(fit.status()).isEqualTo(Status.OPTIMAL);
    assertThat(fit.condition().residualNorm()).isCloseTo(residual, within(PRINTED));
    Network network = model.network(fit);
    fit.modes().forEach(mode -> assertBalanced(network, mode));

    EfmFit annotated = EfmFit.model(new ByteArrayInputStream(model.annotated(fit, "-")));
    assertThat(Reports.json(annotated.storedFit())).isEqualTo(Reports.json(fit));
    assertThat(Arrays.mismatch(annotated.stripped("-"), model.stripped("-"))).isEqualTo(-1);
  }

  private static void assertBalanced(Network network, WeightedMode mode) {
    Map<Integer, Double> net = new HashMap<>();
    Map<Integer, Double> turnover = new HashMap<>();
    mode.fluxes()
        .forEach(
            (id, flux) ->
                network
                    .reactions()
                    .get(network.reactionIndex(id))
                    .stoichiometry()
                    .toMap()
                    .forEach(
                        (species, amount) -> {
                          net.merge(species, flux * amount, Double::sum);
                          turnover.merge(species, Math.abs(flux * amount), Double::sum);
                        }));
    net.keySet().removeIf(network::isExternal);
    net.forEach(
        (species, sum) -> assertThat(sum).isCloseTo(0, within(1e-8 * turnover.get(species))));
  }
}
