# Reading Qt's and Eigen's headers is most of the time of a build, so the sources of a folder are compiled as one.
# Two sources of a folder therefore may not use one private name.
option(AGOGIC_FOLDER_UNITS "Compile the sources of a folder together. Without it an edit is quicker to build" ON)

function(compile_by_folder)
    foreach(target ${ARGV})
        set_target_properties(${target} PROPERTIES UNITY_BUILD ${AGOGIC_FOLDER_UNITS} UNITY_BUILD_MODE GROUP)
        get_target_property(sources ${target} SOURCES)
        list(FILTER sources INCLUDE REGEX "\\.cpp$")
        foreach(source ${sources})
            cmake_path(ABSOLUTE_PATH source)
            # Vector code includes itself, once for each kind of processor.
            file(STRINGS ${source} vector_code REGEX "define HWY_TARGET_INCLUDE")
            cmake_path(GET source PARENT_PATH folder)
            cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
            string(MAKE_C_IDENTIFIER ${folder} unit)
            if(NOT vector_code)
                set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
            endif()
        endforeach()
    endforeach()
endfunction()
