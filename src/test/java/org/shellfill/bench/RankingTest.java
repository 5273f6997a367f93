package org.shellfill.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Timed;
import org.shellfill.bench.Outcome.Untimed;

class RankingTest {

  @Test
  void separateErrorBarsMakeAWinner() {
    Timed slow = new Timed(0.0125, 0.00031);
    Ranking ranking = new Ranking(Map.of("a", slow, "b", new Timed(0.001, 0.0002)));
    assertThat(ranking.verdict()).isEqualTo("b");
    assertThat(ranking.describe(slow)).isEqualTo("12.5 ± 0.31 ms (12.5×)");
  }

  @Test
  void everyoneWhoseBarReachesTheFastestTies() {
    Ranking ranking =
        new Ranking(Map.of("a", new Timed(4, 1), "b", new Timed(7, 1), "c", new Timed(9, 4)));
    assertThat(ranking.verdict()).isEqualTo("tie: a, c");
    assertThat(ranking.result()).isEqualTo("a tie");
  }

  @Test
  void aContenderWithoutATimeTakesNoPart() {
    Outcome stuck = new Untimed(Cause.NOT_CONVERGED, "");
    Ranking ranking = new Ranking(Map.of("a", stuck, "b", new Timed(9, 1)));
    assertThat(ranking.verdict()).isEqualTo("b (unopposed)");
    assertThat(ranking.result()).isEqualTo("no contest");
    assertThat(ranking.describe(stuck)).isEqualTo("not-converged");
    assertThat(new Ranking(Map.of("a", stuck)).verdict()).isEqualTo("none");
  }
}
