#include "io/names.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/index.h"
#include "io/encoding.h"
#include "io/limits.h"
#include "io/lp_keywords.h"
#include "io/lp_lexer.h"
#include "io/number.h"
#include "io/text.h"

namespace farkas::io {
namespace {

using Respelling = std::string (*)(const std::string&);

constexpr std::size_t kRoomForSuffix = 24;

/// Valid UTF-8 of at most `longest` bytes, with `filler` for each blank. A name that is cut leaves room for a suffix.
std::string printable(const std::string& name, std::size_t longest, char filler) {
  Deadline never;
  std::string text = is_ascii(name) ? name : as_plain_utf8(name, never);
  if (text.size() > longest) text.resize(whole_characters(text, longest - kRoomForSuffix).size());
  std::ranges::replace_if(
      text, [](char c) { return is_blank(c) || c == '\x7f'; }, filler);
  return text;
}

/// To some readers, `$` and `*` open a comment.
std::string for_mps(const std::string& name) {
  const std::string text = printable(name, kLongestName, '_');
  const bool is_reserved = is_keyword(text, "'MARKER'") || text == "=obj=" || text == "=infeas=";
  return is_reserved || text.starts_with('$') || text.starts_with('*') ? printable('_' + text, kLongestName, '_')
                                                                       : text;
}

/// With a number for a name, the header of a set would read as a member.
std::string for_mps_set(const std::string& name) {
  const std::string text = for_mps(name);
  return std::isnan(parse_number(text)) ? text : '_' + text;
}

/// Stricter than our reader, for the sake of others: some take the start of `inflow` for a number.
std::string for_lp(const std::string& name) {
  constexpr std::size_t kLongestLpName = 255;
  std::string text = printable(name, kLongestLpName, '_');
  for (char& c : text) {
    if (c == '/' || !is_lp_name_character(c)) c = c == '[' ? '(' : c == ']' ? ')' : '_';
  }
  const std::string_view start = std::string_view(text).substr(0, 3);
  const bool is_reserved = text.find_first_of("0123456789.,;") == 0 || is_keyword(start, "INF") ||
                           is_keyword(start, "NAN") || is_keyword(text, "FREE") ||
                           lp_keyword_at(text.c_str()).section != LpSection::none;
  return is_reserved ? printable('_' + text, kLongestLpName, '_') : text;
}

/// `own` is empty or has `count` names. Those that can stay are claimed first, so that no respelling takes one.
std::vector<std::string> assign(const std::vector<std::string>& own, int count, std::string_view prefix,
                                Respelling respelt, NamePool& pool) {
  std::vector<std::string> names(count);
  std::vector<bool> stays(count);
  for (int k = 0; k < size_of(own); ++k) {
    names[k] = respelt(own[k]);
    stays[k] = !names[k].empty() && names[k] == own[k] && pool.claim(names[k]);
  }
  for (int k = 0; k < count; ++k) {
    if (!stays[k]) names[k] = pool.claim_like(names[k].empty() ? fmt::format("{}{}", prefix, k + 1) : names[k]);
  }
  return names;
}

}  // namespace

std::string NamePool::claim_like(const std::string& stem) {
  if (stem.size() <= kLongestName && claim(stem)) return stem;
  int& suffix = last_suffix_.try_emplace(stem, 1).first->second;
  while (true) {
    std::string name = fmt::format("{}_{}", stem, ++suffix);
    if (name.size() > kLongestName) {
      name = fmt::format("{}_{}", whole_characters(stem, kLongestName - kRoomForSuffix), suffix);
    }
    if (claim(name)) return name;
  }
}

// Only a name that opens with the prefix can be in the way, and without one the pool's time is saved.
void name_the_unnamed(std::vector<std::string>& names, std::string_view prefix) {
  NamePool pool;
  bool may_clash = false;
  for (const std::string& name : names) may_clash |= name.starts_with(prefix) && pool.claim(name);
  for (int k = 0; k < size_of(names); ++k) {
    if (!names[k].empty()) continue;
    const std::string numbered = fmt::format("{}{}", prefix, k + 1);
    names[k] = may_clash ? pool.claim_like(numbered) : numbered;
  }
}

FileNames::FileNames(const Model& source, ModelFormat format, bool is_anonymous) {
  const bool is_lp = format == ModelFormat::lp;
  const Respelling respelt = is_lp ? for_lp : for_mps;
  const auto note = [&](const std::string& own, const std::string& written) {
    if (is_anonymous || own.empty() || own == written || rewritten++ > 0) return;
    first_rewriting = fmt::format("{} as {}", in_quotes(printable(own, kLongestName, ' ')), in_quotes(written));
  };
  const auto named = [&](const std::vector<std::string>& own, int count, std::string_view prefix, Respelling rule,
                         NamePool& pool) {
    const std::vector<std::string> none;
    std::vector<std::string> names = assign(is_anonymous ? none : own, count, prefix, rule, pool);
    for (int k = 0; k < size_of(own); ++k) note(own[k], names[k]);
    return names;
  };

  columns = named(source.column_names, source.columns(), "C", respelt, column_pool);
  rows = named(source.row_names, source.rows(), "R", respelt, row_pool);
  std::vector<std::string> set_names;
  for (const OrderedSet& set : source.sets) set_names.push_back(set.name);
  NamePool set_pool;
  sets = named(set_names, size_of(set_names), "SET", is_lp ? for_lp : for_mps_set, set_pool);

  if (!is_anonymous) {
    model = trimmed(printable(source.name, kLongestName, ' '));
    objective = respelt(source.objective_name);
  }
  objective = row_pool.claim_like(objective.empty() ? "OBJ" : objective);
  note(source.objective_name, objective);
}

NameIndex::NameIndex(const std::vector<std::string>& written, const std::vector<std::string>& own) {
  positions_.reserve(written.size());
  for (int k = 0; k < size_of(written); ++k) positions_.try_emplace(written[k], k);
  for (int k = 0; k < size_of(own); ++k) positions_.try_emplace(own[k], k);
}

int NameIndex::find(std::string_view name) const {
  const auto place = positions_.find(name);
  return place == positions_.end() ? kAbsent : place->second;
}

}  // namespace farkas::io
