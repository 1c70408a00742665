#include "app/cli/commands.h"
#include "core/align/live/sound_follower.h"
#include "core/align/notes/note_alignment.h"
#include "core/base/messages/number_text.h"
#include "core/hearing/live_listener.h"
#include "core/reports/following_report.h"

#include <algorithm>
#include <iterator>

namespace agogic::app {
namespace {

/// The whole file is followed, as it would have been while it was recorded, and not only the part that holds the piece.
std::vector<align::FollowedNote> followedNotesOf(const Source& take, const std::shared_ptr<const Notation>& notation,
                                                 const Monitor& monitor) {
    std::vector<align::FollowedNote> notes;
    if (take.midi() != nullptr) {
        align::LiveFollower follower(notation, align::LiveFollower::Source::Keys);
        for (const align::NoteOnset& onset : align::noteOnsetsOf(take.midi()->performance)) {
            monitor.throwIfCancelled();
            notes.push_back(follower.push(onset));
        }
        return notes;
    }
    align::SoundFollower follower(notation);
    hearing::listenAsIfLive(take.sound()->path, monitor, [&](double /*seconds*/, const LiveSound& heard) {
        std::ranges::copy(follower.push(heard), std::back_inserter(notes));
    });
    return notes;
}

QString followingSummary(const Notation& notation, std::span<const align::FollowedNote> notes) {
    const auto placed = std::ranges::count_if(notes, [](const align::FollowedNote& note) { return !!note.place; });
    QString text = "  " + Text::tr("Notes placed as they came: %1 of %2.").arg(placed).arg(notes.size()) + u'\n';
    for (const align::FollowedNote& note : notes) {
        if (note.move == align::FollowedNote::Move::Jumped)
            text += "  " +
                    Text::tr("At %1 the player is found in bar %2.")
                        .arg(clockText(note.seconds))
                        .arg(notation[note.place->measure].number) +
                    u'\n';
    }
    return text;
}

} // namespace

Outcome runFollow(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& take, const Monitor& monitor) {
        const Source* source = session.project().find(take.file);
        if (source == nullptr || (source->midi() == nullptr && source->sound() == nullptr))
            throw take.error(Text::tr("only a MIDI take or an audio recording can be followed."));
        if (!take.writtenScore)
            throw take.error(!take.refusal.isEmpty()
                                 ? take.refusal
                                 : Text::tr("it has no written score to follow. Give one with --score."));
        const Notation& notation = take.writtenScore->notation;
        const std::vector<align::FollowedNote> notes =
            followedNotesOf(*source, {take.writtenScore, &notation}, monitor);
        return Outcome{reports::followingReport(take, notation, notes), followingSummary(notation, notes)};
    });
}

} // namespace agogic::app
