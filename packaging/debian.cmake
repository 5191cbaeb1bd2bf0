# The target deb: all that is installed, as one Debian package for the release that it is built on.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME farkas)
set(CPACK_PACKAGE_CONTACT ${authors})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY ${summary})
set(CPACK_PACKAGE_DIRECTORY ${package_folder})
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS ${CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS})
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The farkas program, the shared library with its C and C++ headers, and the manual.")
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON) # Takes the dependencies from what the binaries load.
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_LIST_DIR}/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)

add_custom_target(deb COMMAND ${CMAKE_CPACK_COMMAND} --config ${PROJECT_BINARY_DIR}/CPackConfig.cmake
                      COMMAND ${CMAKE_COMMAND} -E rm -rf ${package_folder}/_CPack_Packages VERBATIM)
add_dependencies(deb farkas_cli farkas_shared)
add_dependencies(packages deb)
