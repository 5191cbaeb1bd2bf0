#pragma once

#include "farkas/io.h"
#include "harness.h"

namespace farkas::fuzz {

/// Reads the input as a model. One that is accepted must be valid, and must keep its data when it is written in either
/// format and read again. Returns what libFuzzer expects: -1 keeps a text of the other format out of the corpus.
int check_model_file(const Input& input, ModelFormat format, const Controls& controls);

}  // namespace farkas::fuzz
