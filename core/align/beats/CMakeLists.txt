target_sources(agogic_models PRIVATE
    accents.cpp
    bars.cpp
    beat_edits.cpp
    beat_finder.cpp
    beat_level.cpp
    beat_pins.cpp
    beat_rate.cpp
    beat_steps.cpp
    beat_tracker.cpp
    chords.cpp
    pin_list.cpp
    pulse_following.cpp
    subdivision.cpp
)
