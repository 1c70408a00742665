# From samples to the keys that were struck. It cannot see Qt either.
add_library(agogic_hearing STATIC
    convolution.cpp
    fourier.cpp
    listener.cpp
    music_filter.cpp
    network.cpp
    note_picker.cpp
    sones.cpp
    spectrogram.cpp
    trained_weights.cpp
    tuning.cpp
)
target_link_libraries(agogic_hearing PUBLIC agogic_models PRIVATE PkgConfig::Fftw PkgConfig::Highway)
compile_by_folder(agogic_hearing)
