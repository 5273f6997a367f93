// Damped Jacobi on one row (HHS 2018, section 5.1). Needs rows.cl.

// gain·f + Σ weight·u[· + offset]: a sweep or the residual, according to its numbers.
typedef struct {
  global const real *f;
  int width;
  int periodic;
  int reach;
  global const int *offsets;
  global const real *weights;
  int taps;
  real gain;
} Filter;

#define FILTER_ARGUMENTS                                                                \
  global const real *f, int width, int periodic, int reach, global const int *offsets, \
      global const real *weights, int taps, real gain
#define FILTER {f, width, periodic, reach, offsets, weights, taps, gain}

real8 load8_at_side(const Filter *filter, global const real *row, int column) {
  real lanes[8];
  for (int lane = 0; lane < 8; lane++) {
    int wrapped = wrap(column + lane, filter->width);
    lanes[lane] = filter->periodic || wrapped == column + lane ? row[wrapped] : 0;
  }
  return vload8(0, lanes);
}

__attribute__((always_inline)) real8 filter8(const Filter *filter, global const real *u, int column) {
  bool inside = column >= filter->reach && column + 8 + filter->reach <= filter->width;
  real8 sum = filter->gain *
              (inside ? vload8(0, filter->f + column) : load8_at_side(filter, filter->f, column));
  for (int tap = 0; tap < filter->taps; tap++) {
    int source = column + filter->offsets[tap];
    sum += filter->weights[tap] *
           (inside ? vload8(0, u + source) : load8_at_side(filter, u, source));
  }
  return sum;
}

STAGE sweep_columns(Filter filter, global const real *from, global real *to, int2 columns, int item) {
  for (int column = columns.x + 8 * item; column < columns.y; column += 8 * GROUP) {
    real8 values = filter8(&filter, from, column);
    if (column + 8 <= columns.y) {
      vstore8(values, 0, to + column);
    } else {
      store8(values, to, column, columns.y, filter.width);
    }
  }
}

// Sweeps to and fro between two rows. Groups cannot wait for each other, so only a launch of one
// group may make more than one sweep.
KERNEL jacobi(FILTER_ARGUMENTS, global real *even, global real *odd, int first, int sweeps) {
  Filter filter = FILTER;
  int2 columns = span(width, 0, 0);
  for (int sweep = first; sweep < first + sweeps; sweep++) {
    sweep_columns(filter, sweep & 1 ? odd : even, sweep & 1 ? even : odd, columns, ITEM);
    barrier(CLK_GLOBAL_MEM_FENCE);
  }
}

STAGE largest_in_columns(Filter filter, global const real *u, int2 columns, int item, local real *largest) {
  real found = 0;
  for (int column = columns.x + 8 * item; column < columns.y; column += 8 * GROUP) {
    real lanes[8];
    vstore8(fabs(filter8(&filter, u, column)), 0, lanes);
    for (int lane = 0; lane < min(8, columns.y - column); lane++) {
      // A maximum would pass over NaN.
      found = isnan(lanes[lane]) ? INFINITY : max(found, lanes[lane]);
    }
  }
  largest[item] = found;
}

STAGE largest_in_group(local const real *largest, int item, global real *result) {
  if (item == 0) {
    real found = 0;
    for (int other = 0; other < GROUP; other++) {
      found = max(found, largest[other]);
    }
    *result = found;
  }
}

// Each group's largest |f − ℒu|.
KERNEL residual(FILTER_ARGUMENTS, global real *even, global real *odd, global real *maxima, int parity) {
  local real largest[GROUP];
  Filter filter = FILTER;
  largest_in_columns(filter, parity ? odd : even, span(width, 0, 0), ITEM, largest);
  barrier(CLK_LOCAL_MEM_FENCE);
  largest_in_group(largest, ITEM, maxima + GROUP_INDEX);
}
