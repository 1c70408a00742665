#include "widgets/figures/panels.h"

#include "core/reports/alignment_report.h"
#include "core/reports/comparison_tables.h"
#include "core/reports/corpus_tables.h"
#include "core/reports/dynamics_report.h"
#include "core/reports/intonation_report.h"
#include "core/reports/measure_tables.h"
#include "core/reports/phrase_report.h"
#include "core/reports/table_list.h"
#include "core/reports/tempo_report.h"
#include "core/reports/touch_report.h"
#include "widgets/compare/curve_parts.h"

namespace agogic::widgets {
namespace {

using NumbersOf = std::function<QByteArray(const FigureSource&)>;
using Subject = FigurePanel::Subject;

/// One of the tables that a batch writes.
NumbersOf listedTable(const QString& name) {
    return [name](const FigureSource& source) {
        const CompareState& state = *source.compare;
        for (const reports::ListedTable<comparison::AcrossPieces>& table : reports::tablesAcrossPieces()) {
            if (table.name == name)
                return table.toCsv(*state.across());
        }
        const auto tables = reports::tablesOfPiece();
        return std::ranges::find(tables, name, &reports::ListedTable<reports::PieceTables>::name)
            ->toCsv({*state.comparison(), state.options().groupColumn});
    };
}

NumbersOf ofState(formats::ResultTable (*tableOf)(const CompareState&)) {
    return [tableOf](const FigureSource& source) { return tableOf(*source.compare).toCsv(); };
}

NumbersOf ofScene(reports::Report (*reportOf)(const Scene&)) {
    return [reportOf](const FigureSource& source) {
        formats::ResultTable table;
        table.append(source.view->scene()->recording->name, reportOf(*source.view->scene()).table);
        return table.toCsv();
    };
}

const comparison::PerformanceSet& performancesOf(const CompareState& state) {
    return *state.comparison()->performances;
}

formats::ResultTable curveNumbers(const CompareState& state) {
    return reports::measureTable(performancesOf(state), *state.curves(), curvesIn(state));
}

formats::ResultTable cellNumbers(const CompareState& state) {
    return reports::measureTable(performancesOf(state), *state.curves(), state.curves()->cells);
}

formats::ResultTable stateNumbers(const CompareState& state) {
    return reports::statesTable(*state.comparison());
}

formats::ResultTable scapeNumbers(const CompareState& state) {
    return reports::scapeTable(performancesOf(state), state.scape());
}

formats::ResultTable wormNumbers(const CompareState& state) {
    return reports::trajectoryReport(performancesOf(state).recording(*state.shownRow()), *state.trajectory()).table;
}

formats::ResultTable pitchNumbers(const CompareState& state) {
    formats::ResultTable table;
    for (const std::size_t row : state.highlightedRows()) {
        const Recording& recording = performancesOf(state).recording(row);
        if (const Applicable<analysis::PitchProfile> profile = analysis::pitchProfileOf(recording))
            table.append(recording.name, reports::pitchTable(*profile));
    }
    return table;
}

formats::ResultTable yearNumbers(const CompareState& state) {
    return reports::yearsTable(comparison::trendWithin(*state.comparison(), state.options().descriptor),
                               {performancesOf(state).title});
}

formats::ResultTable yearNumbersAcross(const CompareState& state) {
    return reports::yearsTable(state.trendAcross(), state.across()->titles);
}

QByteArray dynamicsNumbers(const FigureSource& source) {
    const analysis::Analysis& analysis = *source.view->scene()->analysis;
    const DynamicsView view = source.view->options().dynamics;
    if (view == DynamicsView::Prediction)
        return ofScene(
            [](const Scene& scene) { return reports::predictionReport(*scene.recording, *scene.prediction); })(source);
    if (analysis.voices && (view == DynamicsView::Voices || (!analysis.dynamics && !analysis.recording->sound)))
        return ofScene([](const Scene& scene) {
            return reports::voicesReport(*scene.recording, *scene.analysis->voices);
        })(source);
    if (!analysis.dynamics)
        return ofScene([](const Scene& scene) { return reports::loudnessReport(*scene.recording); })(source);
    return ofScene([](const Scene& scene) {
        return reports::dynamicsReport(*scene.recording, *scene.analysis->dynamics);
    })(source);
}

std::vector<FigurePanel> boardPanels() {
    using enum FigurePanel::Measures;
    return {
        {"curves", Text::tr("Curves"), Subject::Piece, ofState(curveNumbers), &curvesBoard(), Dimensions},
        {"states", Text::tr("States"), Subject::Piece, ofState(stateNumbers), &rowsBoard()},
        {"phrase-ends", Text::tr("Phrase ends"), Subject::Piece, ofState(stateNumbers), &rowsBoard(), None, nullptr,
         RowContent::Boundaries},
        {"rows", Text::tr("A curve for each performer"), Subject::Piece, ofState(curveNumbers), &rowsBoard(),
         Dimensions, nullptr, RowContent::Curve},
        {"beat-lengths", beatLengthsBoard().title(), Subject::Piece, listedTable("beat_lengths"), &beatLengthsBoard()},
        {"worm", wormBoard().title(), Subject::Recording, ofState(wormNumbers), &wormBoard()},
        {"velocity-by-pitch", pitchBoard().title(), Subject::Recording, ofState(pitchNumbers), &pitchBoard()},
        {"sections", summariesBoard().title(), Subject::Piece, listedTable("summaries"), &summariesBoard(),
         Descriptors},
        {"returns", returnsBoard().title(), Subject::Piece, ofState(cellNumbers), &returnsBoard(), Dimensions},
        {"scape", scapeBoard().title(), Subject::Recording, ofState(scapeNumbers), &scapeBoard(), Dimensions},
        {"nearest", nearestBoard().title(), Subject::Recording, ofState(scapeNumbers), &nearestBoard(), Dimensions},
        {"years", Text::tr("Over the years"), Subject::Piece, ofState(yearNumbers), &yearsBoard(), Descriptors},
        {"years-across", Text::tr("Over the years, across pieces"), Subject::Corpus, ofState(yearNumbersAcross),
         &yearsAcrossBoard(), Descriptors},
        {"distances", heatBoard().title(), Subject::Piece, listedTable("distances"), &heatBoard()},
        {"map", mapBoard().title(), Subject::Piece, listedTable("recordings"), &mapBoard()},
        {"components", componentsBoard().title(), Subject::Piece, listedTable("recordings"), &componentsBoard()},
        {"loadings", loadingsBoard().title(), Subject::Piece, listedTable("loadings"), &loadingsBoard()},
        {"variation", variationBoard().title(), Subject::Piece, listedTable("variation"), &variationBoard()},
        {"own-and-others", pianistsBoard().title(), Subject::Corpus, listedTable("pianists"), &pianistsBoard()},
        {"mantel", mantelBoard().title(), Subject::Corpus, listedTable("mantel"), &mantelBoard()},
        {"likeness", likenessBoard().title(), Subject::Corpus, listedTable("likeness"), &likenessBoard()},
        {"duplicates", duplicatesBoard().title(), Subject::Corpus, listedTable("duplicates"), &duplicatesBoard()}};
}

} // namespace

std::vector<FigurePanel> figurePanels() {
    std::vector<FigurePanel> panels = boardPanels();
    const auto addLane = [&](const QString& name, const Chart& chart, const NumbersOf& numbers) {
        panels.push_back(
            {name, chart.title(), Subject::Recording, numbers, nullptr, FigurePanel::Measures::None, &chart});
    };
    const NumbersOf phrases =
        ofScene([](const Scene& scene) { return reports::phrasesReport(*scene.recording, scene.phrases()); });
    addLane("notes", notesChart(), ofScene([](const Scene& scene) {
                return scene.recording->hasAlignedNotes()
                           ? reports::alignmentReport(*scene.recording)
                           : reports::tempoReport(*scene.recording, scene.analysis->tempo);
            }));
    addLane("tempo", tempoChart(), ofScene([](const Scene& scene) {
                return reports::tempoReport(*scene.recording, scene.analysis->tempo, &scene.analysis->baselines);
            }));
    addLane("phrases", phraseChart(), phrases);
    addLane("boundaries", boundaryChart(), phrases);
    addLane("matching", matchingChart(), ofScene([](const Scene& scene) {
                return reports::matchingReport(*scene.recording, scene.matching->comparison);
            }));
    addLane("dynamics", dynamicsChart(), dynamicsNumbers);
    addLane("voices", dynamicsChart(), dynamicsNumbers);
    panels.back().title = Text::tr("Dynamics of each voice");
    panels.back().dynamics = DynamicsView::Voices;
    addLane("pitch", pitchChart(), ofScene([](const Scene& scene) {
                return reports::intonationReport(*scene.recording, *scene.analysis->intonation);
            }));
    addLane("touch", touchChart(),
            ofScene([](const Scene& scene) { return reports::touchReport(*scene.recording, *scene.analysis->touch); }));
    panels.back().measures = FigurePanel::Measures::Dimensions;
    return panels;
}

} // namespace agogic::widgets
