cmake_minimum_required(VERSION 3.25)
project(Farkas VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(FARKAS_STATIC "Link the C++ library, zlib, nauty and GMP into the farkas program, so that it starts sooner" ON)
option(FARKAS_LTO "Optimise across source files when linking" OFF)
option(FARKAS_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(FARKAS_TOOLBOX "Build the Octave toolbox" ON)
option(FARKAS_TESTS "Build the tests" ON)
set(FARKAS_PYTHON "" CACHE FILEPATH "A Python with tests/python/requirements.txt, for testing the Python package")

find_program(CCACHE ccache)
if(CCACHE)
  # Without the last two, a precompiled header that CMake has only just written misses the cache, and so does all else.
  set(sloppiness pch_defines,time_macros,include_file_ctime,include_file_mtime)
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
                                  CCACHE_SLOPPINESS=${sloppiness} ${CCACHE})
endif()

# Contraction into fused multiply-adds would break compensated sums and make results depend on the processor.
add_compile_options(-Wall -Wextra -Wshadow -ffp-contract=off -fno-math-errno)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # GCC 12 sees overlapping copies in ordinary string concatenation.
endif()

if(FARKAS_LTO)
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)
endif()
if(FARKAS_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  # These instrument nearly every access and double the time to compile. ASan reports the same faults once a bad pointer
  # is used.
  add_compile_options(-fno-sanitize=null,object-size,pointer-overflow,vptr)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

enable_testing()
include(cmake/fmt.cmake)
include(cmake/gmp.cmake)
include(cmake/linear_algebra.cmake)
include(cmake/nauty.cmake)
find_package(nlohmann_json 3 REQUIRED)
find_package(ZLIB REQUIRED)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS src/*.cpp)
add_library(farkas STATIC ${engine_sources})
target_include_directories(farkas PUBLIC include PRIVATE src)
target_link_libraries(farkas PRIVATE farkas_fmt farkas_gmp farkas_linear_algebra farkas_nauty nlohmann_json::nlohmann_json ZLIB::ZLIB)
# A module that holds the engine keeps it to itself, so that it never binds to another copy in the same process.
target_link_options(farkas INTERFACE LINKER:--exclude-libs=libfarkas.a)
# Reading these takes half the time of compiling a file. clang-tidy runs without them, and so finds a missing include.
set(standard_headers <algorithm> <array> <chrono> <cmath> <functional> <memory> <numeric> <optional> <span> <string>
                     <variant> <vector> <fmt/core.h>)
target_precompile_headers(farkas PRIVATE ${standard_headers})
set_source_files_properties(src/c/handle.cpp PROPERTIES COMPILE_DEFINITIONS FARKAS_VERSION="${PROJECT_VERSION}")
include(cmake/shared_library.cmake)

add_subdirectory(cli)
add_subdirectory(bench)
if(FARKAS_TOOLBOX AND EXISTS ${PROJECT_SOURCE_DIR}/matlab/CMakeLists.txt)
  add_subdirectory(matlab)
endif()
if(EXISTS ${PROJECT_SOURCE_DIR}/tools/CMakeLists.txt)
  add_subdirectory(tools)
endif()
if(SKBUILD OR EXISTS "${FARKAS_PYTHON}")
  add_subdirectory(python)
endif()
if(NOT SKBUILD)
  add_subdirectory(packaging)
endif()
if(FARKAS_TESTS)
  add_subdirectory(tests)
endif()
