#pragma once
#include <cstdlib>
#define KNOB(name, value) ([] { static const decltype(value) knob = std::getenv("K_" #name) ? static_cast<decltype(value)>(std::atof(std::getenv("K_" #name))) : (value); return knob; }())
