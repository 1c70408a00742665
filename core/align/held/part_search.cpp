#include "core/align/held/part_search.h"

#include "core/hearing/voicing.h"

#include <algorithm>

namespace agogic::align {
namespace {

using Texture = ToneEvidence::Texture;

double weightIn(const ToneEvidence& evidence, std::size_t first, std::size_t end) {
    double sum = 0;
    for (std::size_t step = first; step < end; ++step)
        sum += evidence.weightAt(step);
    return sum;
}

/// The share of the path's chords that follow the one before as written, and in its key.
double plainShareOf(const Part& part, const TonePath& path) {
    double plain = 0;
    for (std::size_t index = 1; index < path.chords.size(); ++index) {
        const HeldChord& before = path.chords[index - 1];
        const HeldChord& held = path.chords[index];
        const auto leadsHere = [&](const Chord::Successor& next) {
            return next.chord == held.chord && next.chordsPassed == 0;
        };
        if (held.key == before.key && std::ranges::any_of(part.graph.chords()[before.chord].successors, leadsHere))
            ++plain;
    }
    return plain / static_cast<double>(path.chords.size() - 1);
}

/// Any tune can be made to fit another by leaving out notes and changing key, so its gain counts only as far as it
/// does neither.
bool isBorneOut(const Part& part, const TonePath& path, const ToneEvidence& evidence) {
    const std::size_t fewestChords = std::clamp<std::size_t>(part.chordCount / 3, 3, 8);
    constexpr double leastGain = 0.185;
    // A piece that is a small part of a lesson must fit all the better.
    constexpr std::size_t chordsOfLongPassage = 30;
    constexpr double leastGainOfPassage = 0.28;
    if (path.chords.size() < fewestChords)
        return false;
    double followed = 0;
    for (const HeldChord& held : path.chords)
        followed += weightIn(evidence, held.first, held.end);
    const double gain = -path.cost * plainShareOf(part, path);
    return gain >= leastGain * weightIn(evidence, 0, evidence.stepCount()) ||
           (gain >= leastGainOfPassage * followed && path.chords.size() >= chordsOfLongPassage);
}

std::optional<FollowedPart> followedIn(Part part, const ToneEvidence& evidence, std::span<const TimingPoint> pins,
                                       const Monitor& monitor) {
    TonePath path = followTones(part, evidence, pins, monitor);
    if (!isBorneOut(part, path, evidence))
        return std::nullopt;
    std::vector<double> fits;
    for (const HeldChord& held : path.chords) {
        double cost = 0;
        for (std::size_t step = held.first; step < held.end; ++step)
            cost += evidence.momentAt(step).soundingCost(part.sounding[held.chord], held.key);
        fits.push_back(-cost / std::max(weightIn(evidence, held.first, held.end), 1.0));
    }
    return FollowedPart{std::move(part), evidence.texture(), std::move(path), std::move(fits)};
}

/// The one that fits the first twenty seconds of sound best.
Part likeliestLine(std::vector<Part> lines, const ToneEvidence& evidence, const Monitor& monitor) {
    constexpr double probedWeight = 20 / Tones::chromaStepSeconds;
    std::size_t end = 0;
    for (double heard = 0; end < evidence.stepCount() && heard < probedWeight; ++end)
        heard += evidence.weightAt(end);
    std::vector<double> costs(lines.size());
    for (std::size_t line = 0; line < lines.size() && lines.size() > 1; ++line)
        costs[line] = followTones(lines[line], evidence, {}, monitor, end).cost;
    return std::move(lines[static_cast<std::size_t>(std::ranges::min_element(costs) - costs.begin())]);
}

} // namespace

std::optional<FollowedPart> findPart(const Notation& notation, const Tones& tones, std::span<const TimingPoint> pins,
                                     const Monitor& monitor) {
    constexpr double pitchedIfLeading = 0.35;
    // A melody with a few double stops is still one.
    constexpr double lineShareOfMelody = 0.85;
    std::vector<Part> lines;
    for (Notation& line : linesOf(notation))
        lines.emplace_back(notation, std::move(line));
    if (lines.empty())
        return std::nullopt;
    Part whole(notation, notation);
    const double pitched = hearing::pitchedShareOf(tones);
    const bool isOneLine =
        static_cast<double>(lines.front().noteCount) >= lineShareOfMelody * static_cast<double>(whole.noteCount);
    const bool isMelodyFirst = pitched >= (isOneLine ? pitchedIfLeading : hearing::leastPitchedOfOneVoice);

    const auto byPitch = [&] {
        const ToneEvidence evidence(tones, Texture::Melody);
        return followedIn(likeliestLine(std::move(lines), evidence, monitor), evidence, pins, monitor);
    };
    const auto byHarmony = [&] {
        return followedIn(std::move(whole), ToneEvidence(tones, Texture::Harmony), pins, monitor);
    };
    if (std::optional<FollowedPart> found = isMelodyFirst ? byPitch() : byHarmony())
        return found;
    return isMelodyFirst ? byHarmony() : byPitch();
}

} // namespace agogic::align
