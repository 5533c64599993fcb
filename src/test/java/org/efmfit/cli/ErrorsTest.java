package org.efmfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.efmfit.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.copy(Models.example("toy.xml"), folder.resolve("toy.xml"));
    Files.copy(Models.example("toy-rates.csv"), folder.resolve("rates.csv"));
    Files.writeString(folder.resolve("page.xml"), "<html></html>");
    Files.writeString(folder.resolve("foreign.csv"), "id,value\nxylose,1\n");
    Files.writeString(folder.resolve("typo.csv"), "id,a,b\nGlc,-1,-2\nLac,2,1.o\nAcetoin,1,1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit @none.xml @rates.csv -o @out.xml                      | 1 | none.xml: cannot be read
          fit @page.xml @rates.csv -o @out.xml                      | 1 | page.xml
          fit @toy.xml @foreign.csv -o @toy.xml                     | 1 | foreign.csv
          fit @toy.xml @typo.csv -o @toy.xml                        | 1 | 1.o
          fit @toy.xml @rates.csv -o @out.xml --json @none/fit.json | 1 | fit.json: cannot be written
          fit @toy.xml @rates.csv -o @out.xml --csv @toy.xml/tables | 1 | tables: cannot be written
          fit @toy.xml @rates.csv --json @toy.xml                   | 1 | this is an input
          fit @toy.xml @rates.csv -o @out.xml --csv @               | 1 | rates.csv: this is an input
          fit @toy.xml @rates.csv --allow ldh                       | 1 | --allow ldh
          show @toy.xml                                             | 1 | toy.xml
          fit @toy.xml                                              | 2 | RATES
          fit @toy.xml @rates.csv --engine cplex                    | 2 | cplex
          fit @toy.xml @rates.csv --max-loss 5                      | 2 | --max-loss
          fit @toy.xml @rates.csv -o - --json -                     | 2 | another output
          fit @toy.xml @rates.csv --json - --report /dev/stdout     | 2 | another output
          fitt                                                       | 2 | fitt
          """)
  void anErrorIsOneLineAndChangesNoFile(String command, int status, String text)
      throws IOException {
    Object[] args = command.split(" ");
    for (int k = 0; k < args.length; k++) {
      args[k] = args[k].toString().replace("@", folder + "/");
    }
    Outcome outcome = Outcome.of(args);
    assertThat(outcome.err())
        .startsWith("efmfit: ")
        .contains(text)
        .hasLineCount(1)
        .doesNotContain("Exception");
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.out()).isEmpty();
    assertThat(folder.toFile().list()).hasSize(5);
    assertThat(folder.resolve("toy.xml")).hasSameBinaryContentAs(Models.example("toy.xml"));
    assertThat(folder.resolve("rates.csv")).hasSameBinaryContentAs(Models.example("toy-rates.csv"));
  }

  @Test
  void debugAddsTheStackTrace() {
    assertThat(Outcome.of("show", folder.resolve("none.xml"), "--debug").err())
        .contains("\tat org.efmfit");
  }
}
