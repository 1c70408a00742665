#include "core/align/notes/note_labels.h"

#include "core/base/tolerances.h"
#include <cmath>
#include <map>
#include <set>

namespace agogic::align {
namespace {

/// The unmatched notes of a staff that was silent for so long that the hand was resting.
std::vector<bool> ofRestingHands(const MatchedPassage& passage) {
    constexpr std::size_t fewestSilent = 12;
    std::map<int, std::vector<std::size_t>> staves;
    for (std::size_t index = 0; index < passage.written.size(); ++index)
        staves[passage.written[index].staff].push_back(index);
    std::vector<bool> isResting(passage.written.size());
    const auto isMatched = [&](std::size_t index) { return passage.struckBy[index].has_value(); };
    for (const auto& [staff, notes] : staves) {
        // The other hand strikes a few of the same keys.
        const bool isAbsent = 4 * std::ranges::count_if(notes, isMatched) < std::ssize(notes);
        for (auto first = notes.begin(); first != notes.end();) {
            const auto end = std::find_if(first, notes.end(), isMatched);
            const bool isLong =
                staves.size() > 1 && (isAbsent || static_cast<std::size_t>(end - first) >= fewestSilent);
            for (; first != end; ++first)
                isResting[*first] = isLong;
            first = std::find_if_not(end, notes.end(), isMatched);
        }
    }
    return isResting;
}

class Labeller {
public:
    Labeller(const MatchedPassage& passage, const PassagePlace& place, const Timeline& timeline)
        : passage_(passage), place_(place), timeline_(timeline), labels_(passage.onsets.size(), NoteLabel::Extra) {}

    std::vector<AlignedNote> label() {
        std::set<std::pair<double, std::uint8_t>> sounded;
        for (std::size_t index = 0; index < passage_.written.size(); ++index) {
            if (const std::optional<std::size_t> onset = passage_.struckBy[index]) {
                addPair(NoteLabel::Matched, *onset, passage_.written[index]);
                sounded.emplace(passage_.written[index].position, passage_.written[index].pitch);
            }
        }
        for (const WrittenNote& note : passage_.written) {
            if (note.ornament != Ornament::None && place_.covers(note.position))
                claimOrnament(note);
        }
        const std::vector<bool> isResting = ofRestingHands(passage_);
        for (std::size_t index = 0; index < passage_.written.size(); ++index) {
            const WrittenNote& note = passage_.written[index];
            if (passage_.struckBy[index] || !place_.covers(note.position) || note.isCue)
                continue;
            const bool isUnison = !sounded.emplace(note.position, note.pitch).second;
            addUnplayed(note, isUnison || isResting[index] || note.endsTie);
        }
        for (std::size_t onset = 0; onset < labels_.size(); ++onset) {
            if (labels_[onset] == NoteLabel::Extra || labels_[onset] == NoteLabel::Ornament)
                notes_.push_back({labels_[onset], passage_.onsets[onset].note, {}, passage_.onsets[onset].seconds});
        }
        std::ranges::stable_sort(notes_, {}, &AlignedNote::seconds);
        return std::move(notes_);
    }

private:
    [[nodiscard]] double secondsAt(double position) const { return timeline_.secondsAt(place_.beatAt(position)); }

    [[nodiscard]] std::size_t firstOnsetFrom(double seconds) const {
        return static_cast<std::size_t>(std::ranges::lower_bound(passage_.onsets, seconds, {}, &NoteOnset::seconds) -
                                        passage_.onsets.begin());
    }

    void addPair(NoteLabel label, std::size_t onset, const WrittenNote& note) {
        labels_[onset] = label;
        notes_.push_back(
            {label, passage_.onsets[onset].note, placedIn(place_.layout, note), passage_.onsets[onset].seconds});
    }

    void claimOrnament(const WrittenNote& note) {
        constexpr double leadSeconds = 0.25;
        const auto [from, to] = ornamentSpan(note);
        const PitchSet pitches = ornamentPitches(note);
        const std::size_t end = firstOnsetFrom(secondsAt(to) + leadSeconds / 2);
        for (std::size_t onset = firstOnsetFrom(secondsAt(from) - leadSeconds); onset < end; ++onset) {
            if (labels_[onset] == NoteLabel::Extra && pitches[passage_.onsets[onset].pitch])
                labels_[onset] = NoteLabel::Ornament;
        }
    }

    /// The extra key at about that time that is nearest in pitch, if a finger could have meant this note by it.
    [[nodiscard]] std::optional<std::size_t> struckInstead(const WrittenNote& note) const {
        constexpr double leastReachSeconds = 0.1;
        constexpr int mostSemitones = 4;
        const double due = secondsAt(note.position);
        const double reach =
            std::max(leastReachSeconds, (secondsAt(note.position + std::min(note.length, 1.0)) - due) / 2);
        std::optional<std::size_t> nearest;
        int least = mostSemitones + 1;
        const std::size_t end = firstOnsetFrom(due + reach);
        for (std::size_t onset = firstOnsetFrom(due - reach); onset < end; ++onset) {
            const int apart = std::abs(passage_.onsets[onset].pitch - note.pitch);
            if (const int distance = apart == 12 ? mostSemitones : apart;
                labels_[onset] == NoteLabel::Extra && distance > 0 && distance < least) {
                least = distance;
                nearest = onset;
            }
        }
        return nearest;
    }

    void addUnplayed(const WrittenNote& note, bool isExcused) {
        const double beat = place_.beatAt(note.position);
        const Break* gap = timeline_.breakAt(beat);
        if (gap != nullptr && gap->kind == Break::Kind::Skip && beat > gap->beats.from + beatTolerance)
            isExcused = true;
        if (const std::optional<std::size_t> onset = isExcused ? std::nullopt : struckInstead(note))
            addPair(NoteLabel::Wrong, *onset, note);
        else
            notes_.push_back({isExcused ? NoteLabel::LeftOut : NoteLabel::Missed,
                              {},
                              placedIn(place_.layout, note),
                              secondsAt(note.position)});
    }

    const MatchedPassage& passage_;
    const PassagePlace& place_;
    const Timeline& timeline_;
    std::vector<NoteLabel> labels_;
    std::vector<AlignedNote> notes_;
};

} // namespace

PlacedNote placedIn(const RouteLayout& layout, const WrittenNote& note) {
    const double beat = layout.beatAt(note.position);
    return {note, layout.bars().barAt(beat), layout.bars().placeOf(beat).beat};
}

std::vector<AlignedNote> labelNotes(const MatchedPassage& passage, const PassagePlace& place,
                                    const Timeline& timeline) {
    return Labeller(passage, place, timeline).label();
}

std::vector<TimeRange> unsureRanges(std::span<const AlignedNote> notes) {
    constexpr std::size_t window = 12;
    std::vector<std::pair<std::size_t, double>> slips;
    std::vector<TimeRange> ranges;
    std::size_t counted = 0;
    for (const AlignedNote& note : notes) {
        counted += note.isSlip() || note.label == NoteLabel::Matched ? 1 : 0;
        if (!note.isSlip())
            continue;
        slips.emplace_back(counted, note.seconds.value_or(0));
        if (slips.size() <= window / 2)
            continue;
        const auto& [firstCount, from] = slips[slips.size() - 1 - window / 2];
        if (counted - firstCount >= window)
            continue;
        if (ranges.empty() || from > ranges.back().to)
            ranges.push_back({from, from});
        ranges.back().to = slips.back().second;
    }
    return ranges;
}

} // namespace agogic::align
