# The target octave_package: the built toolbox, in the layout that `pkg install` takes.
string(TIMESTAMP today %Y-%m-%d UTC)
configure_file(DESCRIPTION.in DESCRIPTION @ONLY)

set(stage ${CMAKE_CURRENT_BINARY_DIR}/farkas)
add_custom_target(octave_package
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${stage}
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_BINARY_DIR}/toolbox ${stage}/inst
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${notice_folder} ${stage}/doc/notices
  COMMAND ${CMAKE_COMMAND} -E copy DESCRIPTION ${stage}
  COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/LICENSE ${stage}/COPYING
  COMMAND ${CMAKE_COMMAND} -E make_directory ${package_folder}
  COMMAND ${CMAKE_COMMAND} -E tar czf ${package_folder}/farkas-octave-${PROJECT_VERSION}.tar.gz farkas
  VERBATIM)
add_dependencies(octave_package toolbox)
add_dependencies(packages octave_package)
