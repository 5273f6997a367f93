// Guidefill's steps, one thread for each boundary pixel (HMS, section 3.5). The order of a list
// depends on timing, but no value depends on that order.

void enlist(const Canvas *canvas, int list, int slot) {
  canvas->lists[list + atomic_inc(canvas->counters + LISTED)] = slot;
}

bool touches_readable(const Canvas *canvas, int slot) {
  bool touches = false;
  for (int dy = -1; dy <= 1; dy++) {
    global const int *row = canvas->states + neighbour(canvas, slot, 0, dy);
    touches |= row[-1] == READABLE || row[0] == READABLE || row[1] == READABLE;
  }
  return touches;
}

// Lists the boundary with one thread for each pixel of a rectangle, given from the box's corner.
KERNEL scan(CANVAS_PARAMETERS, int rows, int list, int left, int top, int width, int height) {
  Canvas canvas = CANVAS;
  int x = left + THREAD % width;
  int y = top + THREAD / width;
  if (y < top + height && x >= 0 && x < stride && y >= 0 && y < rows) {
    int slot = slotAt[y * stride + x];
    bool unfilled = states[slot] == INTERIOR || states[slot] == ON_BOUNDARY;
    if (unfilled && touches_readable(&canvas, slot)) {
      states[slot] = ON_BOUNDARY;
      enlist(&canvas, list, slot);
    }
  }
}

// Puts a pixel in the shell if it is ready (HHS 2018, eq. 8), and says whether it did.
bool admit(const Canvas *canvas, const Ball *ball, int slot, int leastState, real threshold) {
  if (is_guided(ball, slot) && confidence(canvas, ball, slot, leastState) <= threshold) {
    return false;
  }
  canvas->states[slot] = IN_SHELL;
  atomic_inc(canvas->counters + READY);
  return true;
}

KERNEL choose(CANVAS_PARAMETERS, BALL_PARAMETERS, real threshold, int list, int count) {
  Canvas canvas = CANVAS;
  Ball ball = BALL;
  if (THREAD < count) {
    admit(&canvas, &ball, lists[list + THREAD], READABLE, threshold);
  }
}

// The first round tests all that wait, and a later one those near a pixel that has just joined.
STAGE couple_round(const Canvas *canvas, const Ball *ball, global int *wokenIn, real threshold,
                   int reach, int list, int count, int round) {
  for (int entry = THREAD; entry < count && !is_over(canvas, round); entry += THREADS) {
    int slot = canvas->lists[list + entry];
    bool due = canvas->states[slot] == ON_BOUNDARY && (round == 1 || wokenIn[slot] >= round - 1);
    if (due && admit(canvas, ball, slot, IN_SHELL, threshold)) {
      mark_busy(canvas, round);
      for (int dy = -reach; dy <= reach; dy++) {
        for (int dx = -reach; dx <= reach; dx++) {
          wokenIn[neighbour(canvas, slot, dx, dy)] = round;
        }
      }
    }
  }
}

// HHS 2018, Algorithm 2. Confidence only rises, so every order of tests ends in the same shell.
KERNEL couple(CANVAS_PARAMETERS, BALL_PARAMETERS, global int *wokenIn, real threshold, int reach,
              ROUND_PARAMETERS) {
  Canvas canvas = CANVAS;
  Ball ball = BALL;
  EACH_ROUND(couple_round(&canvas, &ball, wokenIn, threshold, reach, list, count, round))
}

// HHS 2018, eq. 1. Where none was found ready, as in onion order, the whole boundary is the shell.
KERNEL average(CANVAS_PARAMETERS, BALL_PARAMETERS, int list, int count) {
  Canvas canvas = CANVAS;
  Ball ball = BALL;
  if (THREAD >= count || (counters[READY] > 0 && states[lists[list + THREAD]] != IN_SHELL)) {
    return;
  }
  int slot = lists[list + THREAD];
  states[slot] = IN_SHELL;
  global real *mean = samples_of(&canvas, slot);
  Footprint footprint = usable_footprint(&canvas, &ball, slot, READABLE);
  real total = 0;
  for (int point = footprint.from; point < footprint.to; point++) {
    Cell cell;
    real weight = available_weight(&footprint, point, &cell);
    if (weight > 0) {
      total += weight;
      for (int channel = 0; channel < channels; channel++) {
        real ghost = 0;
        for (int corner = 0; corner < 4; corner++) {
          ghost += cell.shares[corner] * samples_of(&canvas, cell.slots[corner])[channel];
        }
        mean[channel] += weight * ghost;
      }
    }
  }
  for (int channel = 0; channel < channels; channel++) {
    mean[channel] /= total;
  }
}

// Makes the shell readable. With tracking, it also lists the next boundary: the pixels that wait,
// and the shell's new neighbours, each claimed by one thread so that there are no duplicates.
KERNEL advance(CANVAS_PARAMETERS, int tracking, int list, int count, int nextList) {
  Canvas canvas = CANVAS;
  if (THREAD >= count) {
    return;
  }
  int slot = lists[list + THREAD];
  if (!is_in_shell(&canvas, slot)) {
    if (tracking) {
      enlist(&canvas, nextList, slot);
    }
    return;
  }
  states[slot] = READABLE;
  for (int dy = -1; tracking && dy <= 1; dy++) {
    for (int dx = -1; dx <= 1; dx++) {
      int near = neighbour(&canvas, slot, dx, dy);
      if (states[near] == INTERIOR &&
          atomic_cmpxchg(states + near, INTERIOR, ON_BOUNDARY) == INTERIOR) {
        enlist(&canvas, nextList, near);
      }
    }
  }
}
