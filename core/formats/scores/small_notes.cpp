#include "core/formats/scores/small_notes.h"

#include "core/base/tolerances.h"

#include <algorithm>
#include <map>

namespace agogic::formats {
namespace {

class SmallNotes {
public:
    SmallNotes(Notation& notation, std::span<const PrintedNote> printed) : notation_(notation), printed_(printed) {
        for (const PrintedNote& each : printed) {
            voices_[noteOf(each).voice].push_back(each);
            if (!isSmall(each))
                ++fullSizeIn_[each.measure];
        }
    }

    void claim(bool isOnlyPart) {
        if (areTheTexture() || (isOnlyPart && fullSizeIn_.empty())) {
            claimAll(printed_);
            return;
        }
        for (const auto& [voice, notes] : voices_)
            claimRuns(notes);
    }

private:
    [[nodiscard]] WrittenNote& noteOf(const PrintedNote& each) const {
        return notation_[each.measure].notes[each.note];
    }
    [[nodiscard]] bool isSmall(const PrintedNote& each) const { return noteOf(each).isCue; }

    void claimAll(std::span<const PrintedNote> notes) {
        for (const PrintedNote& each : notes)
            noteOf(each).isCue = false;
    }

    /// Cues are few beside a player's own notes. Where small notes outnumber those, they are the music.
    [[nodiscard]] bool areTheTexture() const {
        std::ptrdiff_t surplus = 0;
        for (const PrintedNote& each : printed_) {
            if (fullSizeIn_.contains(each.measure))
                surplus += isSmall(each) ? 1 : -1;
        }
        return surplus > 0;
    }

    /// A cue keeps to the metre.
    [[nodiscard]] bool isInCadenza(const PrintedNote& each) const {
        const Measure& measure = notation_[each.measure];
        return measure.isUnmetred || measure.length > measure.meter.quartersPerBar() + positionTolerance;
    }

    [[nodiscard]] bool areTogether(const PrintedNote& a, const PrintedNote& b) const {
        return a.measure == b.measure && noteOf(a).isGrace == noteOf(b).isGrace &&
               noteOf(a).position == noteOf(b).position;
    }

    /// Small notes in a row are played if they carry on a line of the player's in its own bar, and never go through a
    /// bar in which the player rests. Those in a chord with a full-size note are alternatives.
    void claimRuns(std::span<const PrintedNote> voice) {
        const auto small = [this](const PrintedNote& each) { return isSmall(each); };
        for (auto next = std::ranges::find_if(voice, small); next != voice.end();) {
            auto first = next;
            auto end = std::find_if_not(first, voice.end(), small);
            next = std::find_if(end, voice.end(), small);
            const PrintedNote* before = first != voice.begin() ? &first[-1] : nullptr;
            const PrintedNote* after = end != voice.end() ? &*end : nullptr;
            while (first != end && before != nullptr && areTogether(*before, *first))
                ++first;
            while (first != end && after != nullptr && areTogether(*after, end[-1]))
                --end;
            if (first != end && isPlayed({first, end}, before, after))
                claimAll({first, end});
        }
    }

    [[nodiscard]] bool isPlayed(std::span<const PrintedNote> run, const PrintedNote* before,
                                const PrintedNote* after) const {
        const auto isAlone = [this](const PrintedNote& each) { return !fullSizeIn_.contains(each.measure); };
        if (std::ranges::any_of(run, [&](const PrintedNote& each) { return isAlone(each) && !isInCadenza(each); }))
            return false;
        return std::ranges::any_of(run, isAlone) || (before != nullptr && before->measure == run.front().measure) ||
               (after != nullptr && after->measure == run.back().measure);
    }

    Notation& notation_;
    std::span<const PrintedNote> printed_;
    std::map<int, std::vector<PrintedNote>> voices_;
    /// By measure. One that has none is absent.
    std::map<std::size_t, int> fullSizeIn_;
};

} // namespace

void claimSmallNotes(Notation& notation, std::span<const PrintedNote> printed, bool isOnlyPart) {
    SmallNotes(notation, printed).claim(isOnlyPart);
}

void claimSmallNotes(Notation& notation) {
    std::map<int, std::vector<PrintedNote>> staves;
    for (std::size_t measure = 0; measure < notation.size(); ++measure) {
        for (std::size_t note = 0; note < notation[measure].notes.size(); ++note) {
            if (const WrittenNote& written = notation[measure].notes[note]; !written.isUnprinted)
                staves[written.staff].push_back({measure, note});
        }
    }
    if (staves.size() == 2) {
        const std::vector<PrintedNote> lower = std::move(staves.extract(std::prev(staves.end())).mapped());
        std::vector<PrintedNote>& both = staves.begin()->second;
        both.insert(both.end(), lower.begin(), lower.end());
        std::ranges::sort(both, {}, [](const PrintedNote& each) { return std::pair(each.measure, each.note); });
    }
    for (const auto& [staff, printed] : staves)
        claimSmallNotes(notation, printed, staves.size() == 1);
}

} // namespace agogic::formats
