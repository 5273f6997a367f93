// The last few rows of a periodic strip, and how a band of new rows is shared among work groups.

// Row j lies in slot j mod height.
typedef struct {
  global real *values;
  int width;
  int height;
} Ring;

#define RING_ARGUMENTS global real *ring_values, int width, int ring_height
#define RING {ring_values, width, ring_height}

int wrap(int index, int period) {
  if (index >= 0 && index < period) {
    return index;
  }
  int remainder = index % period;
  return remainder < 0 ? remainder + period : remainder;
}

// The row in a slot, which may be given up to one lap low.
global real *row_at(const Ring *ring, int slot) {
  return ring->values + (size_t)(slot < 0 ? slot + ring->height : slot) * ring->width;
}

real8 load8(global const real *row, int column, int width) {
  if (column >= 0 && column + 8 <= width) {
    return vload8(0, row + column);
  }
  real lanes[8];
  for (int lane = 0; lane < 8; lane++) {
    lanes[lane] = row[wrap(column + lane, width)];
  }
  return vload8(0, lanes);
}

// Stores the lanes that fall before the column `end`.
void store8(real8 values, global real *row, int column, int end, int width) {
  if (column >= 0 && column + 8 <= min(end, width)) {
    vstore8(values, 0, row + column);
    return;
  }
  real lanes[8];
  vstore8(values, 0, lanes);
  for (int lane = 0; lane < min(8, end - column); lane++) {
    row[wrap(column + lane, width)] = lanes[lane];
  }
}

// The columns [x, y) that this work group fills in a row. A first launch fills trapezoids, which
// narrow by `inset` on each side and so need nothing from their neighbours. A second fills the
// wedges left between them.
int2 span(int width, int inset, int wedges) {
  long tiles = get_num_groups(0);
  int left = GROUP_INDEX * (long)width / tiles;
  int right = (GROUP_INDEX + 1) * (long)width / tiles;
  return wedges ? (int2)(left - inset, left + inset) : (int2)(left + inset, right - inset);
}

// Copies the rows wanted[first], wanted[first + 1], ... out of the ring, one a work group.
KERNEL keep_rows(RING_ARGUMENTS, global const int *wanted, global real *kept, int first) {
  Ring ring = RING;
  int index = first + GROUP_INDEX;
  global const real *row = row_at(&ring, wanted[index] % ring.height);
  for (int column = ITEM; column < width; column += GROUP) {
    kept[(size_t)index * width + column] = row[column];
  }
}
