# One library for each layer, lowest first.
function(add_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 given "NUMERICAL;PLAIN" "" "USES;PRIVATE")
    add_library(agogic_${name} STATIC)
    add_folders(agogic_${name} ${name})
    list(TRANSFORM given_USES PREPEND agogic_)
    target_link_libraries(agogic_${name} PUBLIC ${given_USES} PRIVATE ${given_PRIVATE})
    if(given_NUMERICAL)
        optimise_fully(agogic_${name})
    else()
        optimise_lightly(agogic_${name})
    endif()
    if(given_PLAIN)
        use_headers(agogic_${name} plain_headers)
    elseif(given_NUMERICAL)
        use_headers(agogic_${name} numerical_headers)
    else()
        use_headers(agogic_${name} core_headers)
    endif()
endfunction()

# Precompiled headers serve only sources that are optimised as they were.
set(qt_headers <QCoreApplication> <QDateTime> <QDir> <QFileInfo> <QJsonArray> <QJsonDocument> <QJsonObject>
    <QRegularExpression> <QStringList> <QUuid>)
precompile_headers(plain_headers)
optimise_fully(plain_headers)
precompile_headers(numerical_headers LIBRARIES Qt6::Core HEADERS ${qt_headers})
optimise_fully(numerical_headers)
precompile_headers(core_headers LIBRARIES Qt6::Core HEADERS ${qt_headers})
optimise_lightly(core_headers)
# The fuzzer is guided by all code that sees Qt. A source must be instrumented as its precompiled headers were.
if(AGOGIC_FUZZER)
    target_compile_options(numerical_headers PUBLIC -fsanitize=fuzzer-no-link)
    target_compile_options(core_headers PUBLIC -fsanitize=fuzzer-no-link)
endif()

# The base is two libraries, so that the music and the models cannot see Qt.
file(GLOB base_sources CONFIGURE_DEPENDS base/*.cpp)
add_library(agogic_base STATIC)
add_sources(agogic_base ${base_sources})
add_dependencies(agogic_base check_layers)
target_link_libraries(agogic_base PUBLIC Threads::Threads)
optimise_fully(agogic_base)
use_headers(agogic_base plain_headers)

add_library(agogic_messages STATIC)
add_folders(agogic_messages base/messages)
target_link_libraries(agogic_messages PUBLIC agogic_base Qt6::Core)
optimise_lightly(agogic_messages)
use_headers(agogic_messages core_headers)

add_layer(music NUMERICAL PLAIN USES base)
add_layer(models NUMERICAL PLAIN USES music PRIVATE Eigen3::Eigen PkgConfig::Highway)
add_layer(formats NUMERICAL USES messages models
    PRIVATE PkgConfig::SndFile PkgConfig::Soxr PkgConfig::PugiXml PkgConfig::Zip PkgConfig::Uchardet BZip2::BZip2)
target_include_directories(agogic_formats SYSTEM PRIVATE ${Ffmpeg_INCLUDE_DIRS})
add_layer(hearing NUMERICAL USES formats PRIVATE PkgConfig::Fftw PkgConfig::Highway)
add_layer(align NUMERICAL USES hearing)
add_layer(document USES align)
add_layer(import USES document)
file(GLOB_RECURSE cached_methods CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
    base/* music/* models/* formats/* hearing/* align/* document/* import/* analysis/* comparison/*)
list(JOIN cached_methods "," method_list)
list(TRANSFORM cached_methods PREPEND ${PROJECT_SOURCE_DIR}/)
add_custom_command(OUTPUT method_version.cpp DEPENDS ${cached_methods} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DSOURCES=${method_list} -DOUTPUT=method_version.cpp
            -P ${PROJECT_SOURCE_DIR}/cmake/MethodVersion.cmake)
target_sources(agogic_import PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/method_version.cpp)
add_layer(analysis USES import)
add_layer(versions NUMERICAL USES analysis PRIVATE PkgConfig::FluidSynth PkgConfig::RubberBand)
add_layer(comparison USES versions)
add_layer(feedback USES comparison)
add_layer(listening USES feedback)
add_layer(reports USES listening)
add_layer(engraving USES reports PRIVATE PkgConfig::PugiXml)
add_layer(library USES import PRIVATE Qt6::Sql)

# The programs look for the helper in ../share, which holds for every folder of programs in the build too.
add_custom_target(engraver_helper
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}/resources/engraver
            -DFOLDER=${PROJECT_BINARY_DIR}/share/agogic/engraver -DSCRATCH=${PROJECT_BINARY_DIR}/npm
            -P ${PROJECT_SOURCE_DIR}/cmake/FetchVerovio.cmake
    COMMENT "Checking for Verovio" VERBATIM)
add_dependencies(agogic_engraving engraver_helper)
