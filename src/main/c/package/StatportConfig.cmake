# Defines the target Statport::statport. Every path follows from this file's own, so the folder can be moved.
if(NOT TARGET Statport::statport)
  get_filename_component(_statport_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." REALPATH)
  add_library(Statport::statport SHARED IMPORTED)
  set_target_properties(Statport::statport PROPERTIES
    IMPORTED_LOCATION "${_statport_prefix}/lib/libstatport.so"
    IMPORTED_SONAME libstatport.so
    INTERFACE_INCLUDE_DIRECTORIES "${_statport_prefix}/include")
  unset(_statport_prefix)
endif()
