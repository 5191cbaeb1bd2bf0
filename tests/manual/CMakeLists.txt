# The C and C++ programs of the manual, compiled from its text against the shared library. Each must print the block
# that follows it there.
enable_language(C)
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)

function(add_example name source)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_compile_options(${name} PRIVATE -O0 -pedantic -Werror)
  target_link_libraries(${name} PRIVATE Farkas::farkas)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  add_dependencies(tests ${name})
endfunction()

set(script ${CMAKE_CURRENT_SOURCE_DIR}/compiled_examples.py)
set(pages ${PROJECT_SOURCE_DIR}/docs/c.md ${PROJECT_SOURCE_DIR}/docs/cpp.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${script} ${pages})
execute_process(COMMAND ${Python3_EXECUTABLE} -B ${script} extract ${CMAKE_CURRENT_BINARY_DIR} ${pages}
                OUTPUT_VARIABLE sources OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_example(${name} ${source})
  add_test(NAME manual.${name} COMMAND Python3::Interpreter -B ${script} run $<TARGET_FILE:${name}>
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

# These run in scripts/check_packages.py, against the installed library. Here they meet the warnings and clang-tidy.
add_example(knapsack_c ${PROJECT_SOURCE_DIR}/examples/knapsack/knapsack.c)
add_example(knapsack_cpp ${PROJECT_SOURCE_DIR}/examples/knapsack/knapsack.cpp)
