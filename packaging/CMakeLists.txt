# What `cmake --install` installs. The target `packages` makes the .deb and the Octave package from it.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(summary "Optimiser for LP, convex QP, MILP and MIQP that checks its answers")
set(authors "The Farkas authors")
set(package_folder ${PROJECT_BINARY_DIR}/packages)
set(doc_folder ${CMAKE_INSTALL_DATAROOTDIR}/doc/farkas)
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ
                                                WORLD_EXECUTE)

install(TARGETS farkas_cli)
install(TARGETS farkas_shared EXPORT Farkas INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/farkas TYPE INCLUDE)

install(EXPORT Farkas NAMESPACE Farkas:: FILE FarkasConfig.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Farkas)
write_basic_package_version_file(FarkasConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/FarkasConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Farkas)

# The paths are relative to the file, so that the installation can be moved.
file(RELATIVE_PATH headers_from_library ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(farkas.pc.in farkas.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/farkas.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${doc_folder})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${doc_folder} RENAME copyright)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples DESTINATION ${doc_folder}
        PATTERN __pycache__ EXCLUDE)

# The binaries hold code of these libraries, so their notices go along, where the system has them.
set(notice_folder ${CMAKE_CURRENT_BINARY_DIR}/notices)
file(MAKE_DIRECTORY ${notice_folder})
foreach(package libcli11-dev libfmt-dev libgmp-dev libnauty-dev libnauty2-dev libopenblas-serial-dev nlohmann-json3-dev
                zlib1g-dev)
  if(EXISTS /usr/share/doc/${package}/copyright)
    configure_file(/usr/share/doc/${package}/copyright ${notice_folder}/${package}.txt COPYONLY)
  endif()
endforeach()
install(DIRECTORY ${notice_folder} DESTINATION ${doc_folder})

add_custom_target(packages)
include(debian.cmake)
if(TARGET toolbox)
  include(octave.cmake)
endif()
