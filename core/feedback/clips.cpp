#include "core/feedback/clips.h"

#include "core/document/wording.h"
#include "core/formats/files/file_access.h"
#include "core/versions/derivation.h"
#include "core/versions/excerpt.h"
#include "core/versions/sound/piano.h"
#include "core/versions/version_names.h"

#include <QDir>

namespace agogic {

QStringList clipNames(const Recording& recording, const Review& review) {
    QStringList names;
    for (int number = 1; const ReviewedFinding& finding : review.shortList()) {
        for (const char* version : {"original", "smoothed"})
            names << asFileName(QStringLiteral("%1 %2, %3.wav")
                                    .arg(QString::number(number),
                                         passageText(recording, finding.beats).shown().replace(u':', u'.'),
                                         versionText(version)));
        ++number;
    }
    return names;
}

void saveClips(const QString& folder, const Analysis& analysis, const Review& review, const Monitor& monitor) {
    constexpr double longestSeconds = 30;
    const Recording& recording = *analysis.recording;
    makeFolder(folder);
    const std::unique_ptr<Piano> warm = recording.sound ? nullptr : keepPianoWarm();
    const std::array versions{namedVersionOf(analysis, "original"), namedVersionOf(analysis, "smoothed")};
    const QStringList names = clipNames(recording, review);
    for (qsizetype done = 0; const ReviewedFinding& finding : review.shortList()) {
        TimeRange seconds =
            secondsOf(recording.knownTimeline(), passageAround(recording.knownTimeline(), finding.beats));
        seconds.to = std::min(seconds.to, seconds.from + longestSeconds);
        for (const NamedVersion& version : versions) {
            monitor.report(static_cast<double>(done) / static_cast<double>(names.size()));
            const QString path = QDir(folder).filePath(names[done++]);
            refuseToOverwrite(path, {recording.path, recording.referencePath});
            saveExcerpt(path, *version.sequence, seconds);
        }
    }
}

} // namespace agogic
