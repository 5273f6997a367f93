// A shell's linear system (HHS 2018, eq. 18 and 30) and Jacobi's iteration on it. An equation
// belongs to an entry of the boundary's list, and its terms name slots.

typedef struct {
  global int2 *spans;        // each equation's first term, and how many it has
  global real *knownWeights; // its share of weight on earlier shells
  global real *knownParts;   // and what they add up to, in each channel
  global real *spare;        // a second set of samples, which odd sweeps write
  global int *sources;
  global real *weights;
} System;

#define SYSTEM_PARAMETERS                                                                      \
  global int2 *spans, global real *knownWeights, global real *knownParts, global real *spare, \
      global int *sources, global real *weights
#define SYSTEM {spans, knownWeights, knownParts, spare, sources, weights}

// Gives each equation room for every pixel of the shell within its reach.
KERNEL reserve(CANVAS_PARAMETERS, global int2 *spans, int reach, int list, int count) {
  Canvas canvas = CANVAS;
  if (THREAD < count && is_in_shell(&canvas, lists[list + THREAD])) {
    int terms = 0;
    for (int dy = -reach; dy <= reach; dy++) {
      for (int dx = -reach; dx <= reach; dx++) {
        terms += is_in_shell(&canvas, neighbour(&canvas, lists[list + THREAD], dx, dy));
      }
    }
    int first = atomic_add(counters + TERMS, terms);
    if (first > INT_MAX - terms) {
      counters[TOO_MANY_TERMS] = 1;
    }
    spans[THREAD] = (int2)(first, 0);
  }
}

void add_term(const Canvas *canvas, const System *system, int entry, int source, real weight) {
  if (canvas->states[source] == READABLE) {
    system->knownWeights[entry] += weight;
    for (int channel = 0; channel < canvas->channels; channel++) {
      system->knownParts[entry * canvas->channels + channel] +=
          weight * samples_of(canvas, source)[channel];
    }
    return;
  }
  int2 span = system->spans[entry];
  int term = span.x;
  while (term < span.x + span.y && system->sources[term] != source) {
    term++;
  }
  if (term == span.x + span.y) {
    system->spans[entry] = (int2)(span.x, span.y + 1);
    system->sources[term] = source;
    system->weights[term] = 0;
  }
  system->weights[term] += weight;
}

real total_weight(Footprint *footprint) {
  real total = 0;
  for (int point = footprint->from; point < footprint->to; point++) {
    Cell cell;
    total += available_weight(footprint, point, &cell);
  }
  return total;
}

KERNEL assemble(CANVAS_PARAMETERS, SYSTEM_PARAMETERS, BALL_PARAMETERS, int list, int count) {
  Canvas canvas = CANVAS;
  System system = SYSTEM;
  Ball ball = BALL;
  if (THREAD >= count || !is_in_shell(&canvas, lists[list + THREAD])) {
    return;
  }
  int slot = lists[list + THREAD];
  knownWeights[THREAD] = 0;
  for (int channel = 0; channel < channels; channel++) {
    knownParts[THREAD * channels + channel] = 0;
    spare[slot * channels + channel] = samples_of(&canvas, slot)[channel];
  }
  Footprint footprint = usable_footprint(&canvas, &ball, slot, IN_SHELL);
  real total = total_weight(&footprint);
  for (int point = footprint.from; point < footprint.to; point++) {
    Cell cell;
    real weight = available_weight(&footprint, point, &cell) / total;
    for (int corner = 0; weight > 0 && corner < 4; corner++) {
      if (cell.shares[corner] > 0) {
        add_term(&canvas, &system, THREAD, cell.slots[corner], weight * cell.shares[corner]);
      }
    }
  }
}

bool is_tied(const Canvas *canvas, const System *system, int entry, real leastAnchor) {
  bool tied = system->knownWeights[entry] > leastAnchor;
  int2 span = system->spans[entry];
  for (int term = span.x; term < span.x + span.y && !tied; term++) {
    tied = system->weights[term] > leastAnchor && canvas->states[system->sources[term]] == ANCHORED;
  }
  return tied;
}

STAGE anchor_round(const Canvas *canvas, const System *system, real leastAnchor, int list,
                   int count, int round) {
  for (int entry = THREAD; entry < count && !is_over(canvas, round); entry += THREADS) {
    int slot = canvas->lists[list + entry];
    if (canvas->states[slot] == IN_SHELL && is_tied(canvas, system, entry, leastAnchor)) {
      canvas->states[slot] = ANCHORED;
      mark_busy(canvas, round);
    }
  }
}

// Finds the pixels that a chain of weights ties to an earlier shell. Only they are swept.
KERNEL anchor(CANVAS_PARAMETERS, SYSTEM_PARAMETERS, real leastAnchor, ROUND_PARAMETERS) {
  Canvas canvas = CANVAS;
  System system = SYSTEM;
  EACH_ROUND(anchor_round(&canvas, &system, leastAnchor, list, count, round))
}

// Summed as differences, so that the weights' rounding cannot build up over many sweeps.
real change_of(const System *system, int entry, global const real *old, int slot, int channel,
               int channels) {
  real value = old[slot * channels + channel];
  real change =
      system->knownParts[entry * channels + channel] - system->knownWeights[entry] * value;
  int2 span = system->spans[entry];
  for (int term = span.x; term < span.x + span.y; term++) {
    change += system->weights[term] * (old[system->sources[term] * channels + channel] - value);
  }
  return change;
}

STAGE sweep_round(const Canvas *canvas, const System *system, real tolerance, real rounding,
                  int list, int count, int round) {
  global const real *old = round % 2 == 1 ? canvas->values : system->spare;
  global real *next = round % 2 == 1 ? system->spare : canvas->values;
  int channels = canvas->channels;
  for (int entry = THREAD; entry < count && !is_over(canvas, round); entry += THREADS) {
    int slot = canvas->lists[list + entry];
    for (int channel = 0; channel < channels && canvas->states[slot] == ANCHORED; channel++) {
      real change = change_of(system, entry, old, slot, channel, channels);
      real value = old[slot * channels + channel] + change;
      next[slot * channels + channel] = value;
      if (fabs(change) > tolerance + rounding * fabs(value)) {
        mark_busy(canvas, round);
      }
    }
  }
}

// Jacobi's iteration at ω* (HHS 2018, eq. 21).
KERNEL sweep(CANVAS_PARAMETERS, SYSTEM_PARAMETERS, real tolerance, real rounding,
             ROUND_PARAMETERS) {
  Canvas canvas = CANVAS;
  System system = SYSTEM;
  EACH_ROUND(sweep_round(&canvas, &system, tolerance, rounding, list, count, round))
}

KERNEL keep_spare(CANVAS_PARAMETERS, global const real *spare, int list, int count) {
  if (THREAD < count && states[lists[list + THREAD]] == ANCHORED) {
    int first = lists[list + THREAD] * channels;
    for (int sample = first; sample < first + channels; sample++) {
      values[sample] = spare[sample];
    }
  }
}
