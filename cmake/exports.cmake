# Writes a version script that exports what the public headers mark with FARKAS_API, and nothing else.
#
# Hidden visibility is not enough. It lets through the standard library's templates, the symbols of static dependencies
# and, with GCC, the functions that are compiled for several processors.
function(write_exports path)
  file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/farkas/*.h)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${headers})
  set(patterns "")
  foreach(header ${headers})
    file(READ ${header} text)
    string(REGEX MATCHALL "class FARKAS_API [A-Za-z0-9]+|FARKAS_API [^(;{\n]+ [a-z0-9_]+\\(" declarations "${text}")
    foreach(declaration ${declarations})
      string(REGEX REPLACE "^.* |\\($" "" name "${declaration}")
      string(LENGTH ${name} length)
      if(name MATCHES "^farkas_")
        string(APPEND patterns "    ${name};\n")
      else() # As mangled: the function or the members, the const members, and the type information and virtual table.
        foreach(prefix N NK T[ISV]N)
          string(APPEND patterns "    _Z${prefix}6farkas${length}${name}*;\n")
        endforeach()
      endif()
    endforeach()
  endforeach()
  file(CONFIGURE OUTPUT ${path} CONTENT "{\n  global:\n${patterns}  local:\n    *;\n};\n")
endfunction()
