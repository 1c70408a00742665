#pragma once

#include <QStringList>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace agogic::widgets {

/// What the colour of a note on the score says.
enum class Colouring : std::uint8_t {
    None,
    TempoState,
    Timing,
    Loudness,
    Holding,
    Correctness,
    Intonation,
    TempoDifference,
    LoudnessDifference,
    Agreement
};

/// As the command line and the preferences name them, in the order of the enumeration.
[[nodiscard]] inline QStringList colouringNames() {
    return {"none",
            "state",
            "timing",
            "loudness",
            "holding",
            "mistakes",
            "intonation",
            "tempo-difference",
            "loudness-difference",
            "agreement"};
}

/// What is drawn on the score.
struct ScoreOptions {
    static constexpr double zoomStep = 1.18;

    /// With none, it shows the mistakes if the short list names any, and else the tempo state.
    std::optional<Colouring> colouring;
    bool showsPhrases = true;
    bool showsFindings = true;
    bool showsPedal = true;
    bool showsCurves = true;
    /// Pixels for each staff space of the pages in the window.
    double staffSpace = 7;

    /// By a factor, within what can be read and engraved.
    void zoom(double factor) { staffSpace = std::clamp(staffSpace * factor, 4.0, 16.0); }

    bool operator==(const ScoreOptions&) const = default;
};

} // namespace agogic::widgets
