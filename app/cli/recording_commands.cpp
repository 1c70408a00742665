#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/analysis/alignment_report.h"
#include "core/analysis/wording.h"
#include "core/phrasing/peaks.h"

namespace agogic {
namespace {

QString phrasesSummary(const Timeline& timeline, const PhraseAnalysis& phrases) {
    QString text =
        overviewLine(timeline) + (phrases.feature == Feature::Tempo ? Text::tr("  Phrase ends, from tempo:\n")
                                                                    : Text::tr("  Phrase ends, from loudness:\n"));
    for (const Peak& peak : findSeparatePeaks(phrases.segmentation.boundaryCredence)) {
        if (peak.area >= 0.5)
            text += Text::tr("    %1 %2 sure\n")
                        .arg(placeText(timeline.bars(), phrases.series.edges[peak.summit]), -17)
                        .arg(percentText(peak.area), 4);
    }
    text += Text::tr("  The most probable phrases:\n");
    for (const Arc& arc : phrases.segmentation.likeliest) {
        const double credence = phrases.segmentation.arcCredence.at(arc.first, arc.last - arc.first);
        text += findingLine(timeline, phrases.beatsOf(arc.first, arc.last),
                            Text::tr("%1 sure, to the beat").arg(percentText(credence), 4));
    }
    return text;
}

QString doubtsSummary(const Recording& recording) {
    const Timeline& timeline = recording.knownTimeline();
    QString text;
    for (const Break& gap : timeline.breaks())
        text += findingLine(timeline, {gap.beats.from, gap.beats.from}, breakText(timeline, gap).shown());
    for (const TimeRange& range : recording.alignment ? recording.alignment->unsure : std::vector<TimeRange>())
        text += findingLine(timeline, {timeline.beatAt(range.from), timeline.beatAt(range.to)},
                            Text::tr("The alignment is unsure"));
    return text;
}

} // namespace

Outcome runAlign(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        const Alignment& alignment = recording.knownAlignment();
        if (!session.invocation().outputPath.isEmpty())
            saveMatchFile(session.invocation().outputPath, recording);
        return Outcome{alignmentReport(recording), overviewLine(alignment.timeline) +
                                                       Text::tr("  Notes: %1\n").arg(noteCountsText(alignment)) +
                                                       doubtsSummary(recording)};
    });
}

Outcome runOnsets(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        session.writeLabels(recording, beatLabels(recording.knownTimeline()));
        return Outcome{onsetsReport(recording), overviewLine(recording.knownTimeline()) + doubtsSummary(recording)};
    });
}

Outcome runPhrases(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor& monitor) {
        const PhraseAnalysis phrases =
            analysePhrases(recording, session.settings().feature, session.settings().models, {}, monitor);
        session.writeLabels(recording, phraseLabels(recording.knownTimeline(), phrases));
        return Outcome{phrasesReport(recording, phrases), phrasesSummary(recording.knownTimeline(), phrases)};
    });
}

} // namespace agogic
