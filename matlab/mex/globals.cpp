#include "globals.h"

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "arrays.h"

namespace farkas::mex {
namespace {

/// The fields of one struct, as they were last sent.
class Record {
 public:
  explicit Record(std::vector<std::string> names) : names_(std::move(names)), values_(names_.size(), kUnknown) {}

  template <typename Read>
  mxArray* update(Read read) {
    std::vector<int> changed;
    for (int k = 0; k < std::ssize(names_); ++k) {
      Value value = read(names_[k]);
      if (value != values_[k]) changed.push_back(k);
      values_[k] = std::move(value);
    }
    return cell_of_fields(changed);
  }

  [[nodiscard]] mxArray* all() const {
    std::vector<int> fields(names_.size());
    std::iota(fields.begin(), fields.end(), 0);
    return cell_of_fields(fields);
  }

 private:
  [[nodiscard]] mxArray* cell_of_fields(const std::vector<int>& fields) const {
    mxArray* cell = mxCreateCellMatrix(2, std::ssize(fields));
    int place = 0;
    for (const int k : fields) {
      const auto* text = std::get_if<std::string>(&values_[k]);
      mxSetCell(cell, place++, mxCreateString(names_[k].c_str()));
      mxSetCell(cell, place++, text != nullptr ? mxCreateString(text->c_str()) : scalar_of(number_of(values_[k])));
    }
    return cell;
  }

  std::vector<std::string> names_;
  std::vector<Value> values_;  ///< NaN at first, which differs from everything.
};

/// The guide has OBJNAME among the controls too.
std::vector<std::string> control_names() {
  std::vector<std::string> names = Controls::names();
  if (!Controls::exists("OBJNAME")) names.insert(std::ranges::lower_bound(names, "OBJNAME"), "OBJNAME");
  return names;
}

struct Sent {
  double messages = 0.0;
  Record controls{control_names()};
  Record attributes{Attributes::names()};
};

Sent& sent() {
  static Sent state;
  return state;
}

}  // namespace

mxArray* changes_of_globals(const Controls& controls, const Attributes& attributes,
                            std::optional<int> infeasible_sets) {
  const auto control = [&](std::string_view name) {
    return name == "OBJNAME" ? attributes.get(name) : controls.get(name);
  };
  const auto attribute = [&](std::string_view name) {
    return infeasible_sets && name == "IIS" ? Value(std::int64_t{*infeasible_sets}) : attributes.get(name);
  };
  return cell_of_arrays(
      {scalar_of(++sent().messages), sent().controls.update(control), sent().attributes.update(attribute)});
}

mxArray* all_of_globals() {
  return cell_of_arrays({scalar_of(sent().messages), sent().controls.all(), sent().attributes.all()});
}

}  // namespace farkas::mex
