find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(farkas_cli ${sources})
set_target_properties(farkas_cli PROPERTIES OUTPUT_NAME farkas)
target_link_libraries(farkas_cli PRIVATE farkas farkas_fmt CLI11::CLI11)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS FARKAS_VERSION="${PROJECT_VERSION}"
                                                COMPILE_OPTIONS -O1)
if(FARKAS_STATIC)
  # The archives come before the shared libraries that the engine names, which are then not needed.
  target_link_libraries(farkas_cli PRIVATE -l:libz.a -l:libnauty.a -l:libgmp.a)
  target_link_options(farkas_cli PRIVATE -no-pie -static-libstdc++ -static-libgcc LINKER:--as-needed)
endif()
