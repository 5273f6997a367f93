// Guidefill along the smooth field of HHS 2018, eq. 88.
//
// The field's slope dx/dy is the fraction 4·column·row / (width² + 2·row²). Each ghost pixel comes
// with the range of slopes at which it is available, so that is decided in integers, and alike
// in both precisions.

// Three numbers a ghost pixel (along, across, weight), and its range in units of 2^-62.
#define GHOST_ARGUMENTS global const real *ghosts, global const long2 *ranges, int count, int radius
#define GHOSTS ghosts, ranges, count, radius

// The weighted sum over earlier rows, and the total weight. A direct method passes null for
// `couplings`; otherwise the weight on the pixel dx columns away in the same row is added to
// couplings[dx·width].
void gather(const Ring *ring, int row, int slot, int column, GHOST_ARGUMENTS,
            global real *couplings, real *sum, real *total) {
  long width = ring->width;
  long numerator = (long)column * row;
  long denominator = width * width + 2L * row * row;
  real slope = 4 * (real)numerator / (real)denominator;
  real sine = 1 / sqrt(1 + slope * slope);
  real cosine = slope * sine;
  real reach = radius;
  real highest_row = couplings ? 0 : -1;
  *sum = 0;
  *total = 0;
  for (int index = 0; index < count; index++) {
    if (numerator <= mul_hi(ranges[index].x, denominator) ||
        numerator > mul_hi(ranges[index].y, denominator)) {
      continue;
    }
    real along = ghosts[3 * index];
    real across = ghosts[3 * index + 1];
    real weight = ghosts[3 * index + 2];
    real dx = min(max(along * cosine - across * sine, -reach), reach);
    real dy = min(max(along * sine + across * cosine, -reach), highest_row);
    int left = (int)dx - ((int)dx > dx);
    int bottom = (int)dy - ((int)dy > dy);
    real rightward = dx - left;
    real upward = dy - bottom;
    int right = left + (rightward > 0);
    for (int level = bottom; level <= bottom + (upward > 0); level++) {
      real share = weight * (level == bottom ? 1 - upward : upward);
      if (level < 0) {
        global const real *source = row_at(ring, slot + level);
        real on_left = source[wrap(column + left, width)];
        real on_right = source[wrap(column + right, width)];
        *sum += share * (on_left + rightward * (on_right - on_left));
        *total += share;
      } else {
        couplings[left * width] += share * (1 - rightward);
        couplings[right * width] += share * rightward;
      }
    }
  }
}

STAGE average_along_field(int item, const Ring *ring, int row, int2 columns, GHOST_ARGUMENTS) {
  int slot = row % ring->height;
  for (int unwrapped = columns.x + item; unwrapped < columns.y; unwrapped += GROUP) {
    int column = wrap(unwrapped, ring->width);
    real sum, total;
    gather(ring, row, slot, column, GHOSTS, 0, &sum, &total);
    row_at(ring, slot)[column] = sum / total;
  }
}

KERNEL fill_field_direct(RING_ARGUMENTS, GHOST_ARGUMENTS, int first_row, int rows, int reach,
                         int wedges) {
  Ring ring = RING;
  for (int k = 0; k < rows; k++) {
    average_along_field(ITEM, &ring, first_row + k, span(width, k * reach, wedges), GHOSTS);
    barrier(CLK_GLOBAL_MEM_FENCE);
  }
}

// A row's linear system (HHS 2018, eq. 16) is 2·radius + 3 arrays as wide as the row: the average
// of earlier rows, their weight, and the couplings from dx = -radius to radius.
STAGE assemble(int item, const Ring *ring, int row, GHOST_ARGUMENTS, global real *system) {
  long width = ring->width;
  int slot = row % ring->height;
  for (int column = item; column < width; column += GROUP) {
    global real *couplings = system + (2 + radius) * width + column;
    for (int dx = -radius; dx <= radius; dx++) {
      couplings[dx * width] = 0;
    }
    real sum, total;
    gather(ring, row, slot, column, GHOSTS, couplings, &sum, &total);
    system[column] = sum / total;
    system[width + column] = total;
    row_at(ring, slot)[column] = sum / total;
  }
}

STAGE jacobi_sweep(int item, global const real *system, int radius, long width,
                   global const real *before, global real *after) {
  for (int column = 8 * item; column < width; column += 8 * GROUP) {
    real8 below = load8(system, column, width);
    real8 total = load8(system + width, column, width);
    real8 change = 0;
    for (int dx = -radius; dx <= radius; dx++) {
      real8 coupling = load8(system + (2 + radius + dx) * width, column, width);
      change += coupling * (load8(before, column + dx, width) - below);
      total += coupling;
    }
    store8(below + change / total, after, column, width, width);
  }
}

// One work group, since the sweeps carry each pixel's value far along the row. Their number is
// even, so that the last lands in the ring.
KERNEL fill_field_semi_implicit(RING_ARGUMENTS, GHOST_ARGUMENTS, int sweeps, global real *system,
                                global real *spare, int first_row, int rows) {
  Ring ring = RING;
  for (int pass = 0; pass < rows * (sweeps + 1); pass++) {
    int row = first_row + pass / (sweeps + 1);
    int sweep = pass % (sweeps + 1);
    global real *values = row_at(&ring, row % ring.height);
    if (sweep == 0) {
      assemble(ITEM, &ring, row, GHOSTS, system);
    } else {
      bool odd = sweep % 2;
      jacobi_sweep(ITEM, system, radius, width, odd ? values : spare, odd ? spare : values);
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
  }
}
