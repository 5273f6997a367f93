package org.shellfill.cli;

import org.shellfill.inpaint.exemplar.ExemplarSearch;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.opencl.OpenClBackend;

/** Where the methods that have a choice do their work. */
record InpaintBackend(GuidefillBackend shells, ExemplarSearch.Backend search) {

  static InpaintBackend cpu() {
    return new InpaintBackend(GuidefillBackend.cpu(), ExemplarSearch.cpu());
  }

  static InpaintBackend on(OpenClBackend device) {
    return new InpaintBackend(device, device);
  }
}
