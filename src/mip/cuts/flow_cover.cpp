#include "mip/cuts/flow_cover.h"

#include <cmath>

namespace farkas {

bool FlowCover::find(SparseView base, double sign, RowSum& row, double& upper) {
  point_.work += 8 * Work{base.size()};
  if (!relax(base, sign)) return false;
  point_.work += 40 * Work{size_of(arcs_)};
  const double excess = mark_cover();
  if (excess == 0.0 || !prepare_lifting(excess)) return false;
  lift(excess);

  double violation = -side_.value();
  for (const auto [v, a] : terms_.view()) violation += a * point_[v].value;
  if (violation < 1e-4 * excess) return false;
  row.reset(point_.columns());
  for (const auto [v, a] : terms_.view()) {
    if (v < point_.columns()) {
      row.add(v, a);
    } else {
      row.add(point_.row(v - point_.columns()), a);
      point_.work += 2 * Work{point_.row(v - point_.columns()).size()};
    }
  }
  upper = side_.value();
  return true;
}

bool FlowCover::relax(SparseView base, double sign) {
  arcs_.clear();
  slack_.clear();
  side_ = {};
  bool has_switched_arc = false;
  for (const auto [v, entry] : base) {
    const double a = sign * entry;
    const LpPoint::Variable& x = point_[v];
    if (x.is_binary()) {
      arcs_.push_back({{v, std::abs(a), 0.0}, {v, 1.0, 0.0}, std::abs(a), a > 0.0, false});
    } else if (v < point_.columns() && add_switched_arc(v, a)) {
      has_switched_arc = true;
    } else {
      const bool from_lower = x.value - x.lower <= x.upper - x.value;
      const double origin = from_lower ? x.lower : x.upper;
      if (std::abs(a * origin) > 1e8) return false;
      side_ -= a * origin;
      if (x.lower < x.upper && (a < 0.0) == from_lower) slack_.push_back({v, -a, origin});
    }
  }
  return has_switched_arc;
}

/// Succeeds if one value of a binary presses the column onto its lower bound.
bool FlowCover::add_switched_arc(int column, double a) {
  const LpPoint::AffineBound& bound = point_.nearest(column).upper;
  const double lower = point_[column].lower;
  if (bound.binary < 0 || std::min(bound.constant, bound.constant + bound.slope) != lower) return false;
  if (std::abs(a) * (std::abs(lower) + std::abs(bound.slope)) > 1e8) return false;
  const Affine open = bound.slope > 0.0 ? Affine{bound.binary, 1.0, 0.0} : Affine{bound.binary, -1.0, 1.0};
  arcs_.push_back({{column, std::abs(a), lower}, open, std::abs(a * bound.slope), a > 0.0, false});
  side_ -= a * lower;
  return true;
}

/// Returns by how much the cover's inflow capacity exceeds the side and its outflow capacity; 0 if there is no cover.
double FlowCover::mark_cover() {
  items_.clear();
  CompensatedSum capacity = side_;
  for (int k = 0; k < size_of(arcs_); ++k) {
    Arc& arc = arcs_[k];
    const double value = arc.is_inflow ? value_of(arc.open) : 1.0 - value_of(arc.open);
    arc.is_in_cover = !arc.is_inflow;
    if (!arc.is_inflow) capacity += arc.capacity;
    if (value > kAtBound) items_.push_back({arc.capacity, value, k});
  }
  const Cover cover = choose_cover(items_, capacity.value());
  for (int k = 0; k < cover.size; ++k) arcs_[items_[k].source].is_in_cover = arcs_[items_[k].source].is_inflow;
  return cover.excess;
}

bool FlowCover::prepare_lifting(double excess) {
  weights_.clear();
  for (const Arc& arc : arcs_) {
    if (arc.is_inflow ? arc.is_in_cover && arc.capacity > excess : !arc.is_in_cover && is_replaced(arc, excess)) {
      weights_.push_back(arc.capacity);
    }
  }
  if (weights_.empty()) return false;
  lifting_.reset(weights_, excess);
  return true;
}

void FlowCover::lift(double excess) {
  terms_.clear();
  for (const Arc& arc : arcs_) {
    if (arc.is_in_cover) {
      const double when_closed = arc.is_inflow ? std::max(0.0, arc.capacity - excess) : lifting_(arc.capacity);
      add(arc.open, -when_closed);
      side_ -= when_closed;
      if (arc.is_inflow) add(arc.flow, 1.0);
      if (!arc.is_inflow) side_ += arc.capacity;
    } else if (arc.is_inflow) {
      const CoverLifting::Piece piece = lifting_.piece_at(arc.capacity);
      if (arc.flow.variable == arc.open.variable) {
        add(arc.open, lifting_(arc.capacity));
      } else if (piece.rises && value_of(arc.flow) + piece.constant * value_of(arc.open) >= 0.0) {
        add(arc.flow, 1.0);
        add(arc.open, piece.constant);
      }
    } else if (is_replaced(arc, excess)) {
      add(arc.open, -excess);
    } else {
      add(arc.flow, -1.0);
    }
  }
  for (const Affine& term : slack_) add(term, -1.0);
}

void FlowCover::add(const Affine& term, double multiplier) {
  if (multiplier == 0.0) return;
  terms_.add(term.variable, multiplier * term.scale);
  side_ += multiplier * term.scale * term.origin;
}

}  // namespace farkas
