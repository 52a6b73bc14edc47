# Run by CPack on the staged files: what Debian's policy asks beyond a plain installation.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
set(documents ${share}/doc/phasescope)

file(COPY ${CMAKE_CURRENT_LIST_DIR}/copyright DESTINATION ${documents}
     FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
file(REMOVE ${documents}/LICENSE)
file(CREATE_LINK ../../common-licenses/GPL-3 ${documents}/LICENSE SYMBOLIC)

configure_file(${CMAKE_CURRENT_LIST_DIR}/changelog ${documents}/changelog NO_SOURCE_PERMISSIONS)

file(GLOB_RECURSE pages ${share}/man/*.1)
execute_process(COMMAND gzip -9n ${pages} ${documents}/changelog COMMAND_ERROR_IS_FATAL ANY)
