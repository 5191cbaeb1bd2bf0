#include "io/lp_keywords.h"

#include "io/lp_lexer.h"
#include "io/text.h"

namespace farkas::io {
namespace {

using enum LpSection;

/// A phrase comes before its own first word.
constexpr LpKeyword kKeywords[] = {
    {minimize, "MINIMIZE"},
    {minimize, "MINIMISE"},
    {minimize, "MINIMUM"},
    {minimize, "MIN"},
    {maximize, "MAXIMIZE"},
    {maximize, "MAXIMISE"},
    {maximize, "MAXIMUM"},
    {maximize, "MAX"},
    {rows, "SUBJECT TO"},
    {rows, "SUBJECTTO"},
    {rows, "SUBJECT"},
    {rows, "SUCH THAT"},
    {rows, "SUCHTHAT"},
    {rows, "SUCH"},
    {rows, "ST"},
    {rows, "ST."},
    {rows, "S.T."},
    {special_rows, "LAZY CONSTRAINTS"},
    {special_rows, "USER CUTS"},
    {special_rows, "DELAYED ROWS"},
    {special_rows, "MODEL CUTS"},
    {unsupported, "GENERAL CONSTRAINTS"},
    {unsupported, "GENCONS"},
    {unsupported, "PWLOBJ"},
    {bounds, "BOUNDS"},
    {bounds, "BOUND"},
    {generals, "GENERALS"},
    {generals, "GENERAL"},
    {generals, "GENS"},
    {generals, "GEN"},
    {integers, "INTEGERS"},
    {integers, "INTEGER"},
    {integers, "INTS"},
    {integers, "INT"},
    {binaries, "BINARIES"},
    {binaries, "BINARY"},
    {binaries, "BINS"},
    {binaries, "BIN"},
    {semi_integers, "SEMI INTEGERS"},
    {semi_integers, "SEMI INTEGER"},
    {semi_integers, "S.I."},
    {semi_continuous, "SEMI CONTINUOUS"},
    {semi_continuous, "SEMICONTINUOUS"},
    {semi_continuous, "SEMIS"},
    {semi_continuous, "SEMI"},
    {semi_continuous, "S.C."},
    {partial_integers, "PARTIAL INTEGERS"},
    {partial_integers, "PARTIAL INTEGER"},
    {partial_integers, "P.I."},
    {sets, "SOS"},
    {end, "END"},
};

/// Where `phrase` ends if the text opens with it, else null. A hyphen or any blanks may stand for its space.
const char* skip_phrase(const char* at, std::string_view phrase) {
  for (const char wanted : phrase) {
    if (wanted == ' ' && *at != '-') {
      if (skip_indentation(at) == at) return nullptr;
      at = skip_indentation(at);
    } else if (wanted == ' ' || upper_case(*at) == wanted) {
      ++at;
    } else {
      return nullptr;
    }
  }
  return is_lp_name_character(*at) || *at == '[' ? nullptr : at;
}

}  // namespace

LpKeyword lp_keyword_at(const char* at) {
  const char initial = upper_case(*at);
  for (const auto& [section, phrase] : kKeywords) {
    if (phrase.front() != initial) continue;
    if (const char* const stop = skip_phrase(at, phrase)) return {section, {at, stop}};
  }
  return {};
}

}  // namespace farkas::io
