#include "core/align/notes/note_matching.h"

#include "core/base/rising_chain.h"
#include "core/music/route_layout.h"
#include "core/music/unfolding.h"

#include <cmath>
#include <map>

namespace agogic::align {
namespace {

constexpr double samePosition = 1e-5;

/// When the notes at a position are due, and how much earlier or later one may come and still be that note.
struct Expectation {
    double seconds = 0;
    double early = 0;
    double late = 0;
};

/// Reads times off the onsets that are known.
class OnsetPredictor {
public:
    OnsetPredictor(std::vector<Anchor> anchors, const MatchedPassage& passage) : anchors_(std::move(anchors)) {
        for (std::size_t index = 0; index < passage.written.size(); ++index) {
            const WrittenNote& note = passage.written[index];
            if (const std::optional<std::size_t> onset = passage.struckBy[index]; onset && !note.isGrace)
                struck_.push_back({{note.position, passage.onsets[*onset].seconds}, note.staff});
        }
    }

    [[nodiscard]] Expectation at(double position, int staff) const {
        constexpr double leastReach = 0.25;
        constexpr std::ptrdiff_t neighbours = 2;
        const auto next = std::ranges::lower_bound(anchors_, position - samePosition, {}, &Anchor::position);
        const std::ptrdiff_t after = next - anchors_.begin();
        const bool isKnown = next != anchors_.end() && next->position < position + samePosition;
        const Anchor before = onset(after - 1);
        const Anchor later = onset(after);
        const auto between = [position](Anchor from, Anchor to) {
            return std::lerp(from.seconds, to.seconds, (position - from.position) / (to.position - from.position));
        };
        double seconds = between(before, later);
        // A hand that was given the wrong one of two like chords is outvoted by the other hand and the pulse.
        if (const std::optional<double> other = inOtherHand(position, staff); other && isKnown) {
            const double pulse = between(before, onset(after + 1));
            seconds = std::clamp(seconds, std::min(*other, pulse), std::max(*other, pulse));
        }
        // In a long stretch with no known onset, a stray key bars away must not be taken for the note.
        const double quarter = (later.seconds - before.seconds) / (later.position - before.position);
        const auto reach = [&](double toNeighbour) {
            return std::max(leastReach, isKnown ? toNeighbour : std::min(toNeighbour, quarter));
        };
        return {seconds, reach(seconds - onset(after - neighbours).seconds),
                reach(onset(after + neighbours - (isKnown ? 0 : 1)).seconds - seconds)};
    }

private:
    struct Struck : Anchor {
        int staff;
    };

    [[nodiscard]] std::optional<double> inOtherHand(double position, int staff) const {
        auto note = std::ranges::lower_bound(struck_, position - samePosition, {}, &Anchor::position);
        for (; note != struck_.end() && note->position < position + samePosition; ++note) {
            if (note->staff != staff)
                return note->seconds;
        }
        return std::nullopt;
    }

    /// Beyond the ends there is one a quarter note, at the pace there.
    [[nodiscard]] Anchor onset(std::ptrdiff_t index) const {
        constexpr std::ptrdiff_t paceOnsets = 4;
        const std::ptrdiff_t last = std::ssize(anchors_) - 1;
        const auto known = [&](std::ptrdiff_t at) {
            return anchors_[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(at, 0, last))];
        };
        if (index >= 0 && index <= last)
            return known(index);
        const Anchor end = known(index);
        const Anchor inner = known(index < 0 ? paceOnsets : last - paceOnsets);
        const double pace = last == 0 ? 0.5 : (end.seconds - inner.seconds) / (end.position - inner.position);
        const auto quarters = static_cast<double>(index < 0 ? index : index - last);
        return {end.position + quarters, end.seconds + quarters * pace};
    }

    std::vector<Anchor> anchors_;
    std::vector<Struck> struck_;
};

/// The notes of each pitch in the order in which they sound. Those in unison share a key, and come side by side.
std::array<std::vector<std::size_t>, 128> notesByPitch(const std::vector<WrittenNote>& written) {
    std::array<std::vector<std::size_t>, 128> byPitch;
    for (std::size_t index = 0; index < written.size(); ++index)
        byPitch[written[index].pitch].push_back(index);
    for (std::vector<std::size_t>& notes : byPitch) {
        std::ranges::stable_sort(notes, {}, [&](std::size_t index) {
            return std::tuple(written[index].position, !written[index].isGrace, written[index].isCue);
        });
        const auto isUnison = [&](std::size_t a, std::size_t b) {
            return written[b].position < written[a].position + samePosition && !written[a].isGrace;
        };
        notes.erase(std::unique(notes.begin(), notes.end(), isUnison), notes.end());
    }
    return byPitch;
}

/// A staff that is hardly played must not take notes from the other.
std::map<int, double> weightsOfStaves(const MatchedPassage& passage) {
    std::map<int, std::pair<double, double>> counts;
    for (std::size_t index = 0; index < passage.written.size(); ++index) {
        auto& [matched, all] = counts[passage.written[index].staff];
        matched += passage.struckBy[index] ? 1 : 0;
        ++all;
    }
    std::map<int, double> weights;
    for (const auto& [staff, count] : counts)
        weights[staff] = count.first < count.second / 3 ? 0.3 : 1;
    return weights;
}

void pairUp(MatchedPassage& passage, std::span<const std::size_t> notes, std::span<const std::size_t> onsets,
            const OnsetPredictor& predictor, const std::map<int, double>& staffWeights) {
    constexpr double graceLeadSeconds = 0.1;
    constexpr std::ptrdiff_t mostCandidates = 12;
    const auto timeOf = [&](std::size_t onset) { return passage.onsets[onset].seconds; };
    std::vector<Link> links;
    for (std::size_t rank = 0; rank < notes.size(); ++rank) {
        const WrittenNote& note = passage.written[notes[rank]];
        Expectation due = predictor.at(note.position, note.staff);
        if (note.isGrace)
            due = {due.seconds - graceLeadSeconds, 2 * due.early, due.late};
        const double worth = (note.isGrace || note.isCue || note.endsTie ? 0.6 : 1) * staffWeights.at(note.staff);
        const std::ptrdiff_t nearest = std::ranges::lower_bound(onsets, due.seconds, {}, timeOf) - onsets.begin();
        for (std::ptrdiff_t at = std::min(nearest + mostCandidates, std::ssize(onsets));
             at-- > std::max<std::ptrdiff_t>(0, nearest - mostCandidates);) {
            const double lateness = timeOf(onsets[static_cast<std::size_t>(at)]) - due.seconds;
            const double share = lateness < 0 ? -lateness / due.early : lateness / due.late;
            if (share < 1)
                links.push_back({rank, static_cast<std::size_t>(at), worth * (1.05 - share)});
        }
    }
    for (const Link& link : heaviestRisingChain(links))
        passage.struckBy[notes[link.first]] = onsets[link.second];
}

} // namespace

std::vector<Anchor> MatchedPassage::medianOnsets() const {
    std::vector<Anchor> anchors;
    for (std::size_t index = 0; index < written.size(); ++index) {
        if (const std::optional<std::size_t> onset = struckBy[index]; onset && !written[index].isGrace)
            anchors.push_back({written[index].position, onsets[*onset].seconds});
    }
    return risingMedians(std::move(anchors));
}

std::vector<WrittenNote> writtenNotesOf(const Notation& notation, const Passage& passage) {
    const RouteLayout layout(notation, passage.route);
    const std::size_t first = layout.stepAt(std::ranges::min(passage.anchors, {}, &Anchor::position).position);
    // From a measure earlier, so that a note tied over is not taken for a new one.
    const std::size_t from = first - std::min<std::size_t>(first, 1);
    std::vector<WrittenNote> notes = notesAlong(notation, std::span(passage.route).subspan(from), layout.startOf(from));
    std::erase_if(notes, [&](const WrittenNote& note) { return note.position < layout.startOf(first) - samePosition; });
    return notes;
}

MatchedPassage matchNotes(const Notation& notation, const Passage& passage, std::span<const NoteOnset> allOnsets) {
    constexpr int rounds = 3;
    MatchedPassage matched{passage.route, allOnsets.subspan(passage.firstOnset, passage.endOnset - passage.firstOnset),
                           writtenNotesOf(notation, passage)};
    matched.struckBy.resize(matched.written.size());
    const std::array<std::vector<std::size_t>, 128> notes = notesByPitch(matched.written);
    std::array<std::vector<std::size_t>, 128> onsets;
    for (std::size_t index = 0; index < matched.onsets.size(); ++index)
        onsets[matched.onsets[index].pitch].push_back(index);

    matched.anchors = risingMedians(passage.anchors);
    for (int round = 0; round < rounds && !matched.anchors.empty(); ++round) {
        const OnsetPredictor predictor(std::move(matched.anchors), matched);
        const std::map<int, double> staffWeights = weightsOfStaves(matched);
        std::ranges::fill(matched.struckBy, std::nullopt);
        for (std::size_t pitch = 0; pitch < notes.size(); ++pitch)
            pairUp(matched, notes[pitch], onsets[pitch], predictor, staffWeights);
        matched.anchors = matched.medianOnsets();
    }
    return matched;
}

} // namespace agogic::align
