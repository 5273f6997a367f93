// Fills with one stencil everywhere (HHS 2018, eq. 24 and 30).
//
// Averages are taken as one value plus weighted differences from it. Rounded weights do not sum
// to one, and would otherwise scale the image a little in every row.

#define TAP_ARGUMENTS global const int2 *offsets, global const real *weights, int taps

// Averages earlier rows into the given columns. The heaviest tap comes first.
STAGE average(int item, const Ring *ring, int slot, int2 columns, TAP_ARGUMENTS) {
  for (int column = columns.x + 8 * item; column < columns.y; column += 8 * GROUP) {
    real8 anchor = load8(row_at(ring, slot + offsets[0].y), column + offsets[0].x, ring->width);
    real8 change = 0;
    for (int tap = 1; tap < taps; tap++) {
      int2 offset = offsets[tap];
      real8 value = load8(row_at(ring, slot + offset.y), column + offset.x, ring->width);
      change += weights[tap] * (value - anchor);
    }
    store8(anchor + change, row_at(ring, slot), column, columns.y, ring->width);
  }
}

KERNEL fill_direct(RING_ARGUMENTS, TAP_ARGUMENTS, int first_row, int rows, int reach, int wedges) {
  Ring ring = RING;
  for (int k = 0; k < rows; k++) {
    int slot = (first_row + k) % ring.height;
    average(ITEM, &ring, slot, span(width, k * reach, wedges), offsets, weights, taps);
    barrier(CLK_GLOBAL_MEM_FENCE);
  }
}

// A one-way average round a row, cut into pieces of which the last may be shorter. Positions
// count in the direction of travel. A state is the last `order` outputs, the latest first.
typedef struct {
  int step;
  int order;
  int width;
  int piece_length;
  int pieces;
  // The gain, the feedback, and three matrices: a piece's transfer, the last's, and the closure.
  global const real *numbers;
} Sweep;

int column_at(const Sweep *sweep, int position) {
  return sweep->step > 0 ? position : sweep->width - 1 - position;
}

global const real *matrix(const Sweep *sweep, int index) {
  return sweep->numbers + 1 + sweep->order + index * sweep->order * sweep->order;
}

// Sweeps a piece, from the state `start`, or from zero if that is null.
STAGE sweep_piece(int piece, const Sweep *sweep, global const real *start,
                  global const real *input, global real *output) {
  int from = piece * sweep->piece_length;
  int to = min(from + sweep->piece_length, sweep->width);
  real latest = start && from < to ? start[0] : 0;
  for (int position = from; position < to; position++) {
    int column = column_at(sweep, position);
    real change = sweep->numbers[0] * (input[column] - latest);
    for (int back = 2; back <= sweep->order; back++) {
      int before_piece = from - (position - back);
      real earlier = before_piece <= 0 ? output[column - back * sweep->step]
                     : start           ? start[before_piece - 1]
                                       : 0;
      change += sweep->numbers[back] * (earlier - latest);
    }
    latest += change;
    output[column] = latest;
  }
}

void multiply(global const real *rows, global const real *state, global real *product, int order) {
  for (int i = 0; i < order; i++) {
    real sum = 0;
    for (int j = 0; j < order; j++) {
      sum += rows[i * order + j] * state[j];
    }
    product[i] = sum;
  }
}

// From the state before the first piece, finds the state after each.
void carry(const Sweep *sweep, global const real *from_zero, global real *states) {
  for (int piece = 0; piece < sweep->pieces; piece++) {
    global real *after = states + (piece + 1) * sweep->order;
    multiply(matrix(sweep, piece == sweep->pieces - 1), after - sweep->order, after, sweep->order);
    int from = piece * sweep->piece_length;
    int to = min(from + sweep->piece_length, sweep->width);
    for (int back = 0; back < min(sweep->order, to - from); back++) {
      after[back] += from_zero[column_at(sweep, to - 1 - back)];
    }
  }
}

// Finds the state in which each piece of the periodic solution starts.
STAGE join_pieces(int item, const Sweep *sweep, global const real *from_zero,
                  global real *states) {
  if (item > 0) {
    return;
  }
  for (int i = 0; i < sweep->order; i++) {
    states[i] = 0;
  }
  carry(sweep, from_zero, states);
  multiply(matrix(sweep, 2), states + sweep->pieces * sweep->order, states, sweep->order);
  carry(sweep, from_zero, states);
}

// One work group, since every pixel of a row depends on every other. Each of `shapes` holds a
// sweep's step, its order, and where its numbers start.
KERNEL fill_semi_implicit(RING_ARGUMENTS, TAP_ARGUMENTS, global const int *shapes,
                          global const real *numbers, int sweeps, int piece_length,
                          global real *from_zero, global real *states, int first_row, int rows) {
  Ring ring = RING;
  int pieces = (width + piece_length - 1) / piece_length;
  for (int pass = 0; pass < rows * sweeps; pass++) {
    int slot = (first_row + pass / sweeps) % ring.height;
    global real *row = row_at(&ring, slot);
    int3 shape = vload3(pass % sweeps, shapes);
    Sweep sweep = {shape.x, shape.y, width, piece_length, pieces, numbers + shape.z};

    int2 not_yet_averaged = (int2)(0, pass % sweeps == 0 ? width : 0);
    average(ITEM, &ring, slot, not_yet_averaged, offsets, weights, taps);
    barrier(CLK_GLOBAL_MEM_FENCE);
    sweep_piece(ITEM, &sweep, 0, row, from_zero);
    barrier(CLK_GLOBAL_MEM_FENCE);
    join_pieces(ITEM, &sweep, from_zero, states);
    barrier(CLK_GLOBAL_MEM_FENCE);
    sweep_piece(ITEM, &sweep, states + ITEM * sweep.order, row, row);
    barrier(CLK_GLOBAL_MEM_FENCE);
  }
}
