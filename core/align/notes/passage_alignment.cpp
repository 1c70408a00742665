#include "core/align/notes/passage_alignment.h"

#include "core/align/notes/note_labels.h"
#include "core/music/unfolding.h"

namespace agogic::align {
namespace {

/// The last passage's route, and on from there to the end as the score has it.
Route wholeRoute(const Notation& notation, Route played) {
    const Route plain = routeThrough(notation, ~std::uint64_t{0});
    const auto last = std::find(plain.rbegin(), plain.rend(), played.back());
    const auto next = std::ranges::find_if(plain, [&](std::size_t measure) { return measure > played.back(); });
    played.insert(played.end(), last != plain.rend() ? last.base() : next, plain.end());
    return played;
}

void addUnplayedPassages(const Notation& notation, const Route& played, std::span<const PassagePlace> places,
                         std::vector<AlignedNote>& notes) {
    const Route route = wholeRoute(notation, played);
    const RouteLayout layout(notation, route);
    // A grace note may be matched just beyond a passage's first or last onset.
    std::multimap<double, std::string_view> matched;
    for (const AlignedNote& note : notes) {
        if (note.written && !places[note.passage].covers(note.written->position))
            matched.emplace(note.written->position, note.written->id);
    }
    std::vector<AlignedNote> unplayed;
    for (const WrittenNote& note : notesAlong(notation, route, layout.startOf(0))) {
        const auto covers = [&](const PassagePlace& place) { return place.covers(note.position); };
        const auto [first, end] = matched.equal_range(note.position);
        if (!note.isCue && std::ranges::none_of(places, covers) &&
            std::none_of(first, end, [&](const auto& each) { return each.second == note.id; }))
            unplayed.push_back({NoteLabel::LeftOut, {}, placedIn(layout, note), {}, places.size() - 1});
    }
    notes.insert(notes.end(), unplayed.begin(), unplayed.end());
}

} // namespace

std::optional<Alignment> alignmentOfPassages(const Notation& notation, std::vector<MatchedPassage> all,
                                             const TimingPins& pins) {
    // The onsets of a passage that has no anchor are extra notes of its neighbour.
    std::vector<MatchedPassage> passages;
    for (MatchedPassage& passage : all) {
        const std::vector<Anchor>& anchors = passage.anchors;
        if (!anchors.empty() && (passages.empty() || anchors.front().seconds > passages.back().onsets.back().seconds))
            passages.push_back(std::move(passage));
        else if (!passages.empty())
            passages.back().onsets = {passages.back().onsets.begin(), passage.onsets.end()};
    }
    if (passages.empty())
        return std::nullopt;
    const auto [timeline, places] = timelineOfPassages(notation, passages, pins);
    Alignment alignment{timeline};
    for (std::size_t index = 0; index < passages.size(); ++index) {
        const PassagePlace& place = places[index];
        for (AlignedNote& note : labelNotes(passages[index], place, timeline)) {
            note.passage = index;
            alignment.notes.push_back(std::move(note));
        }
        for (const Marking& marking : markingsAlong(notation, passages[index].route, place.layout.startOf(0))) {
            // The tempo is written over the start of the bar, which may be a rest.
            const double from = index == 0 && marking.position < 0 ? 0 : marking.position;
            const double to = std::clamp(marking.position + marking.length, from, std::max(from, place.lastPosition));
            if (place.covers(from))
                alignment.markings.push_back(
                    {marking, {timeline.secondsAt(place.beatAt(from)), timeline.secondsAt(place.beatAt(to))}});
        }
    }
    const RouteLayout page(notation, writtenOrder(notation));
    for (std::size_t index = 0; index < notation.size(); ++index)
        alignment.barPlaces.try_emplace({notation[index].movement.number, notation[index].number},
                                        std::max(0.0, page.startOf(index)));
    alignment.unsure = unsureRanges(alignment.notes);
    addUnplayedPassages(notation, passages.back().route, places, alignment.notes);
    return alignment;
}

} // namespace agogic::align
