# The target farkas_nauty: nauty, for the automorphisms of graphs.
find_path(NAUTY_SPARSE_INCLUDE_DIR nausparse.h PATH_SUFFIXES nauty REQUIRED)
find_path(NAUTY_INCLUDE_DIR nauty.h PATH_SUFFIXES nauty REQUIRED) # Debian keeps this one by architecture.
find_library(NAUTY_LIBRARY nauty REQUIRED)
get_filename_component(nauty_library_dir ${NAUTY_LIBRARY} DIRECTORY)

add_library(farkas_nauty INTERFACE)
target_include_directories(farkas_nauty SYSTEM INTERFACE ${NAUTY_SPARSE_INCLUDE_DIR} ${NAUTY_INCLUDE_DIR})
target_link_directories(farkas_nauty INTERFACE ${nauty_library_dir})
# By its bare name, so that a static program takes the archive, and the MEX file the shared library: the archive's
# thread-local storage cannot go into a shared object.
target_link_libraries(farkas_nauty INTERFACE nauty)
