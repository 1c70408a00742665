#include "core/align/search/fingerprint.h"

#include "core/align/search/figure_keys.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::align {
namespace {

/// Votes count together if they lie this many notes apart at most, in the take and in the score.
constexpr std::size_t blockNotes = 128;

/// A short line of melody, such as a voice or a broken chord makes.
struct Figure {
    /// Four bits for each.
    std::uint32_t intervals = 0;
    int pitch = 0;
    std::size_t block = 0;

    auto operator<=>(const Figure&) const = default;
};

/// The next note in a note's register. So neither the other hand nor a spread chord changes a figure.
std::optional<std::size_t> successorOf(std::span<const NoteOnset> notes, std::size_t index, double chordSeconds) {
    constexpr int widestInterval = 7;
    constexpr std::size_t mostBetween = 24;
    const auto distance = [&](std::size_t other) {
        const int interval = notes[other].pitch - notes[index].pitch;
        return std::pair(std::abs(interval), interval);
    };
    std::optional<std::size_t> nearest;
    double latest = HUGE_VAL;
    for (std::size_t next = index + 1;
         next < std::min(notes.size(), index + mostBetween) && notes[next].seconds < latest; ++next) {
        if (notes[next].seconds < notes[index].seconds + chordSeconds || distance(next).first > widestInterval)
            continue;
        latest = std::min(latest, notes[next].seconds + chordSeconds);
        if (!nearest || distance(next) < distance(*nearest))
            nearest = next;
    }
    return nearest;
}

/// The distinct ones, in order. `blockOf` gives each note's block.
template <class BlockOf>
std::vector<Figure> figuresOf(std::span<const NoteOnset> notes, double chordSeconds, const BlockOf& blockOf) {
    constexpr int figureIntervals = 6;
    std::vector<std::optional<std::size_t>> successors(notes.size());
    for (std::size_t index = 0; index < notes.size(); ++index)
        successors[index] = successorOf(notes, index, chordSeconds);
    std::vector<Figure> figures;
    for (std::size_t first = 0; first < notes.size(); ++first) {
        Figure figure{0, notes[first].pitch, blockOf(notes[first])};
        int count = 0;
        for (std::size_t at = first; count < figureIntervals && successors[at]; at = *successors[at], ++count)
            figure.intervals = figure.intervals << 4 | ((notes[*successors[at]].pitch - notes[at].pitch) & 15);
        if (count == figureIntervals)
            figures.push_back(figure);
    }
    std::ranges::sort(figures);
    figures.erase(std::unique(figures.begin(), figures.end()), figures.end());
    return figures;
}

std::vector<Figure> figuresOfScore(const ScoreGraph& graph) {
    std::vector<NoteOnset> notes;
    for (double count = 0; const Chord& chord : graph.chords()) {
        ++count;
        for (std::uint8_t pitch = 0; pitch < 128 && !chord.isOneHand; ++pitch) {
            if (chord.pitches[pitch])
                notes.push_back({count, pitch, notes.size()});
        }
    }
    return figuresOf(notes, 0.5, [](const NoteOnset& note) { return note.note / blockNotes; });
}

std::vector<Figure> figuresOfTake(std::span<const NoteOnset> onsets) {
    constexpr double chordSeconds = 0.045;
    constexpr double leastConfidence = 0.5;
    std::vector<NoteOnset> notes;
    for (std::size_t index = 0; index < onsets.size(); ++index) {
        if (onsets[index].confidence >= leastConfidence)
            notes.push_back({onsets[index].seconds, onsets[index].pitch, index});
    }
    return figuresOf(notes, chordSeconds, [](const NoteOnset& note) { return note.note / blockNotes; });
}

/// Where a figure of the take is in the score, and at what transposition.
struct Place {
    int semitones = 0;
    std::size_t takeBlock = 0;
    std::size_t scoreBlock = 0;

    auto operator<=>(const Place&) const = default;
};

struct Vote {
    Place place;
    double weight = 1;
};

/// In order of place.
std::vector<Vote> votesOf(std::span<const Figure> ofScore, std::span<const Figure> ofTake) {
    // A scale or a trill is all over a score, and says nothing.
    constexpr std::size_t mostPlaces = 24;
    // A theme comes this often. What comes more often is accompaniment, which other pieces have too.
    constexpr double placesOfTheme = 3;
    constexpr int mostSemitones = 24;
    std::vector<Vote> votes;
    for (const Figure& played : ofTake) {
        const std::span<const Figure> places(
            std::ranges::lower_bound(ofScore, played.intervals, {}, &Figure::intervals),
            std::ranges::upper_bound(ofScore, played.intervals, {}, &Figure::intervals));
        if (places.size() > mostPlaces)
            continue;
        for (const Figure& written : places) {
            if (const int semitones = played.pitch - written.pitch; std::abs(semitones) <= mostSemitones)
                votes.push_back({{semitones, played.block, written.block},
                                 std::min(1.0, placesOfTheme / static_cast<double>(places.size()))});
        }
    }
    std::ranges::sort(votes, {}, &Vote::place);
    return votes;
}

void addRegion(std::vector<OnsetRange>& regions, std::size_t block, std::size_t onsetCount) {
    // Trills and tremolos have no figures, and may open or close a piece.
    constexpr std::size_t marginBlocks = 2;
    const OnsetRange region{(block - std::min(block, marginBlocks)) * blockNotes,
                            std::min(onsetCount, (block + 1 + marginBlocks) * blockNotes)};
    if (regions.empty() || region.first > regions.back().end + 2 * marginBlocks * blockNotes)
        regions.push_back(region);
    regions.back().end = region.end;
}

FigureKeys keysOfFigures(std::span<const Figure> figures) {
    FigureKeys keys;
    for (const Figure& figure : figures)
        keys.insert(keys.end(),
                    {figure.intervals << 8, figure.intervals << 8 | static_cast<std::uint32_t>(figure.pitch + 1)});
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    return keys;
}

} // namespace

FigureKeys figureKeysOf(const ScoreGraph& graph) {
    return keysOfFigures(figuresOfScore(graph));
}

FigureKeys figureKeysOf(std::span<const NoteOnset> onsets) {
    return keysOfFigures(figuresOfTake(onsets));
}

std::vector<KeyCandidate> findFigures(const ScoreGraph& graph, std::span<const NoteOnset> onsets) {
    // Chance has more tries in a long take.
    const std::size_t fewestVotes = onsets.size() <= 4 * blockNotes ? 2 : 6;
    // Beside the piece itself, a block with less than this share of the most votes is only music like it.
    constexpr std::size_t leastShareOf = 5;
    const std::vector<Vote> votes = votesOf(figuresOfScore(graph), figuresOfTake(onsets));
    // By transposition and block of the take: the votes for the best block of the score.
    std::map<std::pair<int, std::size_t>, std::size_t> support;
    std::size_t most = 0;
    for (auto vote = votes.begin(); vote != votes.end();) {
        const Place place = vote->place;
        double weight = 0;
        for (; vote != votes.end() && vote->place == place; ++vote)
            weight += vote->weight;
        if (const auto count = static_cast<std::size_t>(std::lround(weight)); count >= fewestVotes) {
            std::size_t& best = support[{place.semitones, place.takeBlock}];
            best = std::max(best, count);
            most = std::max(most, count);
        }
    }
    std::erase_if(support, [&](const auto& each) { return leastShareOf * each.second < most; });
    std::vector<KeyCandidate> keys;
    for (const auto& [place, count] : support) {
        if (keys.empty() || keys.back().semitones != place.first)
            keys.push_back({place.first});
        // Many blocks with a few votes each are chance, and one with many is not.
        keys.back().votes += count * count;
        addRegion(keys.back().regions, place.second, onsets.size());
    }
    std::ranges::stable_sort(keys, std::greater(), &KeyCandidate::votes);
    return keys;
}

} // namespace agogic::align
