# Builds the toolbox, one folder that holds the .m files and, in private/, the MEX file.
set(toolbox ${PROJECT_BINARY_DIR}/toolbox)

find_program(MKOCTFILE mkoctfile REQUIRED)
execute_process(COMMAND ${MKOCTFILE} -p OCTINCLUDEDIR OUTPUT_VARIABLE octave_include OUTPUT_STRIP_TRAILING_WHITESPACE
                COMMAND_ERROR_IS_FATAL ANY)

# Octave supplies the MEX functions when it loads the file, so none of its libraries is linked.
file(GLOB mex_sources CONFIGURE_DEPENDS mex/*.cpp)
add_library(farkas_mex MODULE ${mex_sources})
target_include_directories(farkas_mex SYSTEM PRIVATE ${octave_include})
target_link_libraries(farkas_mex PRIVATE farkas farkas_fmt)
set_target_properties(farkas_mex PROPERTIES PREFIX "" SUFFIX .mex LIBRARY_OUTPUT_DIRECTORY ${toolbox}/private)

file(GLOB_RECURSE m_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.m)
foreach(m_file ${m_files})
  add_custom_command(OUTPUT ${toolbox}/${m_file} DEPENDS ${m_file}
                     COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/${m_file} ${toolbox}/${m_file})
endforeach()
list(TRANSFORM m_files PREPEND ${toolbox}/)
add_custom_target(toolbox ALL DEPENDS ${m_files})
add_dependencies(toolbox farkas_mex)
