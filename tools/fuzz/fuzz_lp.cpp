#include "model_properties.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return farkas::fuzz::check_model_file({data, size}, farkas::ModelFormat::lp, {});
}
