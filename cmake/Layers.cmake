# phasescope_add_layer(FOLDER [PUBLIC lib...] [PRIVATE lib...])
# Makes the library phasescope_<folder> from every source below FOLDER.
function(phasescope_add_layer folder)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "PUBLIC;PRIVATE")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  set(target phasescope_${folder})
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(${target} PUBLIC ${layer_PUBLIC} PRIVATE ${layer_PRIVATE})
  phasescope_check_includes(${target} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
endfunction()

# phasescope_check_includes(TARGET DIRECTORY)
# All layers share one include path, so the compiler would accept any header. This makes TARGET fail to build if it
# includes one from outside DIRECTORY, the layers that it links, and those that they pass on as PUBLIC.
# A layer counts only once it is defined, so dependencies cannot form a cycle.
function(phasescope_check_includes target directory)
  file(RELATIVE_PATH visible ${PROJECT_SOURCE_DIR} ${directory})
  set(passed_on ${visible})
  get_target_property(linked ${target} LINK_LIBRARIES)
  get_target_property(public ${target} INTERFACE_LINK_LIBRARIES)
  foreach(library IN LISTS linked)
    if(TARGET ${library})
      get_property(folders TARGET ${library} PROPERTY PHASESCOPE_PUBLIC_FOLDERS)
      list(APPEND visible ${folders})
      if(library IN_LIST public)
        list(APPEND passed_on ${folders})
      endif()
    endif()
  endforeach()
  list(REMOVE_DUPLICATES visible)
  set_property(TARGET ${target} PROPERTY PHASESCOPE_PUBLIC_FOLDERS ${passed_on})

  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.(cpp|h)$")
  list(JOIN visible "," visible)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/CheckIncludes.cmake)
  set(stamp ${CMAKE_CURRENT_BINARY_DIR}/${target}.includes-checked)
  add_custom_command(OUTPUT ${stamp}
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DDIRECTORY=${directory} -DVISIBLE=${visible} -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
    DEPENDS ${sources} ${script}
    COMMENT "Checking the includes of ${target}" VERBATIM)
  target_sources(${target} PRIVATE ${stamp})
endfunction()
