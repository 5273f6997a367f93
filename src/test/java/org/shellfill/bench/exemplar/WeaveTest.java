package org.shellfill.bench.exemplar;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.Telea;

class WeaveTest {

  @Test
  void theCheckPassesExemplarsAndFailsAMethodThatAverages() {
    Weave weave = new Weave(96);
    assertThat(weave.isContinuedBy(Sobolev.defaults().inpaint(weave.damage()).image())).isTrue();
    assertThat(weave.isContinuedBy(Telea.defaults().inpaint(weave.damage()).image())).isFalse();
  }
}
