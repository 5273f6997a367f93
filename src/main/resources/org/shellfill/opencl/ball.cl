// The weights of HHS 2018, eq. 6 on the ball round a pixel, by the rules of GuidedBall.
//
// Geometry is in 64-bit fixed point. So which pixels a ghost pixel reads, and with that whether it
// is available, is decided as finely in single precision as in double.

#define FRACTION_BITS 55
#define ONE (1L << FRACTION_BITS)
#define NEGLIGIBLE_EXPONENT (-50)
#define NOTHING LONG_MAX
#define NEIGHBOURS 8

typedef struct {
  global const int2 *points;          // the ball's, nearest its axis first; then the eight neighbours
  global const real *inverseDistances;
  global const long2 *directions;     // of each slot
  global const real *sharpnesses;     // μ/ε of each slot; 0 where nothing guides
  int size;
  int ghostPixels;
  long snap;
} Ball;

#define BALL_PARAMETERS                                            \
  global const int2 *points, global const real *inverseDistances,  \
      global const long2 *directions, global const real *sharpnesses, int size, int ghostPixels, \
      long snap
#define BALL {points, inverseDistances, directions, sharpnesses, size, ghostPixels, snap}

// Some of the points, as one pixel sees them.
typedef struct {
  const Canvas *canvas;
  const Ball *ball;
  int position;
  long2 direction;
  real sharpness;
  bool rotates;
  int from;
  int to;
  int leastState; // of an available slot
  long nearest;   // the distance from the guide's line at which the exponent counts as 0
  long lastAcross;
  real lastScale;
} Footprint;

// The real pixels round a ghost pixel (HMS, eq. 3.3). A corner with no share repeats another.
typedef struct {
  int slots[4];
  real shares[4];
} Cell;

real to_real(long fixed) { return (real)fixed * (1 / (real)ONE); }

bool is_guided(const Ball *ball, int slot) { return ball->sharpnesses[slot] > 0; }

Footprint footprint_at(const Canvas *canvas, const Ball *ball, int slot, int leastState) {
  Footprint footprint = {.canvas = canvas,
                         .ball = ball,
                         .position = canvas->positions[slot],
                         .direction = ball->directions[slot],
                         .sharpness = ball->sharpnesses[slot],
                         .rotates = ball->ghostPixels && ball->directions[slot].y != 0,
                         .from = 0,
                         .to = ball->size,
                         .leastState = leastState,
                         .nearest = 0,
                         .lastAcross = NOTHING,
                         .lastScale = 0};
  return footprint;
}

long snapped(long coordinate, long snap) {
  long whole = (coordinate + ONE / 2) & -ONE;
  return (long)abs(coordinate - whole) <= snap ? whole : coordinate;
}

Cell cell_of(const Footprint *footprint, int point) {
  int2 offset = footprint->ball->points[point];
  long right = 0;
  long down = 0;
  if (footprint->rotates) {
    long2 g = footprint->direction;
    long x = snapped(offset.x * g.x - offset.y * g.y, footprint->ball->snap);
    long y = snapped(offset.x * g.y + offset.y * g.x, footprint->ball->snap);
    offset = (int2)((int)(x >> FRACTION_BITS), (int)(y >> FRACTION_BITS));
    right = x & (ONE - 1);
    down = y & (ONE - 1);
  }
  const Canvas *canvas = footprint->canvas;
  int corner = footprint->position + offset.y * canvas->stride + offset.x;
  int top = canvas->slotAt[corner];
  int bottom = down > 0 ? canvas->slotAt[corner + canvas->stride] : top;
  int step = right > 0;
  Cell cell = {{top, top + step, bottom, bottom + step},
               {to_real(ONE - down) * to_real(ONE - right), to_real(ONE - down) * to_real(right),
                to_real(down) * to_real(ONE - right), to_real(down) * to_real(right)}};
  return cell;
}

bool is_available(const Footprint *footprint, const Cell *cell) {
  global const int *states = footprint->canvas->states;
  return min(min(states[cell->slots[0]], states[cell->slots[1]]),
             min(states[cell->slots[2]], states[cell->slots[3]])) >= footprint->leastState;
}

// A point's distance from the line through the guide.
long across(const Footprint *footprint, int point) {
  int2 offset = footprint->ball->points[point];
  long2 g = footprint->direction;
  return (long)abs(footprint->rotates ? offset.y * ONE : offset.y * g.x - offset.x * g.y);
}

// The exponents' difference is taken in factors, which neither cancel nor overflow.
real weight_of(Footprint *footprint, int point) {
  long away = across(footprint, point);
  if (away != footprint->lastAcross) {
    real gap = footprint->sharpness * to_real(away - footprint->nearest);
    real exponent = -gap * (footprint->sharpness * to_real(away + footprint->nearest)) / 2;
    footprint->lastAcross = away;
    footprint->lastScale = gap < 0 || exponent < NEGLIGIBLE_EXPONENT ? 0 : exp(exponent);
  }
  return footprint->lastScale * footprint->ball->inverseDistances[point];
}

long nearest_available(const Footprint *footprint) {
  long nearest = NOTHING;
  for (int point = footprint->from; point < footprint->to && nearest > 0; point++) {
    long away = across(footprint, point);
    if (away < nearest) {
      Cell cell = cell_of(footprint, point);
      nearest = is_available(footprint, &cell) ? away : nearest;
    }
  }
  return nearest;
}

// The points to average over: the ball or, if none of it is available, the eight neighbours.
Footprint usable_footprint(const Canvas *canvas, const Ball *ball, int slot, int leastState) {
  Footprint footprint = footprint_at(canvas, ball, slot, leastState);
  footprint.nearest = nearest_available(&footprint);
  if (footprint.nearest == NOTHING) {
    footprint.rotates = false;
    footprint.from = ball->size;
    footprint.to = ball->size + NEIGHBOURS;
    footprint.nearest = nearest_available(&footprint);
  }
  return footprint;
}

// A point's weight and its cell; the weight is 0 if the point is not available.
real available_weight(Footprint *footprint, int point, Cell *cell) {
  real weight = weight_of(footprint, point);
  if (weight == 0) {
    return 0;
  }
  *cell = cell_of(footprint, point);
  return is_available(footprint, cell) ? weight : 0;
}

// The available share of the ball's weight (HHS 2018, eq. 7 and 22).
real confidence(const Canvas *canvas, const Ball *ball, int slot, int leastState) {
  Footprint footprint = footprint_at(canvas, ball, slot, BLOCKED);
  footprint.nearest = nearest_available(&footprint);
  footprint.leastState = leastState;
  real total = 0;
  real available = 0;
  for (int point = 0; point < ball->size; point++) {
    Cell cell;
    total += weight_of(&footprint, point);
    available += available_weight(&footprint, point, &cell);
  }
  return available / total;
}
