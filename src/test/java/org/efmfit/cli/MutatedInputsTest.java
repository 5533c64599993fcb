package org.efmfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.efmfit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The readers have mutation tests of their own. This one follows odd values through a whole fit.
 */
class MutatedInputsTest {
  private static final int ROUNDS = Integer.getInteger("efmfit.seeds", 120);
  private static final Pattern AMOUNT =
      Pattern.compile("(?<=stoichiometry=\")[^\"]+|(?<=,)[-0-9.]+");
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1e-9",
          "1e9",
          "1e-40",
          "1e40",
          "1e308",
          "5e-324",
          "NaN",
          "INF",
          "",
          "0.3333333333");
  private static final List<String> OPTIONS =
      List.of(
          "",
          "--parsimonious",
          "--ranges",
          "--weights=relative",
          "--weights=replicates",
          "--conditions",
          "--max-modes=1",
          "--medium=measured",
          "--bootstrap=5",
          "--engine=glop",
          "--method=enumerate");

  @TempDir Path folder;

  private static String mutated(String text, Random random) {
    List<MatchResult> amounts = AMOUNT.matcher(text).results().toList();
    MatchResult amount = amounts.get(random.nextInt(amounts.size()));
    String odd =
        text.substring(0, amount.start())
            + ODD.get(random.nextInt(ODD.size()))
            + text.substring(amount.end());
    return random.nextInt(3) == 0 ? mutated(odd, random) : odd;
  }

  @Test
  void theOutcomeIsAFitOrAClearError() throws IOException {
    String model = Files.readString(Models.example("toy.xml"));
    String rates = Files.readString(Models.example("toy-rates.csv"));
    int fitted = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(31L * seed * seed + seed);
      Path table =
          Files.writeString(
              folder.resolve("rates.csv"), seed % 3 == 0 ? rates : mutated(rates, random));
      List<Object> args =
          new ArrayList<>(List.of("fit", "-", table, "-o", folder.resolve("out.xml")));
      args.add(OPTIONS.get(random.nextInt(OPTIONS.size())));
      args.remove("");
      Outcome outcome =
          Outcome.withInput(seed % 3 == 1 ? model : mutated(model, random), args.toArray());
      assertThat(outcome.status()).as("seed %d", seed).isIn(0, 1, 3);
      assertThat(outcome.err())
          .as("seed %d", seed)
          .doesNotContain("Exception", "a fault in efmfit");
      assertThat(outcome.out()).as("seed %d", seed).doesNotContain("NaN", "Infinity");
      fitted += outcome.status() == 0 ? 1 : 0;
    }
    assertThat(fitted).isBetween(ROUNDS / 4, ROUNDS - 1);
  }
}
