# The target farkas_shared: libfarkas.so, linked from the objects of the static engine, which are compiled once.
add_library(farkas_shared SHARED $<FILTER:$<TARGET_OBJECTS:farkas>,EXCLUDE,cmake_pch>)
add_library(Farkas::farkas ALIAS farkas_shared)
get_target_property(engine_libraries farkas LINK_LIBRARIES)
target_link_libraries(farkas_shared PRIVATE ${engine_libraries})
target_include_directories(farkas_shared INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(farkas_shared INTERFACE cxx_std_20)

include(${CMAKE_CURRENT_LIST_DIR}/exports.cmake)
set(exports ${PROJECT_BINARY_DIR}/exports.map)
write_exports(${exports})
# It is never unloaded, because a solve that was stopped may leave a thread to finish an ordering.
target_link_options(farkas_shared PRIVATE LINKER:--version-script=${exports},--as-needed,-z,nodelete)
if(NOT FARKAS_SANITIZE AND NOT FARKAS_SANITIZE_THREADS) # Clang leaves the sanitizers' functions to the program.
  target_link_options(farkas_shared PRIVATE LINKER:--no-undefined)
endif()
# A minor version may add members to the C++ structs, so it is part of the SONAME.
set_target_properties(farkas_shared PROPERTIES
  OUTPUT_NAME farkas EXPORT_NAME farkas LINKER_LANGUAGE CXX LINK_DEPENDS ${exports}
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
