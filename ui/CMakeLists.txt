if(NOT PHASESCOPE_OPTIMISE_UI)
  add_compile_options(${PHASESCOPE_NO_OPTIMISATION})
endif()

phasescope_add_layer(text PUBLIC phasescope_live Qt6::Core)
