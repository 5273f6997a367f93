package org.shellfill.inpaint.shell;

import org.shellfill.inpaint.Execution;
import org.shellfill.stencil.Scheme;

/** Guidefill on the {@link ShellEngine}. */
record CpuGuidefill() implements GuidefillBackend {

  @Override
  public Report fill(Canvas canvas, Guide guide, GuidefillSettings settings, Execution execution) {
    Weighers weighers = new Weighers(canvas, settings.weighting(), canvas.parallel());
    GuidefillOrder order = new GuidefillOrder(canvas, guide, settings, weighers);
    ShellFiller filler =
        settings.scheme() == Scheme.DIRECT
            ? new DirectFiller(canvas, weighers)
            : new SemiImplicitFiller(canvas, weighers, settings.solver());
    new ShellEngine(canvas, order, guide, filler)
        .run(settings.ordering().maxShells(), execution.progress());
    return new Report(
        order.counts(), filler instanceof SemiImplicitFiller solved ? solved.unconverged() : 0);
  }
}
