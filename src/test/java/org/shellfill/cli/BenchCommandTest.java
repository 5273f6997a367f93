package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {

  @TempDir Path folder;

  @Test
  void runsJmhAndWritesItsResults() throws IOException {
    Shell shell =
        Shell.run("bench solvers --effort quick --only sor --sizes 64 --out", folder).succeeded();

    assertThat(shell.out()).contains("error 1e-10", "sor (unopposed)");
    assertThat(new ObjectMapper().readTree(folder.resolve("jmh.json").toFile()))
        .extracting(result -> result.at("/params/size").asInt())
        .containsExactly(64, 64);
    assertThat(Files.readAllLines(folder.resolve("timings.csv")))
        .satisfiesExactly(
            header -> assertThat(header).contains("seconds,seconds_error"),
            sweep -> assertThat(sweep).startsWith("sweep,sor,").contains(",timed,"),
            solve -> assertThat(solve).startsWith("solve,sor,").contains(",timed,"));
    assertThat(folder.resolve("work-precision.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sorters               | is not one of solvers
          --effort huge         | quick, standard, thorough
          --sizes 64,3          | from 16 to 4194304
          --angles 0            | above 0
          --angles NaN          | above 0
          --accuracy 0          | from 1e-14 to 0.1
          --only gauss          | unknown solver
          --only sor --device 0 | --device needs
          """)
  void badInputIsRefusedBeforeAnyWork(String options, String message) {
    Shell.run("bench " + options + " --out", folder.resolve("out")).wasRefusedWith(message);
    assertThat(folder).isEmptyDirectory();
  }
}
