# Puts the helper that engraves into FOLDER: our script, and what it needs of the Verovio that the lock file names.
# Without npm or its registry it only warns, since all but the engraved score works without it.
#   cmake -DSOURCE=<resources/engraver> -DFOLDER=<where it goes> -DSCRATCH=<a folder for npm> -P FetchVerovio.cmake
cmake_minimum_required(VERSION 3.22)

file(MAKE_DIRECTORY ${FOLDER})
file(COPY_FILE ${SOURCE}/engrave.mjs ${FOLDER}/engrave.mjs ONLY_IF_DIFFERENT)

# It is written last, and tells the programs which Verovio they have.
set(stamp ${FOLDER}/verovio/version)
file(SHA256 ${SOURCE}/package-lock.json wanted)
if(EXISTS ${stamp})
    file(READ ${stamp} fetched)
    if(fetched STREQUAL wanted)
        return()
    endif()
endif()

find_program(NPM NAMES npm.cmd npm)
if(NOT NPM)
    message(WARNING "There is no npm to fetch Verovio with, so scores will not be engraved.")
    return()
endif()

file(REMOVE_RECURSE ${SCRATCH} ${FOLDER}/verovio)
file(COPY ${SOURCE}/package.json ${SOURCE}/package-lock.json DESTINATION ${SCRATCH})
# npm's own cache serves every build folder after the first.
execute_process(COMMAND ${NPM} ci --ignore-scripts --prefer-offline --no-audit --no-fund --no-update-notifier
    WORKING_DIRECTORY ${SCRATCH} RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
if(NOT status EQUAL 0)
    message(WARNING "npm could not fetch Verovio, so scores will not be engraved:\n${output}")
    return()
endif()

set(dist ${SCRATCH}/node_modules/verovio/dist)
file(COPY ${dist}/verovio.mjs ${dist}/verovio-module-hum.mjs DESTINATION ${FOLDER}/verovio NO_SOURCE_PERMISSIONS)
file(REMOVE_RECURSE ${SCRATCH})
file(WRITE ${stamp} ${wanted})
