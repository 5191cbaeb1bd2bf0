# A project of its own, since libFuzzer needs Clang and the parsers need few of the engine's sources.
cmake_minimum_required(VERSION 3.25)
project(FarkasFuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)

find_library(GMP_LIBRARY gmp REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(ZLIB REQUIRED)

add_compile_options(-O1 -gline-tables-only -ffp-contract=off -fsanitize=fuzzer-no-link,address,undefined
                    -fno-sanitize-recover=all -fno-sanitize-coverage=stack-depth -fpch-instantiate-templates)
add_compile_options(-Wno-deprecated-declarations) # The stable sort of libstdc++ 12 calls what it has itself deprecated.
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=fuzzer,address,undefined)
# Not the system's library, for which GCC has named some templates otherwise than Clang does.
include(${root}/cmake/fmt.cmake)

file(GLOB parser_sources CONFIGURE_DEPENDS ${root}/src/io/*.cpp ${root}/src/controls/*.cpp)
set(model_sources feasibility.cpp rational.cpp scaling.cpp validate.cpp violations.cpp)
list(TRANSFORM model_sources PREPEND ${root}/src/model/)
add_library(parsers STATIC ${parser_sources} ${root}/src/base/memory.cpp ${root}/src/base/sparse.cpp
                           ${model_sources} harness.cpp model_properties.cpp)
target_include_directories(parsers PUBLIC ${root}/include ${root}/src ${root}/tests)
target_link_libraries(parsers PUBLIC ${GMP_LIBRARY} farkas_fmt nlohmann_json::nlohmann_json ZLIB::ZLIB)
target_precompile_headers(parsers PRIVATE <algorithm> <chrono> <cmath> <functional> <map> <memory> <optional> <string>
                                          <unordered_map> <variant> <vector> <fmt/core.h>)

foreach(target mps lp solution basis result controls checkpoint)
  add_executable(${target} fuzz_${target}.cpp)
  target_link_libraries(${target} PRIVATE parsers)
endforeach()
