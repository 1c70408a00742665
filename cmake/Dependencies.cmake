find_package(Threads REQUIRED)
find_package(BZip2 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core LinguistTools Widgets PrintSupport Sql Svg)
find_package(QCustomPlotQt6 REQUIRED)
# What a later Qt deprecates often has no replacement in 6.4, so it cannot be avoided.
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    add_compile_definitions(QT_WARN_DEPRECATED_UP_TO=0x060400)
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(FluidSynth REQUIRED IMPORTED_TARGET fluidsynth>=2.2)
pkg_check_modules(SndFile REQUIRED IMPORTED_TARGET sndfile>=1.1)
pkg_check_modules(Soxr REQUIRED IMPORTED_TARGET soxr)
pkg_check_modules(Fftw REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy>=1)
pkg_check_modules(RubberBand REQUIRED IMPORTED_TARGET rubberband>=3)
# Only for its headers: the libraries are loaded when a file needs them.
pkg_check_modules(Ffmpeg REQUIRED libavformat>=59.27 libavcodec libavutil)
pkg_check_modules(PugiXml REQUIRED IMPORTED_TARGET pugixml)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(Uchardet REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(RtAudio REQUIRED IMPORTED_TARGET rtaudio>=5.2)
pkg_check_modules(RtMidi REQUIRED IMPORTED_TARGET rtmidi>=5)
# Tells when PulseAudio replaces a microphone. Other systems do without.
pkg_check_modules(Pulse libpulse)

# These pass on macros of the libraries behind them, which nothing here needs and which rule out precompiled headers.
set_target_properties(PkgConfig::FluidSynth PkgConfig::RtAudio PkgConfig::RtMidi
    PROPERTIES INTERFACE_COMPILE_OPTIONS "")
