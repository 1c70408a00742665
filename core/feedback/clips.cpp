#include "core/feedback/clips.h"

#include "core/document/wording.h"
#include "core/feedback/hesitations.h"
#include "core/formats/files/file_access.h"
#include "core/versions/excerpt.h"
#include "core/versions/sound/piano.h"
#include "core/versions/version_names.h"

#include <QDir>

namespace agogic::feedback {
namespace {

/// Praise is for the whole take, and has no passage to hear.
bool hasClip(const ReviewedFinding& finding) {
    return finding.kind != FindingKind::WellDone;
}

} // namespace

QStringList clipNames(const Recording& recording, const Review& review) {
    QStringList names;
    for (int number = 0; const ReviewedFinding& finding : review.shortList()) {
        ++number;
        if (!hasClip(finding))
            continue;
        for (const char* version : {"original", "smoothed"})
            names << formats::asFileName(QStringLiteral("%1 %2, %3.wav")
                                             .arg(QString::number(number),
                                                  passageText(recording, finding.beats).shown().replace(u':', u'.'),
                                                  versions::versionText(version)));
    }
    return names;
}

void saveClips(const QString& folder, const analysis::Analysis& analysis, const Review& review,
               const Monitor& monitor) {
    constexpr double longestSeconds = 30;
    const Recording& recording = *analysis.recording;
    formats::makeFolder(folder);
    const std::unique_ptr<versions::Piano> warm = recording.sound ? nullptr : versions::keepPianoWarm();
    const std::array sequences{versions::sequenceOf(recording, {}), smoothedSequenceOf(analysis, review)};
    const QStringList names = clipNames(recording, review);
    for (qsizetype done = 0; const ReviewedFinding& finding : review.shortList()) {
        if (!hasClip(finding))
            continue;
        TimeRange seconds =
            secondsOf(recording.knownTimeline(), analysis::passageAround(recording.knownTimeline(), finding.beats));
        seconds.to = std::min<double>(seconds.to, seconds.from + longestSeconds);
        for (const versions::PlaybackSequence& sequence : sequences) {
            monitor.report(static_cast<double>(done) / static_cast<double>(names.size()));
            const QString path = QDir(folder).filePath(names[done++]);
            formats::refuseToOverwrite(path, {recording.path, recording.referencePath});
            versions::saveExcerpt(path, sequence, seconds);
        }
    }
}

} // namespace agogic::feedback
