// Packs the most value into a knapsack, and then into a larger one.
#include <farkas/farkas.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { kItems = 5 };

static void require(int code, const farkas_solver* solver) {
  if (code == FARKAS_OK) return;
  fprintf(stderr, "error %d: %s\n", code, farkas_message(solver));
  exit(EXIT_FAILURE);
}

int main(void) {
  const double values[kItems] = {10, 13, 7, 8, 4};
  const double weights[kItems] = {5, 7, 4, 5, 3};
  const int row = 0;

  farkas_solver* solver = NULL;
  require(farkas_create(&solver), solver);
  require(farkas_set_sense(solver, FARKAS_MAXIMIZE), solver);
  require(farkas_add_row(solver, -INFINITY, 0, 0, NULL, NULL, "weight"), solver);
  for (int j = 0; j < kItems; ++j) {
    require(farkas_add_column(solver, values[j], 0, 1, 1, &row, &weights[j], NULL), solver);
    require(farkas_set_kind(solver, j, FARKAS_INTEGER, 0), solver);
  }

  for (int capacity = 13; capacity <= 16; capacity += 3) {
    int status = 0;
    double value = 0;
    require(farkas_set_row_bounds(solver, row, -INFINITY, capacity), solver);
    require(farkas_solve(solver, &status), solver);
    if (status != FARKAS_OPTIMAL) return EXIT_FAILURE;
    require(farkas_get_value(solver, FARKAS_OBJECTIVE, &value), solver);
    printf("capacity %d: value %g\n", capacity, value);
  }
  return farkas_destroy(solver);
}
