#pragma once
#include <cstdio>
#include <cstdlib>
#define KNOB(name, dflt)                                                                 \
  ([] {                                                                                  \
    static const double v = std::getenv(#name) ? std::atof(std::getenv(#name)) : (dflt); \
    return v;                                                                            \
  }())
