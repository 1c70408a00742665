#include "core/align/notes/score_graph.h"

#include "core/base/interpolation.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <map>
#include <utility>

namespace agogic::align {
namespace {

constexpr double roundingQuarters = 1e-6;

/// A chord that can come next, and the quarter notes until it does.
using Step = std::pair<std::size_t, double>;

/// The first chords after the end of a measure, through any that are empty.
std::vector<Step> chordsAfter(std::size_t measure, const Notation& notation,
                              const std::vector<std::vector<std::size_t>>& nextMeasures,
                              const std::map<std::size_t, Step>& firstChords) {
    std::vector<Step> found;
    std::vector<std::pair<std::size_t, double>> open{{measure, 0}};
    std::map<std::size_t, bool> seen;
    while (!open.empty()) {
        const auto [from, quarters] = open.back();
        open.pop_back();
        for (const std::size_t next : nextMeasures[from]) {
            if (std::exchange(seen[next], true))
                continue;
            if (const auto first = firstChords.find(next); first != firstChords.end())
                found.emplace_back(first->second.first, quarters + first->second.second);
            else
                open.emplace_back(next, quarters + notation[next].length);
        }
    }
    return found;
}

/// Gives each chord a step past the optional chords after it, since leaving those out is no fault, however many they
/// are. `steps` are those of the chords from `first` on.
void stepOverOptional(std::vector<std::vector<Step>>& steps, std::size_t first, const std::vector<bool>& isOptional) {
    constexpr std::size_t mostSteps = 8;
    // Backwards, so that the steps of a later chord lead past the rest already.
    for (std::size_t index = steps.size(); index-- > 0;) {
        std::vector<Step>& own = steps[index];
        for (const auto& [next, quarters] : std::vector(own)) {
            if (!isOptional[next - first] || next - first == index)
                continue;
            for (const auto& [after, further] : steps[next - first]) {
                if (!isOptional[after - first] && own.size() < mostSteps &&
                    std::ranges::count(own, after, &Step::first) == 0)
                    own.emplace_back(after, quarters + further);
            }
        }
    }
}

} // namespace

PitchSet ornamentPitches(const WrittenNote& note) {
    const int reach = note.ornament == Ornament::Tremolo ? 0 : 2;
    PitchSet pitches;
    for (int pitch = std::max(0, note.pitch - reach); pitch <= std::min(127, note.pitch + reach); ++pitch)
        pitches[static_cast<std::size_t>(pitch)] = note.ornament != Ornament::None;
    return pitches;
}

std::pair<double, double> ornamentSpan(const WrittenNote& note) {
    // The two notes of a tremolo are written one after the other, and alternate through the length of both.
    const double spill = note.ornament == Ornament::Tremolo ? note.length : 0;
    return {note.position - spill, note.position + note.length + spill};
}

ScoreGraph::ScoreGraph(const Notation& notation) : nextMeasures_(notation.size()) {
    const Route written = writtenOrder(notation);
    std::vector<Route> routes = likelyRoutes(notation);
    routes.push_back(written);
    for (const Route& route : routes) {
        for (std::size_t step = 1; step < route.size(); ++step) {
            if (std::vector<std::size_t>& next = nextMeasures_[route[step - 1]];
                std::ranges::count(next, route[step]) == 0)
                next.push_back(route[step]);
        }
    }
    measurePlaces_.push_back(-leadQuarters(notation, written));
    for (const Measure& measure : notation)
        measurePlaces_.push_back(measurePlaces_.back() + measure.length);

    const std::vector<WrittenNote> notes = notesAlong(notation, written);
    if (notes.empty())
        return;
    addChords(notation, notes, false);
    const int lowestStaff = std::ranges::max(notes, {}, &WrittenNote::staff).staff;
    std::array<std::vector<WrittenNote>, 2> hands;
    for (const WrittenNote& note : notes)
        hands[note.staff == lowestStaff ? 1 : 0].push_back(note);
    if (!hands[0].empty()) {
        for (const std::vector<WrittenNote>& hand : hands)
            addChords(notation, hand, true);
    }
    for (std::size_t index = 0; index < chords_.size(); ++index) {
        for (std::size_t pitch = 0; pitch < byPitch_.size(); ++pitch) {
            if (chords_[index].pitches[pitch])
                byPitch_[pitch].push_back({index, chords_[index].ahead});
        }
    }
}

void ScoreGraph::addChords(const Notation& notation, std::span<const WrittenNote> notes, bool isOneHand) {
    const std::size_t first = chords_.size();
    std::vector<bool> isOptional;
    for (const WrittenNote& note : notes) {
        if (chords_.size() == first || note.position > chords_.back().writtenPlace + roundingQuarters) {
            const std::size_t measure = pieceAt(measurePlaces_, note.position + roundingQuarters);
            chords_.push_back({measure, note.position - measurePlaces_[measure], note.position, isOneHand});
            isOptional.push_back(true);
        }
        isOptional.back() = isOptional.back() && note.isCue;
        chords_.back().pitches[note.pitch] = true;
        (note.isGrace || note.isCue ? chords_.back().ornamental : chords_.back().wanted)[note.pitch] = true;
    }
    const std::span<Chord> added = std::span(chords_).subspan(first);
    // An optional chord can be stepped over freely, so one that is played may tell the time as any other does.
    for (std::size_t index = 0; index < added.size(); ++index)
        added[index].wanted = isOptional[index] ? added[index].pitches : added[index].wanted;
    for (const WrittenNote& note : notes) {
        if (note.ornament == Ornament::None)
            continue;
        const auto [from, to] = ornamentSpan(note);
        auto chord = std::ranges::lower_bound(added, from - roundingQuarters, {}, &Chord::writtenPlace);
        for (; chord != added.end() && chord->writtenPlace < to - roundingQuarters; ++chord)
            chord->ornamental |= ornamentPitches(note);
    }
    linkChords(notation, first, isOptional);
}

void ScoreGraph::linkChords(const Notation& notation, std::size_t first, const std::vector<bool>& isOptional) {
    constexpr int mostPassed = 5;
    constexpr std::size_t mostSuccessors = 24;
    std::map<std::size_t, Step> firstChords;
    for (std::size_t index = first; index < chords_.size(); ++index)
        firstChords.try_emplace(chords_[index].measure, index, chords_[index].offset);
    std::vector<std::vector<Step>> steps(chords_.size() - first);
    for (std::size_t index = first; index < chords_.size(); ++index) {
        const Chord& chord = chords_[index];
        std::vector<Step>& next = steps[index - first];
        if (index + 1 < chords_.size() && chords_[index + 1].measure == chord.measure) {
            next.emplace_back(index + 1, chords_[index + 1].offset - chord.offset);
            continue;
        }
        for (const auto& [after, quarters] : chordsAfter(chord.measure, notation, nextMeasures_, firstChords))
            next.emplace_back(after, notation[chord.measure].length - chord.offset + quarters);
    }
    stepOverOptional(steps, first, isOptional);
    for (std::size_t index = first; index < chords_.size(); ++index) {
        Chord& chord = chords_[index];
        chord.successors.reserve(mostPassed + 1);
        for (const auto& [next, quarters] : steps[index - first])
            chord.successors.push_back({next, 0, quarters, {}});
        chord.ahead = chord.pitches | chord.ornamental;
        for (std::size_t done = 0; done < chord.successors.size(); ++done) {
            const Chord::Successor via = chord.successors[done];
            chord.ahead |= chords_[via.chord].pitches;
            for (const auto& [next, quarters] : steps[via.chord - first]) {
                if (via.chordsPassed < mostPassed && chord.successors.size() < mostSuccessors)
                    chord.successors.push_back(
                        {next, via.chordsPassed + 1, via.quarters + quarters, via.passed | chords_[via.chord].wanted});
            }
        }
    }
}

std::optional<Route> ScoreGraph::wayBetween(std::size_t from, std::size_t to) const {
    std::map<std::size_t, std::size_t> cameFrom;
    Route queue{from};
    for (std::size_t done = 0; done < queue.size() && !cameFrom.contains(to); ++done) {
        for (const std::size_t next : nextMeasures_[queue[done]]) {
            if (cameFrom.try_emplace(next, queue[done]).second)
                queue.push_back(next);
        }
    }
    if (!cameFrom.contains(to))
        return std::nullopt;
    Route way{to};
    while (cameFrom.at(way.back()) != from)
        way.push_back(cameFrom.at(way.back()));
    std::ranges::reverse(way);
    return way;
}

} // namespace agogic::align
