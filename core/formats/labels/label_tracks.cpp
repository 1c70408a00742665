#include "core/formats/labels/label_tracks.h"

#include "core/formats/labels/label_file.h"
#include "core/formats/text/cell_values.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <span>
#include <tuple>

namespace agogic::formats {
namespace {

template <class Test>
bool areMostLabels(const LabelTrack& track, const Test& test) {
    const auto passes = [&](const TextRow& row) { return static_cast<bool>(test(row.cells.back())); };
    return 2 * std::ranges::count_if(track.rows, passes) > std::ssize(track.rows);
}

bool hasBarsAndBeats(const LabelTrack& track) {
    return areMostLabels(track, parseBarBeatLabel) || areMostLabels(track, parseBeatMark);
}

/// A label without its numbers, so that "phrase 1" and "phrase 2" are of one kind.
QString kindOfLabel(const QString& label) {
    static const QRegularExpression number(QStringLiteral(R"(\d+)"));
    if (parseBarBeatLabel(label) || parseBeatMark(label))
        return QStringLiteral("#.#");
    return label.toLower().replace(number, QStringLiteral("#"));
}

bool saysWhatWasMeant(const LabelTrack& track) {
    return areMostLabels(track, [](const QString& label) {
        return label.startsWith(u"phrase", Qt::CaseInsensitive) || stateNames().contains(label, Qt::CaseInsensitive);
    });
}

std::tuple<bool, bool, bool, std::size_t> likelihoodOf(const LabelTrack& track) {
    static const QRegularExpression ofBeats(QStringLiteral(R"(beat|\btap|schl[aä]g|temps|拍)"),
                                            QRegularExpression::CaseInsensitiveOption);
    return {track.isOfInstants, hasBarsAndBeats(track), track.name.contains(ofBeats), track.rows.size()};
}

bool marksTheSameBeats(const LabelTrack& first, const LabelTrack& second) {
    const auto labelOf = [](const TextRow& row) { return row.cells.back(); };
    return first.isOfInstants && second.isOfInstants && hasBarsAndBeats(first) &&
           std::ranges::equal(first.rows, second.rows, {}, labelOf, labelOf);
}

/// Empty unless every row is a start, an end that is not before it, and perhaps a label.
std::vector<double> startsOfLabels(std::span<const TextRow> rows) {
    std::vector<double> starts;
    for (const TextRow& row : rows) {
        const std::optional<double> start = parseNumber(row.cell(0));
        if (row.cells.size() > 3 || !start || parseNumber(row.cell(1)) < start)
            return {};
        starts.push_back(*start);
    }
    return starts;
}

/// Time goes back at the start of a track. It also does at a mistyped time, but the rows around that are in order.
bool isMistyped(const std::vector<double>& starts, std::size_t row) {
    const bool goesOn = row + 1 == starts.size() || starts[row + 1] > starts[row - 1];
    return goesOn || row < 2 || starts[row] > starts[row - 2];
}

std::vector<LabelTrack> audacityTracksOf(std::span<const TextRow> rows) {
    constexpr std::size_t mostTracks = 100;
    const std::vector<double> starts = startsOfLabels(rows);
    std::vector<LabelTrack> tracks;
    QSet<QString> kinds;
    for (std::size_t row = 0; row < starts.size() && tracks.size() <= mostTracks; ++row) {
        const QString label = rows[row].cell(2).toString();
        const QString kind = kindOfLabel(label);
        if (row == 0 || (starts[row] < starts[row - 1] && (!kinds.contains(kind) || !isMistyped(starts, row)))) {
            tracks.push_back({QStringLiteral("track %1").arg(tracks.size() + 1), true, {}});
            kinds.clear();
        }
        kinds.insert(kind);
        tracks.back().rows.push_back({rows[row].line, {rows[row].cells[0], label}});
    }
    return tracks.size() <= mostTracks ? tracks : std::vector<LabelTrack>();
}

/// In a table of two performers and no header, the second column is no end.
bool areMostlyApart(std::span<const TextRow> rows) {
    std::size_t overlapping = 0;
    for (std::size_t row = 0; row + 2 < rows.size(); ++row)
        overlapping += parseNumber(rows[row].cell(1)) > parseNumber(rows[row + 2].cell(0)) ? 1 : 0;
    return 2 * overlapping < rows.size();
}

} // namespace

FoundRows chooseBeatTrack(const std::vector<LabelTrack>& tracks, const QString& kind) {
    const LabelTrack& best = *std::ranges::max_element(tracks, {}, likelihoodOf);
    FoundRows found{best.rows};
    QStringList performers{best.name};
    QStringList others;
    for (const LabelTrack& track : tracks) {
        if (&track != &best && marksTheSameBeats(best, track)) {
            for (std::size_t row = 0; row < track.rows.size(); ++row)
                found.rows[row].cells.insert(performers.size(), track.rows[row].cells.front());
            performers << track.name;
        } else if (&track != &best && track.isOfInstants == best.isOfInstants) {
            others << track.name;
        }
    }
    // Numbered, so that no two are alike and none is taken for a heading.
    for (qsizetype index = 0; index < performers.size() && !kind.isEmpty(); ++index)
        performers[index] = QStringLiteral("%1 %2 %3").arg(kind).arg(index + 1).arg(performers[index]).trimmed();
    if (performers.size() > 1)
        found.rows.insert(found.rows.begin(), {0, performers << "label"});
    if (!others.isEmpty())
        found.warnings << choiceRemark(best.name, others);
    return found;
}

FoundRows withOneAudacityTrack(std::vector<TextRow> rows) {
    constexpr std::size_t fewestBeats = 8;
    const auto isTitle = [](const TextRow& row) {
        return row.isComment || (row.cells.size() == 1 && !parseNumber(row.cell(0)));
    };
    const std::span<const TextRow> labels(std::ranges::find_if_not(rows, isTitle), rows.end());
    std::vector<LabelTrack> tracks = audacityTracksOf(labels);
    if (tracks.size() < 2 || !areMostlyApart(labels))
        return {std::move(rows)};
    QStringList others;
    std::erase_if(tracks, [&](const LabelTrack& track) {
        const bool isOther = track.rows.size() < fewestBeats || saysWhatWasMeant(track);
        if (isOther)
            others << track.name;
        return isOther;
    });
    if (tracks.empty())
        return {std::move(rows)};
    FoundRows found = chooseBeatTrack(tracks, {});
    if (!others.isEmpty())
        found.warnings << choiceRemark(std::ranges::max_element(tracks, {}, likelihoodOf)->name, others);
    return found;
}

} // namespace agogic::formats
