// The parts of the module `farkas._core`, which `_core.pyi` declares.
//
// A function that can be interrupted appends its answer to the list `outcome`, because it may have both an answer and
// an exception to give.
#pragma once

#include "convert.h"

namespace farkas::python {

void bind_solver(nb::module_& module);
void bind_analysis(nb::module_& module);
void bind_files(nb::module_& module);

}  // namespace farkas::python
