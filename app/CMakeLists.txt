if(NOT PHASESCOPE_OPTIMISE_UI)
  add_compile_options(${PHASESCOPE_NO_OPTIMISATION})
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(phasescope ${sources})
target_compile_definitions(phasescope PRIVATE PHASESCOPE_VERSION="${PROJECT_VERSION}")
target_link_libraries(phasescope PRIVATE phasescope_window phasescope_resources)
phasescope_check_includes(phasescope ${CMAKE_CURRENT_SOURCE_DIR})

target_precompile_headers(phasescope REUSE_FROM phasescope_style)
