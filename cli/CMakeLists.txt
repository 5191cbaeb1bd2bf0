find_package(CLI11 REQUIRED)

# All but `main`, so that farkas-mpi can be the same program.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(farkas_commands OBJECT ${sources})
target_include_directories(farkas_commands INTERFACE .)
target_link_libraries(farkas_commands PUBLIC farkas farkas_fmt PRIVATE CLI11::CLI11)
set_source_files_properties(program.cpp PROPERTIES COMPILE_DEFINITIONS FARKAS_VERSION="${PROJECT_VERSION}"
                                                   COMPILE_OPTIONS -O1)

add_executable(farkas_cli main.cpp)
set_target_properties(farkas_cli PROPERTIES OUTPUT_NAME farkas)
target_link_libraries(farkas_cli PRIVATE farkas_commands)
if(FARKAS_STATIC)
  # The archives come before the shared libraries that the engine names, which are then not needed.
  target_link_libraries(farkas_cli PRIVATE -l:libz.a -l:libnauty.a -l:libgmp.a)
  target_link_options(farkas_cli PRIVATE -no-pie -static-libstdc++ -static-libgcc LINKER:--as-needed)
endif()
