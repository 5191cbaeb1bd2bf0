find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(farkas_cli ${sources})
set_target_properties(farkas_cli PROPERTIES OUTPUT_NAME farkas)
target_link_libraries(farkas_cli PRIVATE farkas farkas_fmt CLI11::CLI11)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS FARKAS_VERSION="${PROJECT_VERSION}"
                                                COMPILE_OPTIONS -O1)
if(FARKAS_STATIC)
  target_link_options(farkas_cli PRIVATE -static)
endif()
