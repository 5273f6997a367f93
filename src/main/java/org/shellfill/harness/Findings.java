package org.shellfill.harness;

import java.util.List;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;

/** All that an experiment makes of its measurements. */
public record Findings(List<Table> tables, List<Figure> figures, List<Claim> claims) {
  public Findings {
    tables = List.copyOf(tables);
    figures = List.copyOf(figures);
    claims = List.copyOf(claims);
  }
}
