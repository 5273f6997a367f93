package org.shellfill.harness;

/** The measurements of an experiment's sweeps. */
public interface Measurements {
  /** The measurement at one of the sweep's points. */
  <P, M> M of(Sweep<P, M> sweep, P point);

  /** Measures each point when asked, on the calling thread and without a cache. */
  static Measurements onDemand() {
    return new Measurements() {
      @Override
      public <P, M> M of(Sweep<P, M> sweep, P point) {
        return sweep.measure().apply(point, Progress.NONE);
      }
    };
  }
}
