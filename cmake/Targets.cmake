# How the layers are built. Most of a build goes on reading Qt's and Eigen's headers and on instantiating their
# templates, so the sources of a folder are compiled as one unit, and the common headers are precompiled.
# Two sources of a folder therefore may not use one private name.
option(AGOGIC_FOLDER_UNITS "Compile the sources of a folder together. Without it an edit is quicker to build" ON)

add_custom_target(check_layers
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/CheckLayers.cmake
    COMMENT "Checking the layers" VERBATIM)

# Adds every source under the folders to a target.
function(add_folders target)
    foreach(top ${ARGN})
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${top}/*.cpp ${top}/*.h)
        add_sources(${target} ${sources})
    endforeach()
endfunction()

function(add_sources target)
    target_sources(${target} PRIVATE ${ARGN})
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${AGOGIC_FOLDER_UNITS} UNITY_BUILD_MODE GROUP)
    list(FILTER ARGN INCLUDE REGEX "\\.cpp$")
    foreach(source ${ARGN})
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${folder} unit)
        # Vector code includes itself, once for each kind of processor, so it stands alone.
        file(STRINGS ${source} vector_code REGEX "define HWY_TARGET_INCLUDE")
        if(NOT vector_code)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
        endif()
    endforeach()
endfunction()

# Sets the level of optimisation for code that spends its time waiting or calling other layers.
function(optimise_lightly target)
    if(NOT MSVC)
        # At this level GCC takes every empty std::optional for an uninitialised value.
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>
            $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    endif()
endfunction()

# Sets it for numerical code, which would be too slow for the tests under the sanitizers without any.
function(optimise_fully target)
    if(AGOGIC_SANITIZERS MATCHES address)
        target_compile_options(${target} PRIVATE -O1)
    elseif(NOT MSVC)
        target_compile_options(${target} PRIVATE "$<$<CONFIG:Release>:-O2;$<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>>")
    endif()
endfunction()

# Makes a target whose precompiled headers others can share through use_headers().
function(precompile_headers name)
    cmake_parse_arguments(PARSE_ARGV 1 given "" "" "LIBRARIES;HEADERS")
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} STATIC ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE ${given_LIBRARIES})
    target_precompile_headers(${name} PRIVATE <algorithm> <array> <cmath> <functional> <map> <memory> <mutex> <numbers>
        <numeric> <optional> <random> <ranges> <set> <span> <stop_token> <thread> <variant> <vector> ${given_HEADERS})
endfunction()

function(use_headers target headers)
    target_precompile_headers(${target} REUSE_FROM ${headers})
    if(AGOGIC_FUZZER)
        target_compile_options(${target} PRIVATE $<TARGET_PROPERTY:${headers},INTERFACE_COMPILE_OPTIONS>)
    endif()
    # The headers are compiled as for a library, and a program would get -fPIE unless Qt happens to ask for -fPIC.
    get_target_property(type ${target} TYPE)
    if(type STREQUAL EXECUTABLE AND NOT MSVC)
        target_compile_options(${target} PRIVATE -fPIC)
    endif()
endfunction()
