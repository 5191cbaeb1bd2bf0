// Named settings of a solve (controls), and named facts about it (attributes).
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "farkas/export.h"

namespace farkas {

struct Settings;
struct Statistics;

/// The value of a control or an attribute.
using Value = std::variant<std::int64_t, double, std::string>;

/// What a control is for, and which values it takes.
struct ControlDescription {
  std::string name;     ///< In capitals, without the prefix.
  Value default_value;  ///< It has the control's type.
  double least = 0.0;   ///< With `greatest`, the range of a numeric control.
  double greatest = 0.0;
  std::string help;  ///< Plain text. It says so if the control has no effect.
};

/// Names may be in any letter case, with or without the prefix `XPRS_`. `docs/controls.md` lists them.
class FARKAS_API Controls {
 public:
  Controls();
  Controls(const Controls& other);
  Controls& operator=(const Controls& other);
  ~Controls();

  /// Throws `InputError` for an unknown name, suggesting the nearest, and for a value of the wrong type or range.
  void set(std::string_view name, double value);
  /// As above; the text is read as a number where the control is numeric.
  void set(std::string_view name, std::string_view value);
  [[nodiscard]] Value get(std::string_view name) const;

  [[nodiscard]] static bool exists(std::string_view name);
  /// Throws as `set` does for an unknown name.
  [[nodiscard]] static ControlDescription describe(std::string_view name);
  [[nodiscard]] static std::vector<std::string> names();

 private:
  friend struct Internals;
  std::unique_ptr<Settings> settings_;
};

/// Names are spelt as for `Controls`. `docs/attributes.md` lists them.
class FARKAS_API Attributes {
 public:
  Attributes();
  Attributes(const Attributes& other);
  Attributes& operator=(const Attributes& other);
  ~Attributes();

  /// Throws `InputError` for an unknown name.
  [[nodiscard]] Value get(std::string_view name) const;

  [[nodiscard]] static std::vector<std::string> names();

 private:
  friend struct Internals;
  std::unique_ptr<Statistics> statistics_;
};

}  // namespace farkas
