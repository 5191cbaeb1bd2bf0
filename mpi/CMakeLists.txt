set(MPI_CXX_SKIP_MPICXX ON) # Only the C functions are used.
find_package(MPI COMPONENTS CXX QUIET)
if(NOT MPI_FOUND)
  message(STATUS "No MPI was found, so farkas-mpi is left out")
  return()
endif()

add_executable(farkas_mpi main.cpp mpi_network.cpp)
set_target_properties(farkas_mpi PROPERTIES OUTPUT_NAME farkas-mpi)
target_include_directories(farkas_mpi PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(farkas_mpi PRIVATE farkas_commands MPI::MPI_CXX)
# Installed only on request, so that the packages do not depend on one MPI.
install(TARGETS farkas_mpi COMPONENT mpi EXCLUDE_FROM_ALL)
