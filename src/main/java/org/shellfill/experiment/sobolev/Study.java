package org.shellfill.experiment.sobolev;

import java.util.List;
import org.shellfill.experiment.sobolev.Fills.Fill;
import org.shellfill.harness.Findings;

/** One part of the experiment. */
interface Study {

  List<Fill> needs();

  Findings findings(Fills fills);
}
