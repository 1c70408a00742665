#include "core/versions/versions.h"

#include "core/formats/files/file_access.h"
#include "core/formats/midi/midi_writer.h"
#include "core/music/message_order.h"
#include "core/versions/sound/clicks.h"
#include "core/versions/sound/sound_file.h"

#include <QFileInfo>

namespace agogic::versions {

namespace {

Performance notesOf(const Recording& recording, bool clicksOnBeats, std::span<const std::uint8_t> velocities = {}) {
    Performance notes = recording.performance ? *recording.performance : clicksOf(recording.knownTimeline());
    for (std::size_t note = 0; note < velocities.size(); ++note)
        notes.notes[note].velocity = velocities[note];
    if (clicksOnBeats && recording.performance && recording.timeline) {
        std::ranges::copy(beatClicksOf(*recording.timeline).notes, std::back_inserter(notes.notes));
        std::ranges::stable_sort(notes.notes, {}, &Note::start);
    }
    return notes;
}

TimeWarp smoothingWarp(const Recording& recording, const Timeline* timing) {
    return timing != nullptr ? TimeWarp(recording.knownTimeline().seconds(), timing->seconds()) : TimeWarp();
}

/// Applause and talk may go on for long after the music.
double endOfMusic(const Recording& recording) {
    constexpr double ringingSeconds = 3;
    if (!recording.timeline)
        return recording.sound->seconds;
    return std::min(recording.sound->seconds,
                    std::max(recording.timeline->seconds().back(), recording.performance->end()) + ringingSeconds);
}

} // namespace

SoundVoice::Plan PlaybackSequence::planOf(Version version, double speed) const {
    return {sound->file.path,
            sound->seconds,
            {version == Version::Smoothed ? smoothing : TimeWarp(), speed},
            sound->file.sampleRate,
            std::min(sound->file.channels, 2),
            gain,
            sound->level > 0 ? sound->level : commonLevel};
}

PlaybackSequence sequenceOf(const Recording& recording, const Changes& changes, bool clicksOnBeats) {
    if (recording.sound)
        return {
            messagesInOrder(clicksOnBeats && recording.timeline ? beatClicksOf(*recording.timeline) : Performance{}),
            smoothingWarp(recording, changes.timing), endOfMusic(recording), recording.sound};
    const Performance notes = notesOf(recording, clicksOnBeats);
    PlaybackSequence sequence{messagesInOrder(notes), smoothingWarp(recording, changes.timing), notes.end()};
    if (!changes.velocities.empty()) {
        for (const TimedMessage& derived : messagesInOrder(notesOf(recording, clicksOnBeats, changes.velocities)))
            sequence.derivedVelocities.push_back(derived.message.second);
    }
    return sequence;
}

std::optional<SoundFormat> soundFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"mid" || suffix == u"midi")
        return SoundFormat::Midi;
    if (suffix == u"flac")
        return SoundFormat::Flac;
    return suffix == u"wav" ? std::optional(SoundFormat::Wave) : std::nullopt;
}

Rendered saveVersion(const QString& path, const Rendering& rendering, const Recording& recording,
                     const Changes& changes, const Monitor& monitor) {
    const bool isFlac = rendering.format == SoundFormat::Flac;
    const Pacing pacing{smoothingWarp(recording, changes.timing), rendering.speed};
    // A piece from the middle of a lesson starts at once.
    const double start = recording.excerpt.empty() ? 0 : pacing.elapsedAt(recording.excerpt.front().from);
    const auto elapsedAt = [&](double seconds) { return pacing.elapsedAt(seconds) - start; };
    if (recording.sound && rendering.format != SoundFormat::Midi) {
        const PlaybackSequence sequence = sequenceOf(recording, changes, rendering.clicksOnBeats);
        SoundVoice::Plan plan = sequence.planOf(Version::Smoothed, rendering.speed);
        plan.totalSeconds = recording.excerpt.empty() ? plan.totalSeconds : sequence.endSeconds;
        writeSoundFile(path, isFlac, plan, pacing.secondsAt(start), sequence.messages, monitor);
        return {true, recording.performance->notes.size(), elapsedAt(plan.totalSeconds)};
    }
    const Performance notes =
        notesOf(recording, rendering.clicksOnBeats, changes.velocities).retimed<InSeconds>(elapsedAt);
    if (rendering.format != SoundFormat::Midi) {
        writeSoundFile(path, isFlac, notes, monitor);
    } else if (recording.timeline) {
        std::vector<double> seconds(recording.timeline->size());
        std::ranges::transform(recording.timeline->seconds(), seconds.begin(), elapsedAt);
        const Timeline timeline = recording.timeline->withSeconds(std::move(seconds));
        formats::writeFile(path, formats::midiFileBytes(notes, &timeline));
    } else {
        formats::writeFile(path, formats::midiFileBytes(notes, nullptr));
    }
    return {false, notes.notes.size(), notes.end()};
}

} // namespace agogic::versions
