// The hole and its surroundings, slot by slot as on the host, and the counters that the host reads.

// A slot's state. That of a hole pixel only ever rises.
#define BLOCKED 0
#define INTERIOR 1
#define ON_BOUNDARY 2
#define IN_SHELL 3
#define ANCHORED 4
#define READABLE 5

// In the order of Counters.Name.
#define LISTED 0
#define READY 1
#define TERMS 2
#define TOO_MANY_TERMS 3
#define LAST_BUSY_ROUND 4

typedef struct {
  global int *states;
  global real *values;
  global const int *slotAt;    // over the box round all slots
  global const int *positions; // of each slot in that box
  global int *lists;           // of boundary slots: this shell's, and the next one's
  volatile global int *counters;
  int stride;
  int channels;
} Canvas;

#define CANVAS_PARAMETERS                                                                        \
  global int *states, global real *values, global const int *slotAt, global const int *positions, \
      global int *lists, volatile global int *counters, int stride, int channels
#define CANVAS {states, values, slotAt, positions, lists, counters, stride, channels}

#define THREAD ((int)get_global_id(0))
#define THREADS ((int)get_global_size(0))

int neighbour(const Canvas *canvas, int slot, int dx, int dy) {
  return canvas->slotAt[canvas->positions[slot] + dy * canvas->stride + dx];
}

global real *samples_of(const Canvas *canvas, int slot) {
  return canvas->values + slot * canvas->channels;
}

bool is_in_shell(const Canvas *canvas, int slot) {
  return canvas->states[slot] == IN_SHELL || canvas->states[slot] == ANCHORED;
}

// An iteration runs in rounds, counted from 1, and is over after a round in which nothing was busy.
bool is_over(const Canvas *canvas, int round) {
  return canvas->counters[LAST_BUSY_ROUND] < round - 1;
}

void mark_busy(const Canvas *canvas, int round) {
  if (canvas->counters[LAST_BUSY_ROUND] < round) {
    atomic_max(canvas->counters + LAST_BUSY_ROUND, round);
  }
}

// A barrier binds only one work group, so a launch of several groups must make a single round.
#define ROUND_PARAMETERS int list, int count, int firstRound, int rounds
#define EACH_ROUND(stage)                                             \
  for (int round = firstRound; round < firstRound + rounds; round++) { \
    stage;                                                            \
    barrier(CLK_GLOBAL_MEM_FENCE);                                    \
  }
