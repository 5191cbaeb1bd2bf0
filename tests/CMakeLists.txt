find_package(GTest REQUIRED)
find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

# The test programs are built by this target, and not by default.
add_custom_target(tests)

# One program for each folder: tests/simplex/*.cpp become test_simplex.
file(GLOB_RECURSE all_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(TRANSFORM all_sources REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
list(REMOVE_ITEM folders support)
foreach(folder ${folders})
  set(sources ${all_sources})
  list(FILTER sources INCLUDE REGEX "^(${folder}|support)/")
  add_executable(test_${folder} EXCLUDE_FROM_ALL ${sources})
  target_include_directories(test_${folder} PRIVATE ${PROJECT_SOURCE_DIR}/src ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_options(test_${folder} PRIVATE -O1)
  target_link_libraries(test_${folder} PRIVATE farkas farkas_fmt GTest::gtest_main)
  if(first_test)
    target_precompile_headers(test_${folder} REUSE_FROM ${first_test})
  else()
    set(first_test test_${folder})
    target_precompile_headers(test_${folder} PRIVATE ${standard_headers} <gtest/gtest.h>)
  endif()
  add_dependencies(tests test_${folder})
  gtest_discover_tests(test_${folder} TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endforeach()

# Each Python file is one test: tests/cli/test_solve.py becomes cli.test_solve.
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
list(FILTER scripts EXCLUDE REGEX "^python/")
if(NOT TARGET farkas_mpi)
  list(FILTER scripts EXCLUDE REGEX "^mpi/")
endif()
foreach(script ${scripts})
  string(REGEX REPLACE "/(.*)\\.py$" ".\\1" name ${script})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT FARKAS=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/farkas)
endforeach()

add_subdirectory(manual)
if(TARGET farkas_python)
  add_subdirectory(python)
endif()

if(FARKAS_TOOLBOX AND EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/octave/run_tests.m)
  find_program(OCTAVE NAMES octave-cli octave REQUIRED)
  add_test(NAME octave.run_tests
           COMMAND ${OCTAVE} --norc --no-history --quiet --path ${PROJECT_BINARY_DIR}/toolbox
                   --path ${CMAKE_CURRENT_SOURCE_DIR}/octave --eval run_tests)
endif()
