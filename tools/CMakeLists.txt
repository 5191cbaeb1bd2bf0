add_executable(write_reference write_reference.cpp)
target_include_directories(write_reference PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(write_reference PRIVATE farkas farkas_fmt)

if(FARKAS_TESTS)
  enable_testing()
  add_test(NAME controls.reference_pages_equal_the_tables COMMAND write_reference --check ${PROJECT_SOURCE_DIR}/docs)
endif()
