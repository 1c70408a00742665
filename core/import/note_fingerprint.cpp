#include "core/import/note_fingerprint.h"

#include <algorithm>
#include <iterator>

namespace agogic::importing {

NoteFingerprint::NoteFingerprint(const Performance& performance) {
    constexpr double chordSpreadSeconds = 0.1;
    constexpr std::size_t runLength = 5;
    std::vector<std::pair<double, std::uint8_t>> chordsAndPitches;
    for (double chordStart = -HUGE_VAL; const Note& note : performance.notes) {
        if (note.isDrum())
            continue;
        chordStart = note.start > chordStart + chordSpreadSeconds ? note.start : chordStart;
        chordsAndPitches.emplace_back(chordStart, note.pitch);
    }
    std::ranges::sort(chordsAndPitches);
    std::uint64_t run = 0;
    for (std::size_t count = 1; const auto& [chord, pitch] : chordsAndPitches) {
        run = (run << 8 | pitch) % (std::uint64_t{1} << 8 * runLength);
        if (count++ >= runLength)
            runs_.push_back(run);
    }
    std::ranges::sort(runs_);
    runs_.erase(std::unique(runs_.begin(), runs_.end()), runs_.end());
}

double NoteFingerprint::overlap(const NoteFingerprint& other) const {
    constexpr std::size_t fewestToTell = 24;
    std::vector<std::uint64_t> shared;
    std::ranges::set_intersection(runs_, other.runs_, std::back_inserter(shared));
    const auto [fewer, more] = std::minmax({runs_.size(), other.runs_.size()});
    return shared.empty() ? 0
                          : static_cast<double>(shared.size()) /
                                static_cast<double>(std::max(fewer, std::min(more, fewestToTell)));
}

} // namespace agogic::importing
