#include "core/analysis/versions.h"

#include "core/io/file_access.h"
#include "core/io/midi_writer.h"
#include "core/music/message_order.h"
#include "core/render/clicks.h"
#include "core/render/sound_file.h"

#include <QFileInfo>

namespace agogic {

namespace {

Performance soundOf(const Recording& recording) {
    return recording.performance ? *recording.performance : clicksOf(recording.knownTimeline());
}

TimeWarp smoothingWarp(const Recording& recording, const TempoAnalysis& tempo) {
    return {recording.knownTimeline().seconds(), tempo.smoothedTimeline.seconds()};
}

} // namespace

Programme programmeOf(const Recording& recording, const TempoAnalysis* tempo, bool clicksOnBeats) {
    Performance sound = soundOf(recording);
    if (clicksOnBeats && recording.performance && recording.timeline) {
        std::ranges::copy(beatClicksOf(*recording.timeline).notes, std::back_inserter(sound.notes));
        std::ranges::stable_sort(sound.notes, {}, &Note::start);
    }
    return {messagesInOrder(sound), tempo != nullptr ? smoothingWarp(recording, *tempo) : TimeWarp(), sound.end()};
}

std::optional<SoundFormat> soundFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"mid" || suffix == u"midi")
        return SoundFormat::Midi;
    return suffix == u"wav" ? std::optional(SoundFormat::Wave) : std::nullopt;
}

Performance saveVersion(const QString& path, SoundFormat format, const Recording& recording, const TempoAnalysis* tempo,
                        const Monitor& monitor) {
    Performance sound = soundOf(recording);
    const Timeline* timeline = recording.timeline ? &*recording.timeline : nullptr;
    if (tempo != nullptr) {
        const TimeWarp warp = smoothingWarp(recording, *tempo);
        sound = sound.retimed<InSeconds>([&](double seconds) { return warp.apply(seconds); });
        timeline = &tempo->smoothedTimeline;
    }
    if (format == SoundFormat::Midi)
        writeFile(path, midiFileBytes(sound, timeline));
    else
        writeSoundFile(path, sound, monitor);
    return sound;
}

} // namespace agogic
