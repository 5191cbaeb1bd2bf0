add_executable(write_reference write_reference.cpp)
target_include_directories(write_reference PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(write_reference PRIVATE farkas farkas_fmt)

# `./dev fuzz` builds these as a project of their own. Here they only get the compile commands that clang-tidy needs.
file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/*.cpp)
add_library(fuzz_sources OBJECT EXCLUDE_FROM_ALL ${fuzz_sources})
target_include_directories(fuzz_sources PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(fuzz_sources PRIVATE farkas farkas_fmt)

add_executable(answer_server answer_server.cpp)
target_include_directories(answer_server PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(answer_server PRIVATE farkas farkas_fmt farkas_gmp nlohmann_json::nlohmann_json)

if(FARKAS_TESTS)
  enable_testing()
  add_test(NAME controls.reference_pages_equal_the_tables COMMAND write_reference --check ${PROJECT_SOURCE_DIR}/docs)
endif()
