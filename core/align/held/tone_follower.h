#pragma once

#include "core/align/held/part.h"
#include "core/align/held/tone_evidence.h"
#include "core/base/monitor.h"
#include "core/music/timing_pins.h"

#include <memory>

namespace agogic::align {

/// One chord or note of a part, as it was played.
struct HeldChord {
    std::size_t chord = 0;
    /// In steps of the evidence. It lasts until the next begins, or until the playing leaves the score.
    std::size_t first = 0;
    std::size_t end = 0;
    HalfSemitones key = 0;
    /// It does not follow from the one before.
    bool isJump = false;
};

struct TonePath {
    std::vector<HeldChord> chords;
    /// Below 0 by as much as the score explains the sound better than anything else would.
    double cost = 0;
};

/// Divides a recording into the chords of a part, in any key, through repeats, stops and restarts. It is a beam search
/// in which each hypothesis has its own pace and key, so that a note's length counts as well as its pitch, and both
/// may drift.
class ToneFollower {
public:
    /// The part must outlive it.
    ToneFollower(const Part& part, ToneEvidence::Texture texture);
    ~ToneFollower();

    /// The next step. The user may have said which chord begins there.
    void push(const ToneEvidence::Moment& moment, std::optional<std::uint32_t> pinned = {});
    /// The last chords of the best path, if the playing goes on.
    [[nodiscard]] TonePath pathSoFar(std::size_t mostChords) const;
    /// The best, if the recording has ended.
    [[nodiscard]] TonePath wholePath() const;

private:
    class Search;
    std::unique_ptr<Search> search_;
};

/// For a whole recording, or its first steps. The path passes through the pins.
[[nodiscard]] TonePath followTones(const Part& part, const ToneEvidence& evidence, std::span<const TimingPoint> pins,
                                   const Monitor& monitor, std::size_t mostSteps = SIZE_MAX);

} // namespace agogic::align
