#include "app/cli/commands.h"
#include "app/options/language.h"
#include "app/scenes/scene_maker.h"
#include "core/comparison/pieces.h"
#include "core/comparison/returns.h"
#include "core/reports/provenance.h"

#include <QRegularExpression>

namespace agogic::app {
namespace {

using Subject = widgets::FigurePanel::Subject;

/// The pieces, with only the recordings that the options leave to be compared.
std::vector<PieceGroup> piecesToDraw(Session& session) {
    const CollectionOptions& options = session.invocation().collection;
    std::vector<RecordingPtr> wanted = comparison::filtered(session.openRecordings(), options.filters);
    std::erase_if(wanted, [](const RecordingPtr& each) { return each->isExcluded; });
    std::vector<RecordingPtr> usable;
    for (const std::size_t index :
         session.forEach(wanted, [&](std::size_t each, const Monitor&) { options.checkComparable(*wanted[each]); }))
        usable.push_back(wanted[index]);
    std::vector<PieceGroup> pieces = groupsOf(session.project().pieces, session.allRecordings());
    for (PieceGroup& piece : pieces)
        std::erase_if(piece.recordings,
                      [&](const RecordingPtr& each) { return std::ranges::find(usable, each) == usable.end(); });
    std::erase_if(pieces, [](const PieceGroup& piece) { return piece.recordings.empty(); });
    return comparison::comparableGroupsOf(pieces);
}

const PieceGroup& pieceToDraw(const std::vector<PieceGroup>& pieces, const QString& title) {
    QStringList titles;
    for (const PieceGroup& piece : pieces) {
        if (title.isEmpty() ? pieces.size() == 1 : piece.title.compare(title, Qt::CaseInsensitive) == 0)
            return piece;
        titles << piece.title;
    }
    throw UsageError(Text::tr("Choose one of these pieces with --in-piece: %1.").arg(titles.join(u", ")));
}

/// A pianist's name stands for all their recordings.
std::vector<RecordingPtr> shownAmong(const std::vector<RecordingPtr>& recordings, const FigureChoices& choices) {
    std::vector<RecordingPtr> shown;
    for (const QString& name : choices.shown) {
        const auto isTheirs = [&](const RecordingPtr& each) {
            return each->credit.pianist.compare(name, Qt::CaseInsensitive) == 0;
        };
        if (std::ranges::any_of(recordings, isTheirs))
            std::ranges::copy_if(recordings, std::back_inserter(shown), isTheirs);
        else
            shown.push_back(recordings[indexCalled(recordings, name, "show")]);
    }
    if (choices.panel.subject != Subject::Recording || !shown.empty())
        return shown;
    if (recordings.size() > 1)
        throw UsageError(Text::tr("This panel is of one recording, and there are %1. Choose it with --show.")
                             .arg(recordings.size()));
    return recordings;
}

comparison::ComparisonPtr comparisonToDraw(const PieceGroup& piece, const Session& session) {
    const Invocation& invocation = session.invocation();
    return comparison::compare({piece.title,
                                piece.recordings,
                                {session.settings().models, session.settings().feature},
                                invocation.collection.by,
                                {},
                                invocation.threads,
                                invocation.collection.scope,
                                invocation.figure.panel.board == &widgets::mapBoard(),
                                invocation.input.cacheFor(false)},
                               session.monitor());
}

/// The theme as the form spells it.
QString themeToDraw(const QString& name, const comparison::PerformanceSet& performances) {
    const QStringList themes = comparison::returningThemesOf(performances);
    const qsizetype index =
        themes.indexOf(QRegularExpression(QRegularExpression::escape(name), QRegularExpression::CaseInsensitiveOption));
    if (index < 0 && !name.isEmpty() && !themes.isEmpty())
        throw UsageError(Text::tr("--theme names “%1”, and those that return are: %2.").arg(name, themes.join(u", ")));
    return themes.value(index);
}

/// Gives the recordings that the figure rests on.
std::vector<RecordingPtr> prepareBoard(const std::vector<PieceGroup>& pieces, const Session& session,
                                       widgets::CompareState& state) {
    const FigureChoices& choices = session.invocation().figure;
    const bool isAcross = choices.panel.subject == Subject::Corpus;
    std::vector<RecordingPtr> used;
    std::vector<comparison::ComparisonPtr> compared;
    for (const PieceGroup& piece : isAcross ? pieces : std::vector{pieceToDraw(pieces, choices.piece)}) {
        if (isAcross && piece.recordings.size() < 2)
            continue;
        compared.push_back(comparisonToDraw(piece, session));
        used.insert(used.end(), piece.recordings.begin(), piece.recordings.end());
    }
    if (compared.empty())
        throw pieces.front().recordings.front()->error(Text::tr("there is no second recording to compare it with."));
    widgets::CompareOptions options = choices.options;
    options.groupColumn = session.invocation().collection.groupColumn;
    options.theme = themeToDraw(options.theme, *compared.front()->performances);
    options.chosen = shownAmong(used, choices);
    state.setComparison(compared.front());
    state.setOptions(options);
    if (isAcross)
        state.setAcross(std::make_shared<const comparison::AcrossPieces>(compared, session.monitor()));
    return used;
}

/// The second recording that is shown is the one whose phrase ends are matched.
std::vector<RecordingPtr> prepareLane(const std::vector<PieceGroup>& pieces, const Session& session,
                                      widgets::ViewState& view) {
    const FigureChoices& choices = session.invocation().figure;
    std::vector<RecordingPtr> shown = shownAmong(pieceToDraw(pieces, choices.piece).recordings, choices);
    if (shown.size() > (choices.panel.chart == &widgets::matchingChart() ? 2 : 1))
        throw UsageError(
            Text::tr("This panel is of one recording, and there are %1. Choose it with --show.").arg(shown.size()));
    const auto analysed = [&](const RecordingPtr& each) {
        return analysis::analyse(each, session.settings().models, session.monitor());
    };
    widgets::SceneContent content{shown.front(), analysed(shown.front()), 0, session.settings().feature};
    if (shown.size() > 1)
        content.partner = {widgets::Partner::Kind::Recording, shown.back(), analysed(shown.back()), 1};
    view.setScene(makeScene(std::move(content)));
    view.setOptions(
        {.touch =
             widgets::touchViewOf(choices.options.descriptor.dimension).value_or(widgets::TouchView::Articulation)});
    return shown;
}

} // namespace

Outcome runFigure(Session& session) {
    const Invocation& invocation = session.invocation();
    const std::vector<PieceGroup> pieces = piecesToDraw(session);
    widgets::CompareState state;
    widgets::ViewState view;
    const std::vector<RecordingPtr> used = invocation.figure.panel.board != nullptr
                                               ? prepareBoard(pieces, session, state)
                                               : prepareLane(pieces, session, view);

    // The figure is for people, even where the rest is for programs.
    std::optional<Translation> translation(std::in_place, invocation.language);
    const widgets::PanelFigure figure(invocation.figure.panel, {&state, &view, invocation.collection.scope},
                                      invocation.figure.look);
    figure.save(invocation.outputPath, reports::provenanceOf(session.project().sources, used, session.settings()));
    translation.reset();

    const QSizeF size = figure.millimetres();
    Outcome outcome{.summary = Text::tr("Wrote %1, at %2 × %3 mm.")
                                   .arg(invocation.outputPath)
                                   .arg(std::lround(size.width()))
                                   .arg(std::lround(size.height())) +
                               u'\n'};
    outcome.summary += figure.warning().isEmpty() ? QString() : figure.warning() + u'\n';
    outcome.report.fields = {{"output", invocation.outputPath},
                             {"panel", invocation.figure.panel.name},
                             {"width_mm", size.width()},
                             {"height_mm", size.height()},
                             {"warnings", figure.warning().isEmpty() ? QJsonArray() : QJsonArray{figure.warning()}}};
    if (!invocation.csvPath.isEmpty())
        outcome.csv = figure.numbers();
    return outcome;
}

} // namespace agogic::app
