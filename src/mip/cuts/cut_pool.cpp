#include "mip/cuts/cut_pool.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/random.h"

namespace farkas {
namespace {

constexpr int kOldestAge = 120;
/// A cut that was never selected ages this much faster.
constexpr int kUnprovenAgeing = 30;

/// Independent of the order of the entries and, but for rare borderline cases, of the row's scale.
std::uint64_t hash_of(SparseView row, double norm) {
  std::uint64_t hash = 0;
  const double scale = 4093.7 / norm;
  for (const auto [j, a] : row) {
    const auto level = static_cast<std::uint64_t>(static_cast<std::int64_t>(a * scale));
    hash += Random::mix((static_cast<std::uint64_t>(j + 1) << 32U) + level);
  }
  return hash;
}

}  // namespace

bool CutPool::add(SparseView row, double upper, CutSource source) {
  work_ += 60 + 4 * Work{row.size()};
  double squared_norm = 0.0;
  for (const double a : row.values()) squared_norm += a * a;
  const double norm = squared_norm > 0.0 ? std::sqrt(squared_norm) : 1.0;
  const std::uint64_t hash = hash_of(row, norm);
  const auto known = position_by_hash_.find(hash);
  if (known != position_by_hash_.end() && is_parallel(known->second, row, norm)) {
    Cut& twin = cuts_[known->second];
    if (twin.upper / twin.norm <= upper / norm + 1e-7) {
      twin.age = 0;
      return false;
    }
    twin.age = kOldestAge;
  }
  position_by_hash_[hash] = size();
  append(rows_, row);
  cuts_.push_back({upper, norm, hash, next_id_++, 0, source, false, source == CutSource::outside});
  return true;
}

bool CutPool::is_parallel(int position, SparseView other, double norm) {
  if (row(position).size() != other.size()) return false;
  dense_.resize(columns_);
  for (const auto [j, a] : other) dense_[j] = a;
  const double product = dot(row(position), dense_);
  for (const int j : other.indices()) dense_[j] = 0.0;
  return product >= (1.0 - 1e-12) * norm * cuts_[position].norm;
}

void CutPool::start_round(std::span<const int> ids_in_lp, int most_entries) {
  for (Cut& cut : cuts_) cut.is_in_lp = false;
  for (const int id : ids_in_lp) {
    const auto cut = std::partition_point(cuts_.begin(), cuts_.end(), [&](const Cut& c) { return c.id < id; });
    if (cut != cuts_.end() && cut->id == id) cut->is_in_lp = true;
  }
  std::array<Work, kOldestAge + 1> entries_by_age{};
  for (int k = 0; k < size(); ++k) {
    Cut& cut = cuts_[k];
    cut.age = cut.is_in_lp ? 0 : std::min(kOldestAge, cut.age + (cut.was_selected ? 1 : kUnprovenAgeing));
    if (!cut.is_in_lp) entries_by_age[cut.age] += row(k).size() + 1;
  }
  work_ += 100 + 3 * Work{size()} + 15 * Work{size_of(ids_in_lp)};

  int age = 1;
  Work kept = 0;
  while (age < kOldestAge && kept + entries_by_age[age] <= most_entries) kept += entries_by_age[age++];
  Work dropped = 0;
  for (int older = age; older <= kOldestAge; ++older) dropped += entries_by_age[older];
  // Compaction costs a pass over the pool, so it waits until it gains enough.
  if (4 * dropped > kept + size()) drop_from_age(age);
}

void CutPool::drop_from_age(int age) {
  work_ += rows_.nonzeros() + 30 * Work{size()};
  int kept = 0;
  int entries = 0;
  for (int k = 0, first = 0; k < size(); ++k) {
    const int end = rows_.start[k + 1];
    const auto listed = position_by_hash_.find(cuts_[k].hash);
    const bool is_listed = listed != position_by_hash_.end() && listed->second == k;
    if (cuts_[k].age < age) {
      for (int at = first; at < end; ++at, ++entries) {
        rows_.index[entries] = rows_.index[at];
        rows_.value[entries] = rows_.value[at];
      }
      if (is_listed) listed->second = kept;
      cuts_[kept++] = cuts_[k];
      rows_.start[kept] = entries;
    } else if (is_listed) {
      position_by_hash_.erase(listed);
    }
    first = end;
  }
  cuts_.resize(kept);
  truncate(rows_, kept);
}

}  // namespace farkas
