#include "app/cli/reviewed_scene.h"

#include "app/scenes/scene_maker.h"
#include "core/document/correspondence.h"
#include "core/feedback/progress.h"

#include <algorithm>

namespace agogic::app {
namespace {

std::vector<RecordingPtr> referencesOf(const Recording& take, const Session& session) {
    const LessonOptions& options = session.invocation().lesson;
    std::vector<RecordingPtr> open = session.allRecordings();
    const auto isNamed = [&](const RecordingPtr& each) { return options.isReference(*each); };
    // A file of many performers is the range to compare with, and the other takes are no part of it.
    if (std::ranges::any_of(open, isNamed))
        std::erase_if(open, std::not_fn(isNamed));
    if (!options.reference.isEmpty() && options.reference != u"none" && feedback::referencesFor(take, open).empty())
        throw take.error(
            Text::tr("“%1” holds no other recording of its piece to compare it with.").arg(options.reference));
    return open;
}

/// Those of the take's piece that are open, with the take.
std::vector<RecordingPtr> comparableWith(const Recording& take, const Session& session) {
    std::vector<RecordingPtr> recordings = session.allRecordings();
    std::erase_if(recordings, [&](const RecordingPtr& other) {
        return !other->isSameTake(take) &&
               (other->isExcluded || !other->isAnalysable() || !areComparable(take, *other));
    });
    return recordings;
}

/// With `--latest` the user has said that they are earlier, so they count even if they have no date or the same one.
std::vector<analysis::AnalysisPtr> earlierTakesOf(const Recording& take, const Session& session,
                                                  const Monitor& monitor) {
    std::vector<RecordingPtr> others = comparableWith(take, session);
    std::ranges::stable_sort(others, {}, &Recording::date);
    std::vector<analysis::AnalysisPtr> earlier;
    for (const RecordingPtr& other : others) {
        if (!other->isSameTake(take) && other->date <= take.date && !session.invocation().lesson.isReference(*other) &&
            !feedback::isTeachersTake(*other, session.allRecordings()))
            earlier.push_back(analysis::analyse(other, session.settings().models, monitor));
    }
    return earlier;
}

/// The reference, or else the only other recording of the piece.
widgets::Partner partnerOf(const Recording& take, const Session& session, const Monitor& monitor) {
    std::vector<RecordingPtr> others = comparableWith(take, session);
    std::erase_if(others, [&](const RecordingPtr& other) { return other->isSameTake(take); });
    const auto isNamed = [&](const RecordingPtr& other) { return session.invocation().lesson.isReference(*other); };
    if (std::ranges::any_of(others, isNamed))
        std::erase_if(others, std::not_fn(isNamed));
    if (others.size() != 1)
        throw take.error(Text::tr("name the one recording to set it against, with --reference."));
    return {widgets::Partner::Kind::Recording, others.front(),
            analysis::analyse(others.front(), session.settings().models, monitor), 1};
}

} // namespace

std::vector<RecordingPtr> takesToReview(Session& session) {
    std::vector<RecordingPtr> takes = session.openRecordings();
    const RecordingPtr first = takes.front();
    std::erase_if(takes, [&](const RecordingPtr& take) {
        const LessonOptions& options = session.invocation().lesson;
        return options.isReference(*take) || take->isModel || (options.isOfLatest && take->id != session.latestTake());
    });
    if (takes.empty())
        throw first->error(Text::tr("it is the reference, and there is no other take to review."));
    return takes;
}

widgets::ScenePtr reviewedScene(const Recording& take, const Session& session, const Monitor& monitor) {
    widgets::SceneContent content{std::make_shared<const Recording>(take)};
    content.analysis = analysis::analyse(content.recording, session.settings().models, monitor);
    content.feature = session.invocation().input.feature.value_or(Feature::Both);
    content.openRecordings = referencesOf(take, session);
    if (session.invocation().lesson.isOfLatest)
        content.earlierTakes = earlierTakesOf(take, session, monitor);
    const std::optional<widgets::Colouring> colouring = session.invocation().score.options.colouring;
    if (colouring == widgets::Colouring::TempoDifference || colouring == widgets::Colouring::LoudnessDifference)
        content.partner = partnerOf(take, session, monitor);
    return makeScene(std::move(content));
}

widgets::ScorePrinting printingOf(const widgets::ScenePtr& scene, const Session& session, const Monitor& monitor) {
    const Invocation& invocation = session.invocation();
    widgets::ScorePrinting printing{invocation.lesson.paper, engraving::makeVerovio(), invocation.input.cacheFor(false),
                                    invocation.score.options};
    if (!scene->playedScore)
        return printing;
    if (invocation.score.time)
        printing.times.emplace(*scene->playedScore, *invocation.score.time);
    if (printing.options.colouring == widgets::Colouring::Agreement)
        printing.comparison =
            comparison::compare({.recordings = comparableWith(*scene->recording, session),
                                 .plan = {session.settings().models, scene->feature, true, false, false},
                                 .threads = invocation.threads},
                                monitor);
    widgets::ViewState view;
    view.setScene(scene);
    view.setComparison(printing.comparison);
    if (const QString absence =
            widgets::colouringAbsence(view, printing.options.colouring.value_or(widgets::Colouring::None));
        !absence.isEmpty())
        throw scene->recording->error(Text::tr("its notes cannot be coloured so. %1").arg(absence));
    return printing;
}

} // namespace agogic::app
