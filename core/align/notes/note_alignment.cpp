#include "core/align/notes/note_alignment.h"

#include "core/align/notes/note_labels.h"
#include "core/music/unfolding.h"

#include <map>

namespace agogic {
namespace {

std::vector<Strike> strikesOf(const Performance& performance, bool withDrums) {
    std::vector<Strike> strikes;
    for (std::size_t index = 0; index < performance.notes.size(); ++index) {
        if (const Note& note = performance.notes[index]; withDrums || !note.isDrum())
            strikes.push_back({note.start, note.pitch, index});
    }
    return strikes;
}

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

std::optional<Alignment> alignmentOf(const Notation& notation, std::vector<MatchedPassage> all,
                                     const TimingPins& pins) {
    // The strikes of a passage that has no onset are extra notes of its neighbour.
    std::vector<MatchedPassage> passages;
    for (MatchedPassage& passage : all) {
        const std::vector<Anchor> onsets = passage.onsets();
        if (!onsets.empty() && (passages.empty() || onsets.front().seconds > passages.back().strikes.back().seconds))
            passages.push_back(std::move(passage));
        else if (!passages.empty())
            passages.back().strikes = {passages.back().strikes.begin(), passage.strikes.end()};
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
        alignment.barPlaces.try_emplace(notation[index].number, std::max(0.0, page.startOf(index)));
    alignment.unsure = unsureRanges(alignment.notes);
    addUnplayedPassages(notation, passages.back().route, places, alignment.notes);
    return alignment;
}

/// By chance, most notes of a few bars of another piece may fit somewhere, so a short take must be the cleaner.
bool isConvincing(const Alignment& alignment) {
    constexpr double beyondChance = 200;
    const auto matched = static_cast<double>(alignment.count(NoteLabel::Matched));
    const auto slips = static_cast<double>(std::ranges::count_if(alignment.notes, &AlignedNote::isSlip));
    return matched >= beyondChance || matched >= (1.2 + 25 / matched) * slips;
}

} // namespace

std::optional<Alignment> alignNotes(const Notation& notation, const Performance& performance, const TimingPins& pins,
                                    const Monitor& monitor) {
    const std::vector<Strike> strikes = strikesOf(performance, std::ranges::all_of(performance.notes, &Note::isDrum));
    const ScoreGraph graph(notation);
    const std::vector<Footing> footings = followScore(graph, strikes, pins.pinned, monitor);

    if (graph.chords().empty() || 3 * std::ranges::count_if(footings, &Footing::isAnchor) < std::ssize(strikes))
        return std::nullopt;
    std::vector<MatchedPassage> passages;
    for (const Passage& passage : passagesOf(notation, graph, strikes, footings)) {
        monitor.throwIfCancelled();
        passages.push_back(matchNotes(notation, passage, strikes));
    }
    std::optional<Alignment> alignment = alignmentOf(notation, std::move(passages), pins);
    return alignment && isConvincing(*alignment) ? std::move(alignment) : std::nullopt;
}

std::optional<Alignment> alignInAnyOctave(const Notation& notation, const Performance& performance,
                                          const TimingPins& pins, const Monitor& monitor) {
    if (std::optional<Alignment> alignment = alignNotes(notation, performance, pins, monitor))
        return alignment;
    for (const int octaves : {1, -1}) {
        Notation moved = notation;
        for (Measure& measure : moved) {
            for (WrittenNote& note : measure.notes)
                note.pitch = static_cast<std::uint8_t>(std::clamp(note.pitch + 12 * octaves, 0, 127));
        }
        if (std::optional<Alignment> alignment = alignNotes(moved, performance, pins, monitor)) {
            alignment->timeline =
                alignment->timeline.withScoreMap({keyOf(notation), alignment->timeline.scoreMap().measures});
            alignment->octaves = octaves;
            return alignment;
        }
    }
    return std::nullopt;
}

std::optional<Alignment> alignmentOfPairs(const Notation& notation, const Performance& performance,
                                          const NotePairs& pairs, const TimingPins& pins) {
    const std::vector<Strike> strikes = strikesOf(performance, true);
    const std::map<std::string, std::size_t> played(pairs.begin(), pairs.end());
    MatchedPassage passage{writtenOrder(notation), strikes, notesAlong(notation, writtenOrder(notation))};
    for (const WrittenNote& note : passage.written) {
        const auto found = played.find(note.id);
        passage.struckBy.push_back(found != played.end() ? std::optional(found->second) : std::nullopt);
    }
    return alignmentOf(notation, {std::move(passage)}, pins);
}

} // namespace agogic
