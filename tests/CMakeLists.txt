find_package(GTest REQUIRED)

# One program for each folder: tests/simplex/*.cpp become test_simplex.
foreach(folder base controls model io linalg presolve simplex mip solve)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_include_directories(test_${folder} PRIVATE ${PROJECT_SOURCE_DIR}/src ${CMAKE_CURRENT_SOURCE_DIR})
    target_compile_options(test_${folder} PRIVATE -O1)
    target_link_libraries(test_${folder} PRIVATE farkas farkas_fmt GTest::gtest_main)
  endif()
endforeach()
