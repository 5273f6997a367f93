// A direct solve of one row by a block scan: the twin of HostScan, on the tables of a ScanTree.
// The items of a launch are independent, so no kernel needs a barrier.

#define TASK ((int)get_global_id(0))

// One recurrence on one row. A node has two states, so that none is overwritten while it is read:
// the one that it reaches from zero, in `ends`, and the one in which it truly starts.
#define SCAN                                                                                   \
  global real *row, int width, int block, int fan, int order, int direction, global real *ends, \
      global real *starts
#define COLUMN(position) (direction > 0 ? (position) : width - 1 - (position))

// Level `height`, of `count` nodes from node `first`. Their parents come straight after them.
#define LEVEL global const real *transfers, int height, int first, int count
#define TRANSFER(node) (transfers + (2 * height + ((node) == count - 1)) * order * order)

real times_row(global const real *matrix, int i, global const real *vector, int order) {
  real sum = 0;
  for (int j = 0; j < order; j++) {
    sum += matrix[i * order + j] * vector[j];
  }
  return sum;
}

KERNEL scale_row(global real *row, int width, real scale) {
  if (TASK < width) {
    row[TASK] *= scale;
  }
}

KERNEL sweep_from_zero(SCAN, real gain, global const real *feedback) {
  int length = min(block, width - TASK * block);
  if (length <= 0) {
    return;
  }
  global real *u = row + COLUMN(TASK * block);
  real nearest = feedback[0];
  real latest = 0;
  for (int p = 0; p < length; p++) {
    real sum = gain * u[p * direction];
    for (int k = min(p, order) - 1; k > 0; k--) {
      sum += feedback[k] * u[(p - 1 - k) * direction];
    }
    latest = sum + nearest * latest;
    u[p * direction] = latest;
  }
  for (int k = 0; k < order; k++) {
    ends[TASK * order + k] = k < length ? u[(length - 1 - k) * direction] : 0;
  }
}

// Carries a state across a parent's children from the start of the first, which the caller has set.
// It leaves each child's start, and the state after the last in `end` if that is wanted.
void carry(int fan, int order, global real *ends, global real *starts, LEVEL, global real *end) {
  int last = min((TASK + 1) * fan, count) - 1;
  for (int child = TASK * fan; child < last + (end != 0); child++) {
    int at = (first + child) * order;
    global real *after = child < last ? starts + at + order : end;
    for (int i = 0; i < order; i++) {
      after[i] = ends[at + i] + times_row(TRANSFER(child), i, starts + at, order);
    }
  }
}

KERNEL gather(SCAN, LEVEL) {
  if (TASK * fan < count) {
    for (int i = 0; i < order; i++) {
      starts[(first + TASK * fan) * order + i] = 0;
    }
    global real *parent = ends + (first + count + TASK) * order;
    carry(fan, order, ends, starts, transfers, height, first, count, parent);
  }
}

KERNEL turn_round(SCAN, global const real *closure, int root) {
  if (TASK < order) {
    starts[root * order + TASK] = times_row(closure, TASK, ends + root * order, order);
  }
}

KERNEL scatter(SCAN, LEVEL) {
  if (TASK * fan < count) {
    for (int i = 0; i < order; i++) {
      starts[(first + TASK * fan) * order + i] = starts[(first + count + TASK) * order + i];
    }
    carry(fan, order, ends, starts, transfers, height, first, count, 0);
  }
}

// A group to a block, so that neighbouring items touch neighbouring pixels.
KERNEL correct(SCAN, global const real *responses) {
  int start = GROUP_INDEX * block;
  for (int p = ITEM; p < min(block, width - start); p += GROUP) {
    real sum = 0;
    for (int k = 0; k < order; k++) {
      sum += starts[GROUP_INDEX * order + k] * responses[k * block + p];
    }
    row[COLUMN(start + p)] += sum;
  }
}

KERNEL keep_head(global const real *row, global real *head, int rank) {
  if (TASK < rank) {
    head[TASK] = row[TASK];
  }
}

KERNEL add_corner(global real *row, int width, global const real *head, int rank, global const real *corner) {
  if (TASK < width) {
    real sum = 0;
    for (int j = 0; j < rank; j++) {
      sum += head[j] * corner[(size_t)j * width + TASK];
    }
    row[TASK] += sum;
  }
}
