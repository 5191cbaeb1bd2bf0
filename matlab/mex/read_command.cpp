#include <algorithm>

#include "arrays.h"
#include "commands.h"
#include "farkas/io.h"
#include "interpreter.h"
#include "outputs.h"

namespace farkas::mex {
namespace {

/// The conditions that the outputs of `xpr2mat` have no place for.
std::vector<std::string> conditions_left_out(const Model& model) {
  std::vector<std::string> phrases;
  const auto note = [&](auto count, std::string_view what) {
    if (count > 0) phrases.push_back(fmt::format("{} ({})", what, count));
  };
  note(std::ranges::count(model.kinds, ColumnKind::semi_continuous), "semi-continuous columns");
  note(std::ranges::count(model.kinds, ColumnKind::semi_integer), "semi-integer columns");
  note(std::ranges::count(model.kinds, ColumnKind::partial_integer), "partially integer columns");
  note(model.sets.size(), "ordered sets");
  note(model.indicators.size(), "indicators");
  return phrases;
}

void turn_to_minimising(Model& model) {
  for (double& cost : model.cost) cost = 0.0 - cost;
  for (double& entry : model.hessian.value) entry = -entry;
}

}  // namespace

mxArray* read_command(const Argument& path, const Argument& print_level, const Argument& drops_free_rows) {
  const double level = print_level.scalar();
  Controls controls;
  controls.set("KEEPNROWS", drops_free_rows.flag() ? 0.0 : 1.0);
  Callbacks callbacks;
  callbacks.interrupted = is_interrupt_pending;
  callbacks.message = [&](MessageKind kind, std::string_view line) {
    if (level >= (kind == MessageKind::information ? 2 : 1)) print_line(line);
  };
  Model model = read_model(path.text(), controls, callbacks);

  if (level >= 2) {
    print_line(fmt::format("{}: {} rows, {} columns, {} nonzeros", path.text(), model.rows(), model.columns(),
                           model.matrix.nonzeros()));
  }
  if (model.sense == Sense::maximize) {
    turn_to_minimising(model);
    if (level >= 1) print_line("The file maximises, so c and F are negated.");
  }
  if (level >= 1 && model.offset != 0.0) {
    print_line(fmt::format("The constant {} of the file's objective is left out.", model.offset));
  }
  return cell_of_arrays({model.hessian.nonzeros() > 0 ? sparse_of(model.hessian) : empty_array(),
                         sparse_of(model.matrix), vectors_of(model), cell_of(conditions_left_out(model))});
}

}  // namespace farkas::mex
