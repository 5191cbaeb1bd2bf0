cmake_minimum_required(VERSION 3.25)
project(Farkas VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(FARKAS_STATIC "Link the farkas program statically, so that it starts sooner" ON)
option(FARKAS_LTO "Optimise across source files when linking" OFF)
option(FARKAS_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(FARKAS_TOOLBOX "Build the Octave toolbox" ON)
option(FARKAS_TESTS "Build the tests" ON)

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${CCACHE})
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
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

enable_testing()
include(cmake/fmt.cmake)
find_package(nlohmann_json 3 REQUIRED)
find_package(ZLIB REQUIRED)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS src/*.cpp)
add_library(farkas STATIC ${engine_sources})
target_include_directories(farkas PUBLIC include PRIVATE src)
# zlib goes by its bare name, so that a static program takes the archive and the MEX file the shared library.
target_link_libraries(farkas PRIVATE farkas_fmt nlohmann_json::nlohmann_json z)

add_subdirectory(cli)
if(FARKAS_TOOLBOX AND EXISTS ${PROJECT_SOURCE_DIR}/matlab/CMakeLists.txt)
  add_subdirectory(matlab)
endif()
if(EXISTS ${PROJECT_SOURCE_DIR}/tools/CMakeLists.txt)
  add_subdirectory(tools)
endif()
if(FARKAS_TESTS)
  add_subdirectory(tests)
endif()
