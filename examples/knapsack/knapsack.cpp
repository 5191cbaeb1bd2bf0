// Packs the most value into a knapsack, and then into a larger one.
#include <farkas/solver.h>

#include <cstdlib>
#include <iostream>
#include <utility>

int main() {
  const std::pair<double, double> items[] = {{10, 5}, {13, 7}, {7, 4}, {8, 5}, {4, 3}};

  farkas::Solver solver;
  solver.set_sense(farkas::Sense::maximize);
  const int row = solver.add_row({}, "weight");
  for (const auto& [value, weight] : items) {
    solver.add_column(
        {.cost = value, .upper = 1, .kind = farkas::ColumnKind::integer, .rows = {row}, .values = {weight}});
  }

  for (const int capacity : {13, 16}) {
    solver.set_row_bounds(row, -farkas::kInfinity, capacity);
    const farkas::Result result = solver.solve();
    if (result.status != farkas::Status::optimal) return EXIT_FAILURE;
    std::cout << "capacity " << capacity << ": value " << *result.objective << '\n';
  }
}
