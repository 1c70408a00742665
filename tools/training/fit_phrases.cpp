// Fits the weights of the phrase model to phrase ends that were marked in scores, and cross-validates them.
#include "core/analysis/phrasing/phrase_analysis.h"
#include "core/base/statistics.h"
#include "core/import/opening.h"
#include "core/models/phrasing/phrase_model.h"

#include <Eigen/Core>
#include <QDir>

#include "tests/support/layers.h"
#include <cstdio>
#include <map>

namespace agogic::testing {
namespace {

constexpr Eigen::Index weightCount = Eigen::Index{LengthTerm::Count} + Eigen::Index{EndCue::Count};
using Vector = Eigen::Matrix<double, weightCount, 1>;
using Matrix = Eigen::Matrix<double, weightCount, weightCount>;

/// The cuts at which a marked end may lie: from just after the cadence to the start of the next phrase.
struct Window {
    std::size_t first = 0;
    std::size_t last = 0;
};

struct Take {
    Playing playing;
    std::vector<EndCues> cues;
    std::vector<Window> ends;
};

struct Piece {
    /// The first word of its folder's name.
    QString group;
    std::vector<Take> takes;
};

/// The first cut at or after a place, on the first time through.
std::size_t cutAt(const PhraseSeries& series, const BarGrid& bars, double bar, double beat) {
    const auto found = std::ranges::find_if(series.edges, [&](double edge) {
        const BarBeat place = bars.placeOf(edge);
        return std::pair<double, double>(place.bar, place.beat) >= std::pair(bar, beat);
    });
    return static_cast<std::size_t>(found - series.edges.begin());
}

std::vector<Window> readEnds(const QString& path, const PhraseSeries& series, const BarGrid& bars) {
    QFile file(path);
    const QList<QByteArray> lines =
        file.open(QFile::ReadOnly) ? file.readAll().split('\n').mid(1) : QList<QByteArray>();
    std::vector<Window> ends;
    for (const QByteArray& line : lines) {
        const QList<QByteArray> cells = line.trimmed().split(',');
        if (cells.size() < 5)
            continue;
        const std::size_t cadence = cutAt(series, bars, cells[0].toDouble(), std::floor(cells[1].toDouble()));
        if (cadence >= series.values.size() || series.bars[cadence] > series.bars.back() - 1.5)
            continue;
        const std::size_t next = cutAt(series, bars, cells[3].toDouble(), std::ceil(cells[4].toDouble()));
        const std::size_t first = std::max(cadence, ends.empty() ? 1 : ends.back().last + 1) + 1;
        const std::size_t last =
            std::min(std::max(next, cadence + 1), cutsNear(series.bars, cadence + 1, 1).second - 1);
        if (first <= last && last + 2 <= series.values.size())
            ends.push_back({first, last});
    }
    return ends;
}

Piece readPiece(const QDir& folder) {
    Piece piece{folder.dirName().section(u'-', 0, 0), {}};
    const std::vector<SourceRequest> files{{folder.filePath("times.csv")},
                                           {folder.filePath("loudness.csv"), SourceRole::Loudness}};
    const Collection opened = openFiles(files, {}, {});
    for (const RecordingPtr& recording : opened.recordings) {
        const Timeline& timeline = recording->knownTimeline();
        const PhraseSeries tempo = tempoSeries(timeline, phraseStep(timeline, Priors::Adaptive), Priors::Adaptive);
        Playing playing = playingOf(timeline, tempo);
        playing.lead = lengtheningOf(tempo);
        if (const std::optional<PhraseSeries> loudness = loudnessSeries(*recording, tempo.stepBeats, Priors::Adaptive))
            playing.support = softnessOf(*loudness, playing.size());
        piece.takes.push_back(
            {playing, endCuesOf(playing), readEnds(folder.filePath("ends.csv"), tempo, timeline.bars())});
    }
    return piece;
}

PhraseWeights weightsOf(const Vector& vector) {
    PhraseWeights weights;
    std::copy_n(vector.begin(), weights.length.size(), weights.length.begin());
    std::copy_n(vector.begin() + LengthTerm::Count, weights.cues.size(), weights.cues.begin());
    return weights;
}

/// Leaves the segmentations with one cut in each window and none outside, but where two windows are too far apart.
void keepMarked(ArcTable& logWeights, const Take& take) {
    constexpr double longGapBars = 15;
    constexpr double impossible = -std::numeric_limits<double>::infinity();
    const std::vector<double>& bars = take.playing.bars;
    std::vector<Window> windows = take.ends;
    windows.push_back({take.playing.size(), take.playing.size()});
    // The cuts from which an arc may lead to each cut.
    std::vector<Window> starts(bars.size(), {1, 0});
    for (Window before; const Window& window : windows) {
        const bool isLong = bars[window.first] - bars[before.last] > longGapBars;
        for (std::size_t cut = before.last + 1; cut <= window.last; ++cut) {
            const bool isFree = isLong ? bars[cut] >= bars[before.last] + 2 : bars[cut] >= bars.back() - 1.5;
            if (cut >= window.first || isFree)
                starts[cut] = {before.first, window.first - 1};
        }
        before = window;
    }
    for (std::size_t first = 0; first < logWeights.valueCount(); ++first) {
        for (std::size_t span = 1; span <= logWeights.longestSpan() && first + span + 1 < bars.size(); ++span) {
            if (first < starts[first + span + 1].first || first > starts[first + span + 1].last)
                logWeights.at(first, span) = impossible;
        }
    }
}

/// The gradient of the log evidence.
Vector expectedTerms(const Take& take, const Segmentation& sums) {
    constexpr double partsOfBar = 48;
    const std::vector<double>& bars = take.playing.bars;
    Vector expected = Vector::Zero();
    // By length: the credence, and that times the slowness.
    std::vector<std::array<double, 2>> lengths;
    for (std::size_t first = 0; first < take.playing.size(); ++first) {
        for (std::size_t span = 1; span <= sums.arcCredence.longestSpan(); ++span) {
            if (const double credence = sums.arcCredence.at(first, span); credence > 1e-8) {
                const auto length =
                    static_cast<std::size_t>((bars[first + span + 1] - bars[first]) * partsOfBar + 0.01);
                lengths.resize(std::max(lengths.size(), length + 1));
                lengths[length][0] += credence;
                lengths[length][1] += credence * take.cues[first + span + 1][EndCue::Slowness];
            }
        }
        if (first + 1 < take.playing.size())
            expected.tail<EndCue::Count>() +=
                sums.boundaryCredence[first] * Eigen::Matrix<double, EndCue::Count, 1>(take.cues[first + 1].data());
    }
    for (std::size_t length = 1; length < lengths.size(); ++length) {
        if (const auto [credence, bySlowness] = lengths[length]; credence > 0)
            expected.head<LengthTerm::Count>() +=
                credence * Eigen::Matrix<double, LengthTerm::Count, 1>(
                               lengthTermsOf(static_cast<double>(length) / partsOfBar, bySlowness / credence).data());
    }
    return expected;
}

/// Minus the log of the marks' probability, with a normal prior on the weights.
std::pair<double, Vector> lossOf(std::span<const Piece* const> pieces, const Vector& vector) {
    constexpr double precision = 10;
    constexpr std::size_t mostTakes = 4;
    double loss = precision * vector.squaredNorm() / 2;
    Vector gradient = precision * vector;
    for (const Piece* piece : pieces) {
        const std::span<const Take> takes = std::span(piece->takes).first(std::min(piece->takes.size(), mostTakes));
        for (const Take& take : takes) {
            ArcTable logWeights = logPhraseWeights(take.playing.bars, take.cues, weightsOf(vector));
            const Segmentation all = sumOverSegmentations(logWeights);
            keepMarked(logWeights, take);
            const Segmentation marked = sumOverSegmentations(logWeights);
            if (!std::isfinite(marked.logEvidence))
                continue;
            // A piece says more if more pianists played it, but not in proportion, and so for its length.
            const double weight = std::cbrt(static_cast<double>(piece->takes.size())) /
                                  static_cast<double>(takes.size()) *
                                  std::sqrt(15 / std::max(static_cast<double>(take.ends.size()), 8.0));
            loss += weight * (all.logEvidence - marked.logEvidence);
            gradient += weight * (expectedTerms(take, all) - expectedTerms(take, marked));
        }
    }
    return {loss, gradient};
}

/// By BFGS, from no weights at all.
Vector fit(std::span<const Piece* const> pieces) {
    constexpr int mostSteps = 100;
    constexpr double leastGain = 0.02;
    Vector vector = Vector::Zero();
    Matrix inverse = Matrix::Identity() / 500;
    auto [loss, gradient] = lossOf(pieces, vector);
    for (int count = 0; count < mostSteps; ++count) {
        Vector step = -inverse * gradient;
        std::pair<double, Vector> next = lossOf(pieces, vector + step);
        for (int halving = 0; halving < 20 && !(next.first < loss); ++halving)
            next = lossOf(pieces, vector + (step /= 2));
        const Vector change = next.second - gradient;
        if (const double curvature = step.dot(change); curvature > 0) {
            const Matrix turn = Matrix::Identity() - step * change.transpose() / curvature;
            inverse = turn * inverse * turn.transpose() + step * step.transpose() / curvature;
        }
        vector += step;
        gradient = next.second;
        if (std::exchange(loss, next.first) - next.first < leastGain)
            break;
    }
    return vector;
}

/// Pairs are one to one, and within a bar.
double fMeasure(const Take& take, const PhraseWeights& weights) {
    const std::vector<double>& bars = take.playing.bars;
    std::vector<double> credence = sumOverSegmentations(logPhraseWeights(bars, take.cues, weights)).boundaryCredence;
    credence.insert(credence.begin(), 1);
    std::vector<std::size_t> cuts = chooseEnds(bars, credence);
    std::erase_if(cuts, [&](std::size_t cut) { return bars[cut] > bars.back() - 1; });
    double hits = 0;
    auto cut = cuts.begin();
    for (const Window& end : take.ends) {
        while (cut != cuts.end() && bars[*cut] < bars[end.first] - 1.001)
            ++cut;
        if (cut != cuts.end() && bars[*cut] < bars[end.last] + 1.001) {
            ++hits;
            ++cut;
        }
    }
    return 2 * hits / static_cast<double>(std::max<std::size_t>(cuts.size() + take.ends.size(), 1));
}

void printWeights(const Vector& vector) {
    for (Eigen::Index i = 0; i < weightCount; ++i)
        std::printf("%s%.2f", i == 0 ? "{{" : i == LengthTerm::Count ? "}, {" : ", ", vector[i]);
    std::printf("}}\n");
    std::fflush(stdout);
}

void crossValidate(std::span<const Piece* const> pieces) {
    constexpr std::size_t folds = 5;
    std::map<QString, std::vector<double>> scores;
    for (std::size_t fold = 0; fold < folds; ++fold) {
        std::array<std::vector<const Piece*>, 2> parts;
        for (std::size_t i = 0; i < pieces.size(); ++i)
            parts[i % folds == fold ? 1 : 0].push_back(pieces[i]);
        const PhraseWeights weights = weightsOf(fit(parts[0]));
        for (const Piece* piece : parts[1]) {
            std::vector<double> ofTakes;
            for (const Take& take : piece->takes)
                ofTakes.push_back(fMeasure(take, weights));
            scores[piece->group].push_back(mean(ofTakes));
        }
    }
    for (const auto& [group, values] : scores)
        std::printf("%-12s F = %.3f on %zu pieces that were left out\n", qPrintable(group), mean(values),
                    values.size());
}

} // namespace
} // namespace agogic::testing

int main(int count, char** words) {
    using namespace agogic::testing;
    std::vector<Piece> pieces;
    for (const QString& folder : QStringList(words + 1, words + count))
        pieces.push_back(readPiece(folder));
    std::vector<const Piece*> all;
    for (const Piece& piece : pieces) {
        if (!piece.takes.empty())
            all.push_back(&piece);
    }
    if (all.empty()) {
        std::fputs("Give folders that each hold times.csv, loudness.csv and ends.csv.\n", stderr);
        return 2;
    }
    printWeights(fit(all));
    crossValidate(all);
    return 0;
}
