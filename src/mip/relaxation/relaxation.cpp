#include "mip/relaxation/relaxation.h"

#include <algorithm>
#include <optional>
#include <type_traits>
#include <utility>

#include "active_set/active_set.h"
#include "mip/relaxation/cut_archive.h"
#include "mip/relaxation/dual_proof.h"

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

template <typename Method>
class Copy final : public RelaxationCopy {
 public:
  explicit Copy(const Method& original) : method_(original), work_before_(original.work()) {
    method_.drop_checkpoint();
  }

  void set_bounds(Col column, double lower, double upper) override { method_.set_column_bounds(column, lower, upper); }
  void add_rows(const CutRows& cuts) override {
    method_.add_rows(cuts.rows, std::vector(cuts.size(), -kInfinity), cuts.upper);
  }
  LpStatus solve(const SimplexRequest& request) override { return method_.solve(request); }
  [[nodiscard]] std::vector<double> primal() override { return owned(method_.primal()); }
  [[nodiscard]] std::vector<double> primal_ray() override { return owned(method_.primal_ray()); }
  [[nodiscard]] Work work() const override { return method_.work() - work_before_; }

 private:
  static std::vector<double> owned(std::span<const double> values) { return {values.begin(), values.end()}; }

  Method method_;
  Work work_before_;
};

/// The relaxation with its cuts, solved by `Simplex` or `ActiveSet`.
///
/// A plain continuous column keeps its root bounds: what propagation finds for it at a node follows from the rows, and
/// would only make the LP more degenerate.
template <typename Method>
class NodeRelaxation final : public Relaxation {
 public:
  NodeRelaxation(const MipProblem& problem, const Settings& settings, Deadline& deadline);

  void follow(const Trail& trail) override;
  LpStatus solve(const SimplexRequest& request) override { return method_.solve(request); }
  void forget_basis() override;

  [[nodiscard]] double objective() const override { return method_.objective(); }
  [[nodiscard]] std::span<const double> primal() override { return method_.primal(); }
  [[nodiscard]] double reduced_cost(Col column) override { return method_.reduced_cost(column); }
  [[nodiscard]] std::span<const double> primal_ray() override { return method_.primal_ray(); }
  bool dual_proof(LpStatus status, double cutoff, const Trail& trail, SparseVector& row, double& upper) override;

  void save_checkpoint() override { method_.save_checkpoint(); }
  void restore_checkpoint() override { method_.restore_checkpoint(); }
  void drop_checkpoint() override { method_.drop_checkpoint(); }

  [[nodiscard]] std::shared_ptr<const PackedBasis> pack_basis() override;
  void load_basis(const PackedBasis& packed) override;
  [[nodiscard]] PortableBasis export_basis(const PackedBasis& packed) override;
  [[nodiscard]] std::shared_ptr<const PackedBasis> import_basis(const PortableBasis& basis) override;

  [[nodiscard]] const CutRows& cuts() const override { return cuts_; }
  void add_cuts(const CutRows& cuts) override;
  void age_cuts() override;
  void remove_old_cuts(int age, int batch) override;

  [[nodiscard]] Simplex& linear_program() override;
  [[nodiscard]] Simplex copy_as_linear_program() override;
  [[nodiscard]] std::unique_ptr<RelaxationCopy> copy() override {
    work_ += 4 * Work{problem_.model.matrix.nonzeros() + cuts_.rows.nonzeros()} + 30 * Work{rows()};
    return std::make_unique<Copy<Method>>(method_);
  }
  [[nodiscard]] int rows() const override { return method_.rows(); }
  [[nodiscard]] std::int64_t iterations() const override { return method_.iterations(); }
  [[nodiscard]] Work work() const override { return work_ + proof_.work() + method_.work(); }

 private:
  static constexpr bool kIsLinear = std::is_same_v<Method, Simplex>;

  [[nodiscard]] Model linear_model() const;
  void activate(std::span<const int> archived);
  [[nodiscard]] bool is_slack(int cut) const {
    return method_.row_status(Row(problem_.rows() + cut)) == BasisStatus::basic;
  }

  const MipProblem& problem_;
  Deadline& deadline_;
  const Settings& settings_;
  Method method_;
  std::optional<Simplex> stand_in_;              ///< What `linear_program` last made of a QP.
  std::vector<std::uint8_t> follows_node_;       ///< By column.
  std::vector<std::vector<int>> indicators_of_;  ///< By column; empty if there are none.

  CutArchive archive_;
  CutRows cuts_;
  std::vector<int> archived_of_cut_;
  std::vector<int> age_;

  DualProof proof_{problem_};
  Basis scratch_basis_;
  Work work_ = 0;
};

template <typename Method>
NodeRelaxation<Method>::NodeRelaxation(const MipProblem& problem, const Settings& settings, Deadline& deadline)
    : problem_(problem),
      deadline_(deadline),
      settings_(settings),
      method_(problem.relaxation(), settings, deadline),
      follows_node_(problem.is_integral) {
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
      method_.set_row_bounds(Row(on.row), model.row_lower[on.row], model.row_upper[on.row]);
    }
  }
}

template <typename Method>
void NodeRelaxation<Method>::follow(const Trail& trail) {
  const Model& model = problem_.model;
  for (const int j : trail.changed()) {
    if (follows_node_[j] == 0) {
      method_.set_column_bounds(Col(j), trail.root_bound(j, false), trail.root_bound(j, true));
      continue;
    }
    method_.set_column_bounds(Col(j), trail.lower(j), trail.upper(j));
    if (indicators_of_.empty()) continue;
    for (const int k : indicators_of_[j]) {
      const Indicator& on = model.indicators[k];
      const bool holds = trail.holds(Literal::of(j, on.active_value).as_bound());
      method_.set_row_bounds(Row(on.row), holds ? model.row_lower[on.row] : -kInfinity,
                             holds ? model.row_upper[on.row] : kInfinity);
    }
  }
  work_ += 12 * size_of(trail.changed());
}

template <typename Method>
void NodeRelaxation<Method>::forget_basis() {
  method_.set_basis(
      {std::vector(method_.columns(), BasisStatus::at_lower), std::vector(method_.rows(), BasisStatus::basic)});
}

template <typename Method>
bool NodeRelaxation<Method>::dual_proof(LpStatus status, double cutoff, const Trail& trail, SparseVector& row,
                                        double& upper) {
  const bool is_ray = status == LpStatus::infeasible;
  const std::span<const double> multipliers = is_ray ? method_.dual_ray() : method_.duals();
  if (is_ray) {
    proof_.start_from_nothing();
  } else {
    proof_.start_from_objective(cutoff, kIsLinear ? std::span<const double>() : method_.primal());
  }
  proof_.subtract_rows(multipliers, cuts_);
  return proof_.finish(trail, row, upper);
}

template <typename Method>
std::shared_ptr<const PackedBasis> NodeRelaxation<Method>::pack_basis() {
  method_.get_basis(scratch_basis_);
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

template <typename Method>
void NodeRelaxation<Method>::load_basis(const PackedBasis& packed) {
  const int n = problem_.columns();
  const int statuses = n + problem_.rows();
  const std::vector<int> tight(packed.words.begin() + statuses / kStatusesPerWord + 1, packed.words.end());
  activate(tight);
  scratch_basis_.columns.resize(n);
  scratch_basis_.rows.assign(method_.rows(), BasisStatus::basic);
  for (int k = 0; k < statuses; ++k) {
    const std::uint32_t bits = (packed.words[k / kStatusesPerWord] >> (2 * (k % kStatusesPerWord))) & 3U;
    (k < n ? scratch_basis_.columns[k] : scratch_basis_.rows[k - n]) = static_cast<BasisStatus>(bits);
  }
  for (const int archived : tight) {
    scratch_basis_.rows[problem_.rows() + archive_[archived].place] = BasisStatus::at_upper;
  }
  method_.set_basis(scratch_basis_);
  work_ += 2 * statuses;
}

template <typename Method>
PortableBasis NodeRelaxation<Method>::export_basis(const PackedBasis& packed) {
  const auto first_cut = packed.words.begin() + (problem_.columns() + problem_.rows()) / kStatusesPerWord + 1;
  PortableBasis basis{{packed.words.begin(), first_cut}, {}};
  for (auto cut = first_cut; cut != packed.words.end(); ++cut) {
    append_cut(basis.tight_cuts, archive_[static_cast<int>(*cut)]);
    basis.tight_cuts.id.back() = kForeignCut;
  }
  work_ += size_of(basis.statuses) + 2 * basis.tight_cuts.rows.nonzeros();
  return basis;
}

template <typename Method>
std::shared_ptr<const PackedBasis> NodeRelaxation<Method>::import_basis(const PortableBasis& basis) {
  auto packed = std::make_shared<CountedBasis>();
  packed->archive = &archive_;
  packed->first_cut = size_of(basis.statuses);
  packed->words = basis.statuses;
  for (int k = 0; k < basis.tight_cuts.size(); ++k) {
    packed->words.push_back(archive_.find_or_store(basis.tight_cuts, k));
    archive_.share(static_cast<int>(packed->words.back()));
  }
  work_ += size_of(basis.statuses) + 4 * basis.tight_cuts.rows.nonzeros();
  return packed;
}

template <typename Method>
void NodeRelaxation<Method>::add_cuts(const CutRows& cuts) {
  std::vector<int> archived(cuts.size());
  for (int k = 0; k < cuts.size(); ++k) archived[k] = archive_.find_or_store(cuts, k);
  activate(archived);
}

template <typename Method>
void NodeRelaxation<Method>::activate(std::span<const int> archived) {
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
  method_.add_rows(added.rows, std::vector(added.size(), -kInfinity), added.upper);
}

template <typename Method>
void NodeRelaxation<Method>::age_cuts() {
  for (int cut = 0; cut < cuts_.size(); ++cut) age_[cut] = is_slack(cut) ? age_[cut] + 1 : 0;
}

template <typename Method>
void NodeRelaxation<Method>::remove_old_cuts(int age, int batch) {
  const auto is_old = [&](int cut) { return age_[cut] >= age && cuts_.id[cut] >= 0 && is_slack(cut); };
  int count = 0;
  for (int cut = 0; cut < cuts_.size(); ++cut) count += static_cast<int>(is_old(cut));
  if (count < std::max(batch, 1)) return;

  std::vector<std::uint8_t> remove(method_.rows(), 0);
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
  method_.remove_rows(remove);
}

template <typename Method>
Model NodeRelaxation<Method>::linear_model() const {
  Model lp = problem_.relaxation();
  lp.hessian = {};
  SparseMatrix by_rows = problem_.by_rows;
  for (int cut = 0; cut < cuts_.size(); ++cut) append(by_rows, slice(cuts_.rows, cut));
  lp.matrix = transposed(by_rows);
  lp.row_lower.resize(rows(), -kInfinity);
  lp.row_upper.insert(lp.row_upper.end(), cuts_.upper.begin(), cuts_.upper.end());
  return lp;
}

// The optimum of a QP is a vertex once all variables outside its basis, the superbasic ones too, are held where they
// are. The separators read bounds from elsewhere, and a row of any tableau is a valid equation.
template <typename Method>
Simplex& NodeRelaxation<Method>::linear_program() {
  if constexpr (kIsLinear) {
    return method_;
  } else {
    Model lp = linear_model();
    std::ranges::fill(lp.cost, 0.0);
    Basis basis = method_.basis();
    const auto hold = [](std::span<const double> values, std::vector<BasisStatus>& statuses, std::vector<double>& lower,
                         std::vector<double>& upper) {
      for (int k = 0; k < size_of(values); ++k) {
        const bool is_basic = statuses[k] == BasisStatus::basic;
        lower[k] = is_basic ? -kInfinity : values[k];
        upper[k] = is_basic ? kInfinity : values[k];
        if (!is_basic) statuses[k] = BasisStatus::at_lower;
      }
    };
    hold(method_.primal(), basis.columns, lp.column_lower, lp.column_upper);
    hold(method_.row_activities(), basis.rows, lp.row_lower, lp.row_upper);
    Simplex& stand_in = stand_in_.emplace(lp, settings_, deadline_);
    stand_in.set_basis(basis);
    stand_in.solve();
    work_ += stand_in.work() + 30 * Work{lp.matrix.nonzeros()} + problem_.model.hessian.nonzeros();
    return stand_in;
  }
}

template <typename Method>
Simplex NodeRelaxation<Method>::copy_as_linear_program() {
  if constexpr (kIsLinear) {
    return method_;
  } else {
    return {linear_model(), settings_, deadline_};
  }
}

}  // namespace

std::unique_ptr<Relaxation> make_relaxation(const MipProblem& problem, const Settings& settings, Deadline& deadline) {
  if (problem.model.hessian.nonzeros() > 0)
    return std::make_unique<NodeRelaxation<ActiveSet>>(problem, settings, deadline);
  return std::make_unique<NodeRelaxation<Simplex>>(problem, settings, deadline);
}

}  // namespace farkas
