file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} models/* lessons/* icons/* theme/*)
add_library(phasescope_resources OBJECT)
target_link_libraries(phasescope_resources PRIVATE Qt6::Core)
qt_add_resources(phasescope_resources resources PREFIX / FILES ${files})
