// The limit u0(foot), and each row's distance from it (HHS 2018, eq. 37, 38, 85 and 86).
//
// A phase is a fraction of a turn in units of 2^-64, so that doubling it is exact and wraps by
// itself. In each row the foot is linear in x: origin + x - lag·x, with (origin, lag) from the
// host. So with column = coarse + fine, each cosine of the Weierstrass sum follows by angle
// addition from two tables of about sqrt(width) entries.

#define LANES ((ulong8)(0, 1, 2, 3, 4, 5, 6, 7))
#define QUARTER_TURN (1L << 62)

// A row's table has, for each term, `entries` cosines and then as many sines. The first
// 2^fine_bits are of the fine columns, and the rest of the coarse ones, times the amplitude.
#define TABLE_ARGUMENTS                                                                            \
  global const ulong2 *feet, global real *tables, int level, int terms, int fine_bits, int entries

// How far the foot moves over this many columns.
ulong travel(int columns, ulong lag, int level) {
  ulong x = (ulong)columns << (64 - level);
  return x - mul_hi(x, lag);
}

ulong8 phases(ulong origin, int column, int stride, ulong lag, int level) {
  return origin + travel(column, lag, level) + LANES * travel(stride, lag, level);
}

// One work group a row.
KERNEL tabulate(TABLE_ARGUMENTS, global const real *amplitudes, int first_row) {
  ulong2 foot = feet[first_row - 1 + GROUP_INDEX];
  global real *table = tables + (size_t)GROUP_INDEX * terms * 2 * entries;
  int fine = 1 << fine_bits;
  for (int index = 8 * ITEM; index < terms * entries; index += 8 * GROUP) {
    int term = index / entries;
    int entry = index % entries;
    ulong8 phase = entry < fine ? phases(0, entry, 1, foot.y, level)
                                : phases(foot.x, (entry - fine) * fine, fine, foot.y, level);
    real8 half_turns = convert_real8(as_long8(phase << term)) * (real)0x1p-63f;
    real amplitude = entry < fine ? 1 : amplitudes[term];
    vstore8(amplitude * cospi(half_turns), 0, table + 2 * term * entries + entry);
    vstore8(amplitude * sinpi(half_turns), 0, table + (2 * term + 1) * entries + entry);
  }
}

real8 weierstrass(global const real *table, int column, int terms, int fine_bits, int entries) {
  int fine = column & ((1 << fine_bits) - 1);
  int coarse = (1 << fine_bits) + (column >> fine_bits);
  real8 cosines = 0;
  real8 sines = 0;
  for (int term = terms - 1; term >= 0; term--) {
    global const real *at = table + 2 * term * entries;
    cosines += at[coarse] * vload8(0, at + fine);
    sines += at[entries + coarse] * vload8(0, at + entries + fine);
  }
  return cosines - sines;
}

// H of HHS 2018, Appendix G. A foot within `snap` of a corner lies on it.
real8 smoothed_step(ulong8 phase, real s_prime, real steepness, long snap) {
  long8 beyond_corner = QUARTER_TURN - as_long8(min(phase, -phase));
  long8 inside = beyond_corner < -snap;
  if (all(inside) || s_prime == 0) {
    return convert_real8(-inside);
  }
  real8 distance = convert_real8(beyond_corner & (beyond_corner > snap)) * (real)0x1p-64f;
  // Not pow, which PoCL 3.1 gets wrong for some vectors of doubles.
  return 1 - exp(s_prime * log(tanh(steepness * distance)));
}

// Kahan's summation.
void accumulate(real8 value, real8 *sum, real8 *excess) {
  real8 corrected = value - *excess;
  real8 next = *sum + corrected;
  *excess = (next - *sum) - corrected;
  *sum = next;
}

real add_lanes(real8 v) {
  return ((v.s0 + v.s1) + (v.s2 + v.s3)) + ((v.s4 + v.s5) + (v.s6 + v.s7));
}

real largest_lane(real8 v) {
  return fmax(fmax(fmax(v.s0, v.s1), fmax(v.s2, v.s3)), fmax(fmax(v.s4, v.s5), fmax(v.s6, v.s7)));
}

// One work group a row, which writes the row's sum of |e|, sum of e² and largest |e|. The last
// passes over NaN, but the sums do not. `tails` holds each row's terms beyond the tables.
KERNEL measure(RING_ARGUMENTS, TABLE_ARGUMENTS, global const real *tails, real step_height,
               real s_prime, real steepness, long snap, global real *row_norms, int first_row) {
  local real norms[3][GROUP];
  Ring ring = RING;
  int row = first_row + GROUP_INDEX;
  ulong2 foot = feet[row - 1];
  global const real *table = tables + (size_t)GROUP_INDEX * terms * 2 * entries;
  global const real *values = row_at(&ring, row % ring.height);
  real8 in_row = convert_real8(-(LANES < (ulong)width));

  real8 absolute = 0, absolute_excess = 0, squared = 0, squared_excess = 0, largest = 0;
  for (int column = 8 * ITEM; column < width; column += 8 * GROUP) {
    ulong8 phase = phases(foot.x, column, 1, foot.y, level);
    real8 limit = tails[row - 1] + weierstrass(table, column, terms, fine_bits, entries) +
                  step_height * smoothed_step(phase, s_prime, steepness, snap);
    real8 error = in_row * fabs(load8(values, column, width) - limit);
    accumulate(error, &absolute, &absolute_excess);
    accumulate(error * error, &squared, &squared_excess);
    largest = fmax(largest, error);
  }
  norms[0][ITEM] = add_lanes(absolute);
  norms[1][ITEM] = add_lanes(squared);
  norms[2][ITEM] = largest_lane(largest);

  for (int stride = GROUP / 2; stride > 0; stride /= 2) {
    barrier(CLK_LOCAL_MEM_FENCE);
    if (ITEM < stride) {
      norms[0][ITEM] += norms[0][ITEM + stride];
      norms[1][ITEM] += norms[1][ITEM + stride];
      norms[2][ITEM] = fmax(norms[2][ITEM], norms[2][ITEM + stride]);
    }
  }
  if (ITEM == 0) {
    for (int norm = 0; norm < 3; norm++) {
      row_norms[3 * (row - 1) + norm] = norms[norm][0];
    }
  }
}
