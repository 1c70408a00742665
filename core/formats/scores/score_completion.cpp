#include "core/formats/scores/score_completion.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/scores/measures.h"
#include "core/formats/scores/movements.h"
#include "core/music/timeline.h"
#include "core/music/unfolding.h"

#include <algorithm>

namespace agogic::formats {
namespace {

/// With no time signature at all, only the bar lines give the bars. A short first measure is still a pickup.
void unmetreUntilStated(Notation& notation, std::span<const FormSigns> forms) {
    for (std::size_t index = 0; index < notation.size() && !forms[index].statesMeter; ++index) {
        const bool isPickup = index == 0 && notation.size() > 1 && notation[0].length < notation[1].length;
        notation[index].isUnmetred = !isPickup;
    }
}

Messages repeatWarnings(const Notation& notation, std::span<const FormSigns> forms) {
    const auto found = std::ranges::find_if(forms, [](const FormSigns& form) { return form.timesPlayed > mostPasses; });
    if (found == forms.end())
        return {};
    const Measure& measure = notation[static_cast<std::size_t>(found - forms.begin())];
    const QString movement =
        measure.movement.number == 0 ? QString() : " (" + QString::fromStdString(measure.movement.name) + u')';
    return {Message::tr("The repeat in bar %1 is to be played %2 times, but the limit is %3.")
                .arg(QString::number(measure.number) + movement)
                .arg(found->timesPlayed)
                .arg(mostPasses)};
}

void checkUnfolded(const ScoreFile& file) {
    const Route route = routeThrough(file.notation);
    checkLimit(file.path, Limit::Bars, std::ssize(route));
    qint64 notes = 0;
    double quarters = 0;
    for (const std::size_t index : route) {
        notes += std::ssize(file.notation[index].notes) + std::ssize(file.notation[index].markings);
        quarters += file.notation[index].length;
    }
    checkLimit(file.path, Limit::Notes, notes);
    if (quarters > Timeline::mostBeats)
        throw FileError(file.path, Text::tr("the piece is longer than a million beats."));
}

} // namespace

void completeScore(ScoreFile& file, std::span<FormSigns> forms, std::span<const StatedRoute> routes) {
    std::ranges::for_each(file.notation, mendLength);
    unmetreUntilStated(file.notation, forms);
    findMovements(file.notation, forms);
    resolveJumps(file.notation, forms);
    file.warnings += repeatWarnings(file.notation, forms);
    bool areFollowed = true;
    for (const StatedRoute& stated : routes)
        areFollowed = followStatedRoute(file.notation, stated) && areFollowed;
    if (!areFollowed)
        file.warnings << Message::tr(
            "The order of sections that the file lists cannot be followed, so the repeat signs are followed instead.");
    checkUnfolded(file);
}

} // namespace agogic::formats
