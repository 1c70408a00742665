#pragma once

#include "core/document/recording.h"

namespace agogic::analysis {

/// What a score says about time, where it was played.
struct TempoMark {
    /// `Other` may change the tempo either way, or bring it back.
    enum class Sense { Slower, Faster, Fermata, Free, Other };

    Sense sense = Sense::Other;
    BeatRange beats;
    QString text;

    [[nodiscard]] bool isReturn() const { return text.contains(u"a tempo", Qt::CaseInsensitive); }
};

/// In order. Empty without a score.
[[nodiscard]] std::vector<TempoMark> tempoMarksOf(const Recording& recording);

} // namespace agogic::analysis
