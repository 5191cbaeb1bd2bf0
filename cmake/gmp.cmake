# The target farkas_gmp: GMP, for the exact check of an answer.
find_path(GMP_INCLUDE_DIR gmp.h REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

add_library(farkas_gmp INTERFACE)
target_include_directories(farkas_gmp SYSTEM INTERFACE ${GMP_INCLUDE_DIR})
target_link_libraries(farkas_gmp INTERFACE ${GMP_LIBRARY})
