# The target farkas_linear_algebra: a BLAS for dense blocks, and AMD and METIS for ordering.
#
# The BLAS is OpenBLAS without threads of its own, as an archive. Farkas alone then decides how many threads run, and a
# host with another BLAS, as Octave and MATLAB are, does not get in the way. Set BLAS_LIBRARY to take another.
find_library(BLAS_LIBRARY NAMES libopenblas.a openblas blas PATH_SUFFIXES openblas-serial REQUIRED)
find_path(SUITESPARSE_INCLUDE_DIR suitesparse/amd.h REQUIRED)
find_library(AMD_LIBRARY amd REQUIRED)
find_path(METIS_INCLUDE_DIR metis.h REQUIRED)
find_library(METIS_LIBRARY metis REQUIRED)
find_package(Threads REQUIRED)

add_library(farkas_linear_algebra INTERFACE)
target_include_directories(farkas_linear_algebra SYSTEM INTERFACE ${SUITESPARSE_INCLUDE_DIR} ${METIS_INCLUDE_DIR})
target_link_libraries(farkas_linear_algebra INTERFACE ${BLAS_LIBRARY} ${AMD_LIBRARY} ${METIS_LIBRARY} Threads::Threads)
# An ordering that was left behind may still be running when a host unloads us.
target_link_options(farkas_linear_algebra INTERFACE LINKER:-z,nodelete)
if(BLAS_LIBRARY MATCHES "libopenblas\\.a$")
  set_source_files_properties(src/linalg/blas.cpp PROPERTIES COMPILE_DEFINITIONS FARKAS_LOCK_OPENBLAS)
  target_link_options(farkas_linear_algebra INTERFACE
                      LINKER:--exclude-libs=libopenblas.a,--wrap=blas_memory_alloc,--wrap=blas_memory_free)
endif()
