#include "mip/quadratic/epigraph.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/quadratic/diagonal.h"
#include "mip/quadratic/projection.h"
#include "mip/quadratic/reformulation.h"
#include "mip/quadratic/sum_of_squares.h"
#include "mip/quadratic/switches.h"
#include "model/bounds.h"

namespace farkas {
namespace {

constexpr Work kWorkForDiagonals = 500'000'000;
/// A bound that is so many times further out than the square's minimum says nothing about where the argument will be.
constexpr double kFarBound = 1e4;
// The outer approximation beats QP nodes while it leaves the LP about as large and as sparse as it was.
constexpr int kMostEntriesPerForm = 6;
constexpr int kFreeSquares = 60;
constexpr int kRowsPerSquare = 5;

struct Range {
  double lower = 0.0;
  double upper = 0.0;
};

class EpigraphBuilder {
 public:
  EpigraphBuilder(MipProblem stated, MipEnvironment& environment)
      : stated_(std::move(stated)), environment_(environment), result_{stated_.model} {}

  MipProblem run(std::vector<Allocation> allocations) {
    for (Allocation& allocation : allocations) add_allocation(std::move(allocation));
    switches_.resize(stated_.columns());
    if (environment_.settings.perspective != 0) switches_ = find_switches(stated_, environment_.work);
    for (HessianBlock& block : split_into_blocks(stated_.model.hessian)) {
      take_out_diagonal(block);
      if (block.matrix.nonzeros() > 0) result_.blocks.push_back(std::move(block));
    }
    if (environment_.settings.miqpalg != 0) take_out_blocks();
    for (Square& square : squares_) add_first_tangents(square);
    result_.finish();

    std::vector<std::uint8_t> is_integral = stated_.is_integral;
    is_integral.resize(result_.model.columns(), 0);
    MipProblem problem(std::move(result_.model), is_integral);
    problem.objective_step = stated_.objective_step;
    problem.squares = std::move(squares_);
    problem.added_columns = std::move(result_.added);
    problem.quadratic_model = std::move(stated_.model);
    return problem;
  }

 private:
  // The first cut is the one for all switches on.
  void add_allocation(Allocation allocation) {
    double least_cost = 0.0;
    for (const Allocation::Share& share : allocation.shares) {
      const double cost = share.cost_of(share.level_at(0.0));
      least_cost += share.on ? std::min(cost, 0.0) : cost;
      if (share.on) all_on_[share.on->column()] = share.on->value() ? 1.0 : 0.0;
    }
    allocation.epigraph = result_.add_column(1.0, least_cost, kInfinity);
    std::vector<Allocation::Kink> kinks;
    const double upper = allocation.cut(allocation.best_price(all_on_, kinks), row_);
    result_.add_row({row_.index, row_.value, -kInfinity, upper});
    result_.added.add_cost_of(std::move(allocation));
  }

  void take_out_diagonal(HessianBlock& block) {
    std::vector<std::uint8_t> is_wanted;
    for (const int j : block.columns) is_wanted.push_back(stated_.is_binary(j) || !switches_[j].empty() ? 1 : 0);
    const double share = static_cast<double>(block.matrix.nonzeros()) / stated_.model.hessian.nonzeros();
    const auto budget =
        static_cast<Work>(share * static_cast<double>(kWorkForDiagonals)) / (1 + 20 * environment_.depth);
    std::vector<double> part = block.size() == 1
                                   ? std::vector{is_wanted[0] != 0 ? block.diagonal(0) : 0.0}
                                   : separable_part(block, is_wanted, budget, environment_.deadline, environment_.work);
    for (int k = 0; k < block.size(); ++k) {
      if (part[k] != 0.0) add_square_of_column(block.columns[k], 0.5 * part[k]);
      part[k] = -part[k];
    }
    block.shift_diagonal(part);
  }

  // All or none, since one block that stays makes the nodes QPs.
  void take_out_blocks() {
    const bool is_forced = environment_.settings.miqpalg == 1;
    int squares_left = kFreeSquares + stated_.rows() / kRowsPerSquare;
    Work entries_left = is_forced ? kUnlimitedWork : stated_.model.matrix.nonzeros() / 2;
    for (const HessianBlock& block : result_.blocks) entries_left += kMostEntriesPerForm * Work{block.size()};
    std::vector<SumOfSquares> sums;
    for (const HessianBlock& block : result_.blocks) {
      auto sum = as_sum_of_squares(block, entries_left, environment_.deadline, environment_.work);
      if (!sum) return;
      entries_left -= sum->forms.nonzeros();
      squares_left -= sum->forms.columns();
      if (squares_left < 0 && !is_forced) return;
      sums.push_back(std::move(*sum));
    }
    result_.blocks.clear();
    for (const auto& [forms, weights] : sums) {
      for (int k = 0; k < forms.columns(); ++k) {
        const SparseView form = slice(forms, k);
        form.size() == 1 ? add_square_of_column(form[0].index, weights[k]) : add_square_of_form(form, weights[k]);
      }
    }
  }

  void add_square_of_column(int j, double weight) {
    if (stated_.is_binary(j)) {
      result_.model.cost[j] += weight;
    } else if (weight > 0.0) {
      Square square{j, -1, weight, stated_.is_integral[j] != 0, switches_[j]};
      add_square(std::move(square), {stated_.lower[j], stated_.upper[j]});
    }
  }

  void add_square_of_form(SparseView form, double weight) {
    const int argument = result_.add_column(0.0, -kInfinity, kInfinity);
    result_.added.add_sum(form);
    LinearRow definition{{argument}, {-1.0}, 0.0, 0.0};
    Range range;
    for (const auto [j, a] : form) {
      definition.columns.push_back(j);
      definition.values.push_back(a);
      range.lower += a * (a > 0.0 ? stated_.lower[j] : stated_.upper[j]);
      range.upper += a * (a > 0.0 ? stated_.upper[j] : stated_.lower[j]);
    }
    result_.add_row(std::move(definition));
    add_square({argument, -1, weight}, range);
  }

  // A small square is measured in a unit of its own, so that the tolerance on rows does not swallow it.
  void add_square(Square square, Range range) {
    const double best = -0.5 * result_.model.cost[square.argument] / square.weight;
    const double minimum = std::max(range.lower, std::min(std::clamp(best, -1e6, 1e6), range.upper));
    const double size = std::max(1.0, std::abs(minimum));
    const double lower = minimum - range.lower <= kFarBound * size ? range.lower : minimum - size;
    const double upper = range.upper - minimum <= kFarBound * size ? range.upper : minimum + size;
    square.centre = 0.5 * (lower + upper);
    square.reach = std::max(0.5 * (upper - lower), 1e-6);

    const double extent = std::abs(square.centre) + square.reach;
    const double unit = std::exp2(std::clamp(std::floor(std::log2(square.weight * extent * extent)), -20.0, 0.0));
    square.weight /= unit;
    const double nearest = std::max({range.lower, -range.upper, 0.0});
    square.epigraph = result_.add_column(unit, square.weight * nearest * nearest, kInfinity);
    result_.added.add_product(square.argument, square.argument, square.weight);
    squares_.push_back(std::move(square));
  }

  // These stay for good. Where squares are few, more of them cost little and save rounds at every node.
  void add_first_tangents(const Square& square) {
    const int count = std::clamp(stated_.rows() / (4 * size_of(squares_)), 2, 8);
    const Switch* const by = square.switches.empty() ? nullptr : &square.switches.front();
    double last = kInfinity;
    for (int k = 0; k < count; ++k) {
      double point = square.centre + square.reach * ((2.0 * k + 1.0) / count - 1.0);
      if (square.is_integral) point = std::floor(point);
      if (std::exchange(last, point) == point) continue;
      const double upper = Tangent(square, point, by).as_row(row_);
      if (row_.size() > 1) result_.add_row({row_.index, row_.value, -kInfinity, upper});
    }

    // A semi-continuous argument avoids the gap between zero and its range, so the chord across the gap is valid.
    const Model& model = stated_.model;
    const int j = square.argument;
    if (environment_.settings.perspective == 0 || j >= model.columns() || !is_semi(model.kind(j))) return;
    const double end = std::max(model.column_lower[j], std::min(model.column_upper[j], 0.0));
    if (end != 0.0 && std::abs(end) < 1e6) {
      result_.add_row({{j, square.epigraph}, {square.weight * end, -1.0}, -kInfinity, 0.0});
    }
  }

  MipProblem stated_;
  MipEnvironment& environment_;
  Reformulation result_;
  std::vector<std::vector<Switch>> switches_;
  std::vector<Square> squares_;
  std::vector<double> all_on_ = std::vector<double>(stated_.columns());
  SparseVector row_;
};

}  // namespace

MipProblem problem_to_search(Model model, std::span<const std::uint8_t> implied_integer, MipEnvironment& environment) {
  MipProblem stated(std::move(model), implied_integer);
  if (stated.model.hessian.nonzeros() == 0) return stated;
  const Settings& settings = environment.settings;
  const bool may_project = settings.perspective != 0 && settings.miqpalg < 0 && environment.is_model_complete();
  Projection projection = may_project ? project_out_allocations(stated) : Projection();
  if (projection.allocations.empty()) return EpigraphBuilder(std::move(stated), environment).run({});

  MipProblem problem = EpigraphBuilder({std::move(projection.model), implied_integer}, environment)
                           .run(std::move(projection.allocations));
  problem.objective_step = 0.0;
  problem.quadratic_model = std::move(stated.model);
  return problem;
}

}  // namespace farkas
