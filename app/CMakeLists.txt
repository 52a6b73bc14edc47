if(NOT PHASESCOPE_OPTIMISE_UI)
  add_compile_options(${PHASESCOPE_NO_OPTIMISATION})
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(phasescope ${sources})
target_compile_definitions(phasescope PRIVATE PHASESCOPE_VERSION="${PROJECT_VERSION}")
target_link_libraries(phasescope PRIVATE phasescope_window phasescope_resources)

target_precompile_headers(phasescope REUSE_FROM phasescope_style)

include(GNUInstallDirs)
install(TARGETS phasescope)
