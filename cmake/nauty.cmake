# The target farkas_nauty: nauty, for the automorphisms of graphs.
find_path(NAUTY_SPARSE_INCLUDE_DIR nausparse.h PATH_SUFFIXES nauty REQUIRED)
find_path(NAUTY_INCLUDE_DIR nauty.h PATH_SUFFIXES nauty REQUIRED) # Debian keeps this one by architecture.
find_library(NAUTY_LIBRARY nauty REQUIRED)

add_library(farkas_nauty INTERFACE)
target_include_directories(farkas_nauty SYSTEM INTERFACE ${NAUTY_SPARSE_INCLUDE_DIR} ${NAUTY_INCLUDE_DIR})
target_link_libraries(farkas_nauty INTERFACE ${NAUTY_LIBRARY})
