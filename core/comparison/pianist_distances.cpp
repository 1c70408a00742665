#include "core/comparison/pianist_distances.h"

#include "core/base/statistics.h"
#include "core/models/statistics/correlation.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <set>
#include <tuple>

namespace agogic::comparison {
namespace {

using PianistPair = std::pair<PersonId, PersonId>;

/// Pieces differ in the size and the spread of their distances, so only the ranks are kept.
void addRanksOf(const Comparison& piece, std::map<PianistPair, std::vector<double>>& ranksByPiece) {
    const PerformanceSet& performances = *piece.performances;
    std::vector<double> distances;
    std::vector<PianistPair> pairs;
    for (std::size_t row = 0; row < performances.size(); ++row) {
        for (std::size_t other = 0; other < row; ++other) {
            distances.push_back(piece.clustering->distances[row][other]);
            pairs.emplace_back(
                std::minmax(performances.recording(row).performer, performances.recording(other).performer));
        }
    }
    std::map<PianistPair, std::vector<double>> here;
    for (std::size_t index = 0; const double rank : models::ranksOf(distances))
        here[pairs[index++]].push_back((rank + 0.5) / static_cast<double>(distances.size()));
    for (const auto& [pair, ranks] : here)
        ranksByPiece[pair].push_back(mean(ranks));
}

std::vector<RecordingPtr> oneOfEachPianist(std::span<const ComparisonPtr> pieces) {
    std::map<std::pair<QString, PersonId>, std::pair<RecordingPtr, std::set<const Comparison*>>> pianists;
    for (const ComparisonPtr& piece : pieces) {
        for (const TimingRow& row : piece->performances->table.rows()) {
            auto& [example, recorded] = pianists[{row.recording->credit.pianist, row.recording->performer}];
            example = example ? example : row.recording;
            recorded.insert(piece.get());
        }
    }
    std::vector<RecordingPtr> examples;
    for (const auto& each : pianists) {
        if (each.second.second.size() >= std::min<std::size_t>(pieces.size(), 2))
            examples.push_back(each.second.first);
    }
    return examples;
}

QString issueNameOf(const Recording& recording) {
    return recording.credit.pianist +
           (recording.credit.year ? u' ' + QString::number(*recording.credit.year) : QString());
}

} // namespace

PianistDistances::PianistDistances(std::span<const ComparisonPtr> pieces) {
    std::map<PianistPair, std::vector<double>> ranks;
    for (const ComparisonPtr& piece : pieces)
        addRanksOf(*piece, ranks);
    const std::vector<RecordingPtr> all = oneOfEachPianist(pieces);
    const auto ranksBetween = [&](const RecordingPtr& first, const RecordingPtr& second) {
        const auto found = ranks.find(std::minmax(first->performer, second->performer));
        return found == ranks.end() || first == second ? std::span<const double>() : std::span(found->second);
    };

    // For the order, two who share no piece are taken to be as far apart as usual.
    models::Rows filled(all.size(), std::vector<double>(all.size()));
    for (std::size_t row = 0; row < all.size(); ++row) {
        for (std::size_t other = 0; other < row; ++other) {
            const std::span<const double> shared = ranksBetween(all[row], all[other]);
            filled[row][other] = filled[other][row] = shared.empty() ? 0.5 : mean(shared);
        }
    }
    for (const std::size_t index : all.empty() ? std::vector<std::size_t>() : models::clusterByWard(filled).order) {
        examples.push_back(all[index]);
        names << all[index]->credit.pianist;
    }
    for (const RecordingPtr& first : examples) {
        distances.emplace_back();
        sharedPieces.emplace_back();
        for (const RecordingPtr& second : examples) {
            const std::span<const double> shared = ranksBetween(first, second);
            distances.back().push_back(shared.empty() ? NAN : mean(shared));
            sharedPieces.back().push_back(static_cast<int>(shared.size()));
        }
    }
}

std::vector<DuplicateIssue> listDuplicates(std::span<const ComparisonPtr> pieces) {
    std::map<std::pair<QString, QString>, DuplicateIssue> byNames;
    for (const ComparisonPtr& piece : pieces) {
        const PerformanceSet& performances = *piece->performances;
        for (const DuplicatePair& pair : performances.duplicates) {
            const std::pair<QString, QString> names = std::minmax(
                {issueNameOf(performances.recording(pair.first)), issueNameOf(performances.recording(pair.second))});
            DuplicateIssue& issue = byNames[names];
            if (issue.pieces.contains(performances.title))
                continue;
            std::tie(issue.first, issue.second) = names;
            issue.pieces << performances.title;
            issue.meanCorrelation +=
                (pair.correlation - issue.meanCorrelation) / static_cast<double>(issue.pieces.size());
            issue.example = {performances.table.rows()[pair.first].recording,
                             performances.table.rows()[pair.second].recording};
        }
    }
    for (const ComparisonPtr& piece : pieces) {
        std::multiset<QString> present;
        for (const TimingRow& row : piece->performances->table.rows())
            present.insert(issueNameOf(*row.recording));
        for (auto& [names, issue] : byNames) {
            const std::size_t needed = names.first == names.second ? 2 : 1;
            issue.sharedCount += present.count(names.first) >= needed && present.contains(names.second) ? 1 : 0;
        }
    }
    std::vector<DuplicateIssue> issues;
    issues.reserve(byNames.size());
    for (auto& each : byNames)
        issues.push_back(std::move(each.second));
    std::ranges::stable_sort(issues, std::greater(), [](const DuplicateIssue& issue) {
        return std::pair(issue.pieces.size(), issue.meanCorrelation);
    });
    return issues;
}

} // namespace agogic::comparison
