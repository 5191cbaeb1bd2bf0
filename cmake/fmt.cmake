# The target farkas_fmt: {fmt}, without a shared library to load at start-up.
find_package(fmt REQUIRED)

if(fmt_VERSION VERSION_LESS 11)
  add_library(farkas_fmt STATIC ${CMAKE_CURRENT_LIST_DIR}/fmt_library.cpp)
  target_include_directories(farkas_fmt SYSTEM PUBLIC $<TARGET_PROPERTY:fmt::fmt,INTERFACE_INCLUDE_DIRECTORIES>)
else()
  # Slower to compile, but independent of the library's internals.
  add_library(farkas_fmt INTERFACE)
  target_link_libraries(farkas_fmt INTERFACE fmt::fmt-header-only)
endif()
