# Builds the toolbox: one folder that holds the public m-files, with private/ and optim/ below it.
set(toolbox ${PROJECT_BINARY_DIR}/toolbox)

set(FARKAS_MEX_INCLUDE_DIR "" CACHE PATH "The folder of mex.h. Empty: that of Octave")
set(mex_include ${FARKAS_MEX_INCLUDE_DIR})
if(NOT mex_include)
  find_program(MKOCTFILE mkoctfile REQUIRED)
  execute_process(COMMAND ${MKOCTFILE} -p OCTINCLUDEDIR OUTPUT_VARIABLE mex_include OUTPUT_STRIP_TRAILING_WHITESPACE
                  COMMAND_ERROR_IS_FATAL ANY)
endif()

# Octave supplies the MEX functions when it loads the file, so none of its libraries is linked. For MATLAB,
# mex/build_toolbox.m reads this target's sources and libraries, and hands them to `mex`.
file(GLOB mex_sources CONFIGURE_DEPENDS mex/*.cpp)
add_library(farkas_mex MODULE ${mex_sources})
target_include_directories(farkas_mex SYSTEM PRIVATE ${mex_include})
target_link_libraries(farkas_mex PRIVATE farkas farkas_fmt)
set_target_properties(farkas_mex PROPERTIES PREFIX "" SUFFIX .mex LIBRARY_OUTPUT_DIRECTORY ${toolbox}/private)

file(GLOB_RECURSE m_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.m)
list(FILTER m_files EXCLUDE REGEX "^mex/")
foreach(m_file ${m_files})
  # The other folders only group the sources.
  set(copy ${m_file})
  if(NOT m_file MATCHES "^(private|optim)/")
    get_filename_component(copy ${m_file} NAME)
  endif()
  add_custom_command(OUTPUT ${toolbox}/${copy} DEPENDS ${m_file}
                     COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/${m_file} ${toolbox}/${copy})
  list(APPEND copies ${toolbox}/${copy})
endforeach()
add_custom_target(toolbox_m_files DEPENDS ${copies})
add_custom_target(toolbox ALL)
add_dependencies(toolbox toolbox_m_files farkas_mex)
