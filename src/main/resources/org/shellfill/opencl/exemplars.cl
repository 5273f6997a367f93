// The exact exemplar search (SB 2022, eqs. 2 and 3). Sums in single precision drop hopeless
// candidates, a tile at a time; the few that are left are measured in whole numbers.

// A tile is this many pixels of a row. It and the next three layouts are also in SearchBatch.
#define TILE 32

typedef struct {
  int left;
  int top;
  int right;
  int bottom;
  int first_term;
  int content_terms;
  int terms;
  int all_ties;
  // The greatest energy of interest.
  uint bound_low;
  uint bound_high;
  // A rounded sum is at most this multiple of the true one.
  float slack;
  // A float's bits, which order as it does. All work items lower it, and drop sums above it.
  volatile int limit;
} Target;

typedef struct {
  int index;
  int first_offset;
  int expected;
  int weight;
} Term;

// The best candidates of one tile: bit i of lanes stands for pixel + i.
typedef struct {
  int target;
  int pixel;
  uint lanes;
  uint energy_low;
  uint energy_high;
} Find;

typedef struct {
  global const float *levels;
  global const uint *candidates;
  global const int *first_taps;
  global const int *offsets;
  global const int *coefficients;
  int width;
  int squared;
} Exemplars;

// A number for each pixel of a tile.
typedef struct {
  float16 low;
  float16 high;
} Lanes;

#define INLINE static inline __attribute__((always_inline))

// Asking whether a tile is hopeless costs about as much as a term.
#define TERMS_BETWEEN_CHECKS 4

INLINE Lanes load_tile(global const float *from) {
  return (Lanes){vload16(0, from), vload16(1, from)};
}

INLINE Lanes add_term(Lanes sums, Lanes responses, Term term, int squared) {
  float16 low = responses.low - (float)term.expected;
  float16 high = responses.high - (float)term.expected;
  sums.low += (float)term.weight * (squared ? low * low : fabs(low));
  sums.high += (float)term.weight * (squared ? high * high : fabs(high));
  return sums;
}

// Bit i is set if lane i is at most the limit.
INLINE uint lanes_within(Lanes sums, float limit) {
  int16 bits = (int16)1 << (int16)(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  int16 sixteen = ((sums.low <= limit) & bits) | ((sums.high <= limit) & (bits << 16));
  int8 eight = sixteen.lo | sixteen.hi;
  int4 four = eight.lo | eight.hi;
  return four.x | four.y | four.z | four.w;
}

// Exact, since responses fit in 24 bits.
INLINE Lanes tile_responses(const Exemplars *all, int term, int pixel) {
  Lanes responses = {(float16)0, (float16)0};
  for (int tap = all->first_taps[term]; tap < all->first_taps[term + 1]; tap++) {
    Lanes levels = load_tile(all->levels + pixel + all->offsets[tap]);
    responses.low += (float)all->coefficients[tap] * levels.low;
    responses.high += (float)all->coefficients[tap] * levels.high;
  }
  return responses;
}

// Those of the given lanes whose energy may be of interest.
INLINE uint sift(const Exemplars *all, global const Target *target, global const Term *terms,
                 int pixel, uint lanes) {
  float limit = as_float(target->limit);
  Lanes sums = {(float16)0, (float16)0};
  for (int next = 0; next < target->terms && lanes != 0;) {
    int end = min(next + TERMS_BETWEEN_CHECKS, target->terms);
    for (; next < min(end, target->content_terms); next++) {
      Lanes levels = load_tile(all->levels + pixel + terms[next].first_offset);
      sums = add_term(sums, levels, terms[next], all->squared);
    }
    for (; next < end; next++) {
      sums = add_term(sums, tile_responses(all, terms[next].index, pixel), terms[next], all->squared);
    }
    lanes &= lanes_within(sums, limit);
  }
  return lanes;
}

// The exact energy; or, once past the bound, a part of it.
long energy_of(const Exemplars *all, global const Term *terms, int count, int pixel, long bound) {
  long energy = 0;
  for (global const Term *term = terms; term < terms + count && energy <= bound; term++) {
    int error = -term->expected;
    for (int tap = all->first_taps[term->index]; tap < all->first_taps[term->index + 1]; tap++) {
      error += all->coefficients[tap] * (int)all->levels[pixel + all->offsets[tap]];
    }
    energy += term->weight * (all->squared ? (long)error * error : (long)abs(error));
  }
  return energy;
}

// The candidates among at most a tile of pixels.
INLINE uint candidate_lanes(const Exemplars *all, int pixel, int count) {
  global const uint *words = all->candidates + (pixel >> 5);
  return (uint)(upsample(words[1], words[0]) >> (pixel & 31)) & (UINT_MAX >> (TILE - count));
}

INLINE int lowest_lane(uint lanes) {
  return 31 - clz(lanes & -lanes);
}

// Narrows the lanes to those of least energy, to which it lowers the bound. None may be left.
uint best_lanes(const Exemplars *all, global const Target *target, global const Term *terms,
                int pixel, uint lanes, long *bound) {
  uint best = 0;
  for (; lanes != 0; lanes &= lanes - 1) {
    int lane = lowest_lane(lanes);
    long energy = energy_of(all, terms, target->terms, pixel + lane, *bound);
    if (energy <= *bound) {
      best = (energy < *bound ? 0 : best) | (1u << lane);
      *bound = energy;
    }
  }
  return best;
}

// Searches some tiles of one target's window, in raster order.
STAGE search_tiles(Exemplars all, global int *batch, int finds_at, int index, int first, int span) {
  global Target *target = (global Target *)batch + index;
  global const Term *terms = (global const Term *)(batch + target->first_term);
  long bound = upsample((int)target->bound_high, target->bound_low);
  int tiles_in_row = (target->right - target->left - 1) / TILE + 1;
  int x = target->left + first % tiles_in_row * TILE;
  int y = target->top + first / tiles_in_row;
  for (; span > 0 && y < target->bottom && bound >= 0; span--) {
    int pixel = y * all.width + x;
    uint lanes = candidate_lanes(&all, pixel, min(TILE, target->right - x));
    x += TILE;
    if (x >= target->right) {
      x = target->left;
      y++;
    }
    if (lanes == 0) {
      continue;
    }
    // Starting at a candidate keeps every read within the levels and their overrun.
    int skipped = lowest_lane(lanes);
    pixel += skipped;
    lanes = sift(&all, target, terms, pixel, lanes >> skipped);
    lanes = lanes == 0 ? 0 : best_lanes(&all, target, terms, pixel, lanes, &bound);
    if (lanes != 0) {
      global Find *finds = (global Find *)(batch + finds_at + 1);
      finds[atomic_inc(batch + finds_at)] =
          (Find){index, pixel, lanes, (uint)bound, (uint)(bound >> 32)};
      atomic_min(&target->limit, as_int((float)bound * target->slack));
      bound -= target->all_ties ? 0 : 1;
    }
  }
}

// The batch holds the targets, their terms, and at finds_at the number of finds and then the finds.
KERNEL search(global const float *levels, global const uint *candidates,
              global const int *first_taps, global const int *offsets,
              global const int *coefficients, int width, int squared, global int *batch,
              int finds_at, int groups_per_target, int span) {
  Exemplars all = {levels, candidates, first_taps, offsets, coefficients, width, squared};
  int item = GROUP_INDEX % groups_per_target * GROUP + ITEM;
  search_tiles(all, batch, finds_at, GROUP_INDEX / groups_per_target, item * span, span);
}
