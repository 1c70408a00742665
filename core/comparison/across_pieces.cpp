#include "core/comparison/across_pieces.h"

#include "core/base/statistics.h"
#include "core/base/tolerances.h"

namespace agogic::comparison {
namespace {

struct Tally {
    SelfDistance result;
    std::vector<double> toSelf;
    std::vector<double> toOthers;
};

/// So that the nearest pair is 0 and the farthest 1.
models::Rows rescaled(models::Rows distances) {
    double least = HUGE_VAL;
    double most = 0;
    for (std::size_t i = 0; i < distances.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            least = std::min(least, distances[i][j]);
            most = std::max(most, distances[i][j]);
        }
    }
    for (std::vector<double>& row : distances)
        std::ranges::transform(row, row.begin(),
                               [&](double each) { return (each - least) / std::max(most - least, leastDivisor); });
    return distances;
}

void addPianist(const PerformanceSet& performances, const models::Rows& distances, const std::vector<std::size_t>& own,
                Tally& tally) {
    const std::size_t before = tally.toSelf.size();
    for (const std::size_t first : own) {
        for (const std::size_t second : own) {
            const auto areThese = [&](const DuplicatePair& duplicates) { return duplicates.are(first, second); };
            if (first >= second || std::ranges::any_of(performances.duplicates, areThese))
                continue;
            tally.toSelf.push_back(distances[first][second]);
            tally.result.example = {performances.table.rows()[first].recording,
                                    performances.table.rows()[second].recording};
        }
    }
    if (tally.toSelf.size() == before)
        return;
    ++tally.result.pieceCount;
    for (const std::size_t row : own) {
        for (std::size_t other = 0; other < performances.size(); ++other) {
            if (!std::ranges::binary_search(own, other))
                tally.toOthers.push_back(distances[row][other]);
        }
    }
}

std::vector<SelfDistance> selfDistancesOf(std::span<const ComparisonPtr> pieces) {
    // The name only sets the order.
    using Pianist = std::pair<QString, PersonId>;
    std::map<Pianist, Tally> tallies;
    for (const ComparisonPtr& piece : pieces) {
        std::map<Pianist, std::vector<std::size_t>> rowsOfPianist;
        for (std::size_t row = 0; row < piece->performances->size(); ++row) {
            const Recording& recording = piece->performances->recording(row);
            rowsOfPianist[{recording.credit.pianist, recording.performer}].push_back(row);
        }
        const models::Rows distances = rescaled(piece->clustering->distances);
        for (const auto& [pianist, own] : rowsOfPianist) {
            if (own.size() < piece->performances->size())
                addPianist(*piece->performances, distances, own, tallies[pianist]);
        }
    }
    std::vector<SelfDistance> results;
    for (const auto& [pianist, tally] : tallies) {
        if (!tally.toSelf.empty())
            results.push_back({pianist.first, mean(tally.toSelf), mean(tally.toOthers), tally.result.pieceCount,
                               tally.toSelf.size(), tally.result.example});
    }
    std::ranges::stable_sort(results, std::greater(), &SelfDistance::pairCount);
    return results;
}

/// The rows of each that are by the same pianists at about the same time, since a set may take years to record.
std::array<std::vector<std::size_t>, 2> commonRows(const PerformanceSet& first, const PerformanceSet& second) {
    constexpr int mostYearsApart = 3;
    std::array<std::vector<std::size_t>, 2> rows;
    for (int yearsApart = 0; yearsApart <= mostYearsApart; ++yearsApart) {
        for (std::size_t i = 0; i < first.size(); ++i) {
            for (std::size_t j = 0; j < second.size(); ++j) {
                const formats::Credit& a = first.recording(i).credit;
                const formats::Credit& b = second.recording(j).credit;
                if (first.recording(i).performer == second.recording(j).performer &&
                    (a.year && b.year ? std::abs(*a.year - *b.year) : mostYearsApart) == yearsApart &&
                    std::ranges::count(rows[0], i) + std::ranges::count(rows[1], j) == 0) {
                    rows[0].push_back(i);
                    rows[1].push_back(j);
                }
            }
        }
    }
    return rows;
}

models::Rows among(const models::Rows& distances, const std::vector<std::size_t>& rows) {
    models::Rows part(rows.size(), std::vector<double>(rows.size()));
    for (std::size_t i = 0; i < rows.size(); ++i)
        std::ranges::transform(rows, part[i].begin(), [&](std::size_t column) { return distances[rows[i]][column]; });
    return part;
}

} // namespace

ComparisonPtr withoutFits(const Comparison& piece) {
    auto lighter = std::make_shared<Comparison>(piece);
    std::ranges::fill(lighter->featureSets, nullptr);
    lighter->boundaries = models::Rows(lighter->boundaries.size());
    return lighter;
}

AcrossPieces::AcrossPieces(std::vector<ComparisonPtr> compared, const Monitor& monitor)
    : pieces(std::move(compared)), pianists(selfDistancesOf(pieces)), between(pieces),
      duplicates(listDuplicates(pieces)) {
    constexpr std::size_t fewestPianists = 5;
    for (std::size_t first = 0; first < pieces.size(); ++first) {
        retrieval += pieces[first]->retrieval;
        titles.push_back(pieces[first]->performances->title);
        guides.push_back(pieces[first]->performances->table.guide());
        for (std::size_t second = first + 1; second < pieces.size(); ++second) {
            monitor.throwIfCancelled();
            const auto [ofFirst, ofSecond] = commonRows(*pieces[first]->performances, *pieces[second]->performances);
            PiecePair& pair = pairs.emplace_back(PiecePair{first, second, ofFirst.size()});
            if (ofFirst.size() >= fewestPianists)
                pair.test = models::testMantel(among(pieces[first]->clustering->distances, ofFirst),
                                               among(pieces[second]->clustering->distances, ofSecond));
        }
    }
}

} // namespace agogic::comparison
