#include "mip/relaxation/lp_relaxation.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/compensated_sum.h"

namespace farkas {
namespace {

constexpr int kStatusesPerWord = 16;

void append_cut(CutRows& target, const CutArchive::Cut& cut) {
  append(target.rows, cut.row.view());
  target.upper.push_back(cut.upper);
  target.id.push_back(cut.id);
}

/// Holds a reference to each of its tight cuts.
struct CountedBasis : PackedBasis {
  CutArchive* archive = nullptr;
  int first_cut = 0;  ///< In `words`.

  ~CountedBasis() {
    for (int k = first_cut; k < size_of(words); ++k) archive->release(static_cast<int>(words[k]));
  }
};

}  // namespace

LpRelaxation::LpRelaxation(const MipProblem& problem, const Settings& settings, Deadline& deadline)
    : problem_(problem), simplex_(problem.relaxation(), settings, deadline), follows_node_(problem.is_integral) {
  const Model& model = problem.model;
  cuts_.rows.rows = problem.columns();
  if (!problem.has_other_entities) return;
  for (int j = 0; j < problem.columns(); ++j)
    follows_node_[j] |= static_cast<int>(model.kind(j) != ColumnKind::continuous);
  for (const OrderedSet& set : model.sets) {
    for (const int j : set.columns) follows_node_[j] = 1;
  }
  if (!model.indicators.empty()) indicators_of_.resize(problem.columns());
  for (int k = 0; k < size_of(model.indicators); ++k) {
    const Indicator& on = model.indicators[k];
    indicators_of_[on.column].push_back(k);
    if (problem.lower[on.column] == problem.upper[on.column] && (problem.lower[on.column] == 1.0) == on.active_value) {
      simplex_.set_row_bounds(Row(on.row), model.row_lower[on.row], model.row_upper[on.row]);
    }
  }
}

void LpRelaxation::follow(const Trail& trail) {
  const Model& model = problem_.model;
  for (const int j : trail.changed()) {
    if (follows_node_[j] == 0) {
      simplex_.set_column_bounds(Col(j), trail.root_bound(j, false), trail.root_bound(j, true));
      continue;
    }
    simplex_.set_column_bounds(Col(j), trail.lower(j), trail.upper(j));
    if (indicators_of_.empty()) continue;
    for (const int k : indicators_of_[j]) {
      const Indicator& on = model.indicators[k];
      const bool holds = trail.holds(Literal::of(j, on.active_value).as_bound());
      simplex_.set_row_bounds(Row(on.row), holds ? model.row_lower[on.row] : -kInfinity,
                              holds ? model.row_upper[on.row] : kInfinity);
    }
  }
  work_ += 12 * size_of(trail.changed());
}

void LpRelaxation::forget_basis() {
  simplex_.set_basis(
      {std::vector(simplex_.columns(), BasisStatus::at_lower), std::vector(simplex_.rows(), BasisStatus::basic)});
}

// With multipliers y, every solution has y'Ax >= y'sides, and below the cutoff (c - A'y)'x <= cutoff - y'sides.
bool LpRelaxation::dual_proof(LpStatus status, double cutoff, const Trail& trail, SparseVector& row, double& upper) {
  const bool is_ray = status == LpStatus::infeasible;
  const std::span<const double> y = is_ray ? simplex_.dual_ray() : simplex_.duals();
  is_ray ? sums_.assign(problem_.columns(), 0.0) : void(sums_ = problem_.model.cost);
  CompensatedSum side(is_ray ? 0.0 : cutoff - problem_.model.offset);
  double size = 0.0;
  for (int i = 0; i < size_of(y); ++i) {
    if (std::abs(y[i]) < 1e-11) continue;
    const int cut = i - problem_.rows();
    const double lower_side = cut < 0 ? problem_.row_lower[i] : -kInfinity;
    const double active = y[i] > 0.0 ? lower_side : (cut < 0 ? problem_.row_upper[i] : cuts_.upper[cut]);
    if (std::isinf(active)) continue;
    const SparseView entries = cut < 0 ? problem_.row(i) : slice(cuts_.rows, cut);
    for (const auto [j, a] : entries) sums_[j] -= y[i] * a;
    side -= y[i] * active;
    size = std::max(size, std::abs(y[i] * active));
    work_ += 6 + entries.size();
  }

  // A term goes into the side if it is tiny, or can only matter at the root.
  double largest = 0.0;
  for (const double a : sums_) largest = std::max(largest, std::abs(a));
  if (largest < 1e-9) return false;
  row.clear();
  for (int j = 0; j < problem_.columns(); ++j) {
    const double a = sums_[j];
    if (a == 0.0) continue;
    const double root = trail.root_bound(j, a < 0.0);
    const bool is_idle = trail.is_integral(j) ? root == trail.root_bound(j, a > 0.0) : root == trail.bound(j, a < 0.0);
    if (!is_idle && std::abs(a) > 1e-9 * largest) {
      row.add(j, a / largest);
    } else if (std::abs(root) < 1e9) {
      side -= a * root;
      size = std::max(size, std::abs(a * root));
    } else if (std::abs(a) > 1e-13 * largest) {
      return false;
    }
  }
  work_ += 4 * problem_.columns();
  upper = (side.value() + 1e-12 * size) / largest;
  return true;
}

std::shared_ptr<const PackedBasis> LpRelaxation::pack_basis() {
  simplex_.get_basis(scratch_basis_);
  const int n = problem_.columns();
  const int statuses = n + problem_.rows();
  const auto first_cut = scratch_basis_.rows.begin() + problem_.rows();
  const auto slack_cuts = static_cast<int>(std::count(first_cut, scratch_basis_.rows.end(), BasisStatus::basic));
  auto packed = std::make_shared<CountedBasis>();
  packed->archive = &archive_;
  packed->first_cut = statuses / kStatusesPerWord + 1;
  packed->words.reserve(statuses / kStatusesPerWord + 1 + cuts_.size() - slack_cuts);
  packed->words.resize(statuses / kStatusesPerWord + 1, 0);
  for (int k = 0; k < statuses; ++k) {
    const BasisStatus status = k < n ? scratch_basis_.columns[k] : scratch_basis_.rows[k - n];
    packed->words[k / kStatusesPerWord] |= static_cast<std::uint32_t>(status) << (2 * (k % kStatusesPerWord));
  }
  for (int cut = 0; cut < cuts_.size(); ++cut) {
    if (first_cut[cut] == BasisStatus::basic) continue;
    packed->words.push_back(archived_of_cut_[cut]);
    archive_.share(archived_of_cut_[cut]);
  }
  work_ += 3 * statuses;
  return packed;
}

void LpRelaxation::load_basis(const PackedBasis& packed) {
  const int n = problem_.columns();
  const int statuses = n + problem_.rows();
  const std::vector<int> tight(packed.words.begin() + statuses / kStatusesPerWord + 1, packed.words.end());
  activate(tight);
  scratch_basis_.columns.resize(n);
  scratch_basis_.rows.assign(simplex_.rows(), BasisStatus::basic);
  for (int k = 0; k < statuses; ++k) {
    const std::uint32_t bits = (packed.words[k / kStatusesPerWord] >> (2 * (k % kStatusesPerWord))) & 3U;
    (k < n ? scratch_basis_.columns[k] : scratch_basis_.rows[k - n]) = static_cast<BasisStatus>(bits);
  }
  for (const int archived : tight) {
    scratch_basis_.rows[problem_.rows() + archive_[archived].place] = BasisStatus::at_upper;
  }
  simplex_.set_basis(scratch_basis_);
  work_ += 2 * statuses;
}

void LpRelaxation::add_cuts(const CutRows& cuts) {
  std::vector<int> archived(cuts.size());
  for (int k = 0; k < cuts.size(); ++k) archived[k] = archive_.find_or_store(cuts, k);
  activate(archived);
}

void LpRelaxation::activate(std::span<const int> archived) {
  CutRows added;
  added.rows.rows = problem_.columns();
  for (const int index : archived) {
    if (archive_[index].place >= 0) continue;
    archive_[index].place = cuts_.size();
    archive_.share(index);
    append_cut(cuts_, archive_[index]);
    append_cut(added, archive_[index]);
    archived_of_cut_.push_back(index);
    age_.push_back(0);
  }
  simplex_.add_rows(added.rows, std::vector(added.size(), -kInfinity), added.upper);
}

void LpRelaxation::age_cuts() {
  for (int cut = 0; cut < cuts_.size(); ++cut) age_[cut] = is_slack(cut) ? age_[cut] + 1 : 0;
}

void LpRelaxation::remove_old_cuts(int age, int batch) {
  const auto is_old = [&](int cut) { return age_[cut] >= age && cuts_.id[cut] >= 0 && is_slack(cut); };
  int count = 0;
  for (int cut = 0; cut < cuts_.size(); ++cut) count += static_cast<int>(is_old(cut));
  if (count < std::max(batch, 1)) return;

  std::vector<std::uint8_t> remove(simplex_.rows(), 0);
  CutRows kept;
  kept.rows.rows = problem_.columns();
  for (int cut = 0; cut < cuts_.size(); ++cut) {
    const int archived = archived_of_cut_[cut];
    if (is_old(cut)) {
      remove[problem_.rows() + cut] = 1;
      archive_[archived].place = -1;
      archive_.release(archived);
      continue;
    }
    archive_[archived].place = kept.size();
    archived_of_cut_[kept.size()] = archived;
    age_[kept.size()] = age_[cut];
    append_cut(kept, archive_[archived]);
  }
  cuts_ = std::move(kept);
  archived_of_cut_.resize(cuts_.size());
  age_.resize(cuts_.size());
  simplex_.remove_rows(remove);
}

}  // namespace farkas
