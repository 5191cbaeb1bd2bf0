#include "mip/cuts/lift_and_project.h"

#include <algorithm>
#include <cmath>

namespace farkas {
namespace {

constexpr double kZero = 1e-9;
constexpr double kLeastPivot = 1e-3;
constexpr double kLongestStep = 1e3;
constexpr int kMostSampledRows = 200;
constexpr int kRowsTriedForPivot = 3;

bool is_nearer_lower(const LpPoint::Variable& x) { return x.value - x.lower <= x.upper - x.value; }

}  // namespace

void LiftAndProject::separate(int most_cuts, int most_pivots, Allowance& allowance) {
  weight_.assign(point_.variables(), 1.0);
  for (int i = 0; i < point_.rows(); ++i) {
    double squared_norm = 0.0;
    for (const double a : point_.row(i).values()) squared_norm += a * a;
    weight_[point_.columns() + i] = std::sqrt(squared_norm);
  }
  point_.work += point_.nonzeros() + 2 * Work{point_.variables()};
  row_.resize(point_.variables());
  pivot_row_.resize(point_.variables());
  has_entered_.assign(point_.variables(), 0);
  sample_rows(most_cuts, allowance);
  for (int source = 0; source < sources_ && !allowance.is_spent(); ++source) improve(source, most_pivots, allowance);
}

// After the sources come rows whose basic variables lie at a bound, since those enter a cut without weakening it.
void LiftAndProject::sample_rows(int most_sources, Allowance& allowance) {
  clear(sample_, point_.variables());
  basic_.clear();
  is_sampled_.assign(point_.rows(), 0);
  const Work granted = allowance.left();
  for (const int position : tableau_.rank(random_)) {
    if (size_of(basic_) >= most_sources || allowance.left() < granted - granted / 12 || allowance.is_spent()) break;
    add_to_sample(position);
  }
  sources_ = size_of(basic_);
  ranked_.clear();
  for (int position = 0; position < point_.rows() && sources_ > 0; ++position) {
    const int v = point_.round().lp.basic_variable(position);
    const double distance = point_[v].distance() / (weight_[v] + kZero);
    if (is_sampled_[position] == 0 && distance < 1.0)
      ranked_.emplace_back(distance + 1e-3 * random_.uniform(), position);
  }
  std::sort(ranked_.begin(), ranked_.end());
  point_.work += 20 * Work{size_of(ranked_)};
  for (const auto& [distance, position] : ranked_) {
    if (size_of(basic_) >= kMostSampledRows || allowance.left() < granted - granted / 4 || allowance.is_spent()) break;
    add_to_sample(position);
  }
}

void LiftAndProject::add_to_sample(int position) {
  is_sampled_[position] = 1;
  if (!tableau_.compute(position, point_.rows())) return;
  pipeline_.set_base(tableau_.sum(), 1.0);
  if (pipeline_.is_base_too_dense()) return;
  append(sample_, pipeline_.base());
  basic_.push_back(point_.round().lp.basic_variable(position));
}

void LiftAndProject::improve(int source, int most_pivots, Allowance& allowance) {
  load_source(source);
  while (size_of(entered_) < most_pivots && !allowance.is_spent()) {
    measure_depth();
    if (!(depth_ > 0.0)) break;
    rank_pivot_rows();
    if (std::none_of(ranked_.begin(), ranked_.end(), [&](const auto& row) { return try_pivot(row.second); })) break;
  }
  for (const int v : entered_) has_entered_[v] = 0;
  if (entered_.empty()) return;
  sum_.reset(point_.variables());
  for (const int v : row_.nonzeros()) {
    if (std::abs(row_[v]) > 1e-14) sum_.add(v, row_[v]);
  }
  sum_.add(whole_parts_.view(), 1.0);
  pipeline_.set_base(sum_, 1.0);
  pipeline_.round_base(CutSource::lift_and_project);
}

// Taking whole parts out is the strengthening of Balas and Jeroslow, made first so that the pivots aim at the final
// cut.
void LiftAndProject::load_source(int source) {
  const int basic = basic_[source];
  fraction_ = point_[basic].value - std::floor(point_[basic].value);
  row_.clear();
  whole_parts_.clear();
  for (const auto [v, a] : slice(sample_, source)) {
    double whole = v == basic ? 1.0 : 0.0;
    if (point_[v].is_integral && point_[v].distance() <= kAtBound) {
      whole = is_nearer_lower(point_[v]) ? std::ceil(a - fraction_) : -std::ceil(-a - fraction_);
    }
    if (whole != 0.0) whole_parts_.add(v, whole);
    if (a != whole) row_.add(v, a - whole);
  }
  clear(pivot_rows_, point_.variables());
  entered_.clear();
  is_used_.assign(basic_.size(), 0);
  is_used_[source] = 1;
  point_.work += 6 * Work{row_.count};
}

LiftAndProject::Price LiftAndProject::price(int v) const {
  const LpPoint::Variable& x = point_[v];
  if (x.lower == x.upper) return {0.0, 0.0, 0.0};
  const double distance = std::clamp(x.distance(), 0.0, 1e6);
  const double up = distance * (is_nearer_lower(x) ? fraction_ : 1.0 - fraction_);
  return {weight_[v], up, distance - up};
}

std::pair<double, double> LiftAndProject::slopes(int v) const {
  const Price unit = price(v);
  return {depth_ * unit.weight + unit.up, depth_ * unit.weight + unit.down};
}

void LiftAndProject::measure_depth() {
  double violation = fraction_ * (1.0 - fraction_);
  double norm = 1.0;
  for (const int v : row_.nonzeros()) {
    const Price unit = price(v);
    violation -= std::max(row_[v] * unit.up, -row_[v] * unit.down);
    norm += std::abs(row_[v]) * unit.weight;
  }
  depth_ = violation / norm;
  point_.work += 4 * Work{row_.count};
}

// The slopes are those of the rows as sampled, without the effect of earlier pivots: `try_pivot` has the last word.
void LiftAndProject::rank_pivot_rows() {
  ranked_.clear();
  for (int k = 0; k < size_of(basic_); ++k) {
    if (is_used_[k] != 0) continue;
    double smooth = 0.0;
    double kink_forward = 0.0;
    double kink_backward = 0.0;
    for (const auto [v, a] : slice(sample_, k)) {
      if (has_entered_[v] != 0) continue;
      const auto [up, down] = slopes(v);
      if (std::abs(row_[v]) > kZero) {
        smooth += a * (row_[v] > 0.0 ? up : -down);
      } else {
        kink_forward += std::max(a * up, -a * down);
        kink_backward += std::max(-a * up, a * down);
      }
    }
    const double slope = std::min(kink_forward + smooth, kink_backward - smooth);
    if (slope < -1e-4 * depth_) ranked_.emplace_back(slope / (std::abs(smooth) + kZero), k);
  }
  point_.work += 5 * Work{sample_.nonzeros()};
  std::sort(ranked_.begin(), ranked_.end());
  ranked_.resize(std::min(size_of(ranked_), kRowsTriedForPivot));
}

// Along the pivot row, `depth * norm - violation` is convex and piecewise linear. Its minimum lies where a coefficient
// of the source row vanishes, and that variable enters the basis.
bool LiftAndProject::try_pivot(int sampled) {
  is_used_[sampled] = 1;
  pivot_row_.clear();
  for (const auto [v, a] : slice(sample_, sampled)) pivot_row_.add(v, a);
  for (int k = 0; k < size_of(entered_); ++k) {
    const double factor = pivot_row_[entered_[k]];
    if (std::abs(factor) <= kZero) continue;
    if (std::abs(factor) > kLongestStep) return false;
    for (const auto [v, a] : slice(pivot_rows_, k)) pivot_row_.add(v, -factor * a);
  }
  point_.work += pivot_rows_.nonzeros() + 25 * Work{pivot_row_.count};

  for (const double direction : {1.0, -1.0}) {
    double slope = 0.0;
    breakpoints_.clear();
    for (const int v : pivot_row_.nonzeros()) {
      const double change = direction * pivot_row_[v];
      const auto [up, down] = slopes(v);
      const double side = std::abs(row_[v]) > kZero ? row_[v] : change;
      slope += change * (side > 0.0 ? up : -down);
      if (side * change < 0.0 && up > 0.0) breakpoints_.emplace_back(-row_[v] / change, v);
    }
    if (slope > -1e-4 * depth_) continue;
    std::sort(breakpoints_.begin(), breakpoints_.end());
    int entering = -1;
    for (const auto& [step, v] : breakpoints_) {
      if (slope >= 0.0 || step > kLongestStep) break;
      if (std::abs(pivot_row_[v]) >= kLeastPivot) entering = v;
      const auto [up, down] = slopes(v);
      slope += std::abs(pivot_row_[v]) * (up + down);
    }
    if (entering < 0) return false;
    for (const int v : pivot_row_.nonzeros()) push_entry(pivot_rows_, v, pivot_row_[v] / pivot_row_[entering]);
    close_vector(pivot_rows_);
    const double factor = row_[entering];
    for (const auto [v, a] : slice(pivot_rows_, size_of(entered_))) row_.add(v, -factor * a);
    entered_.push_back(entering);
    has_entered_[entering] = 1;
    return true;
  }
  return false;
}

}  // namespace farkas
