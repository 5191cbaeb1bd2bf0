#pragma once

namespace farkas {
struct PresolveOptions;
struct Settings;
}  // namespace farkas

namespace farkas::presolving {

/// Which reductions may run, and with which tolerances.
struct Policy {
  Policy(const Settings& settings, const PresolveOptions& options);

  bool discrete = false;  ///< No multipliers and no basis will be asked for.
  bool complete_model = true;
  bool quick = false;

  bool singleton_columns = false;
  bool singleton_rows = false;
  bool forcing_rows = false;
  bool dual = false;
  bool redundant_rows = false;
  bool adds_columns = false;
  bool duplicate_columns = false;
  bool duplicate_rows = false;
  bool strong_dual = false;
  bool eliminations = false;
  bool integer_reductions = false;
  bool dependent_rows = false;
  bool probing = false;

  double feasibility = 0.0;
  double optimality = 0.0;
  double markowitz = 0.0;
  double smallest_entry = 0.0;  ///< No reduction makes a nonzero of this magnitude or less.
};

}  // namespace farkas::presolving
