#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/document/wording.h"
#include "core/models/phrasing/peaks.h"
#include "core/reports/alignment_report.h"
#include "core/reports/phrase_report.h"

namespace agogic::app {
namespace {

QString nestedSummary(const Timeline& timeline, const analysis::PhraseAnalysis& phrases) {
    if (phrases.ends.empty())
        return Text::tr("  The playing marks no phrase ends.\n");
    QString text = Text::tr("  Phrases and their sub-phrases, from %1:\n").arg(featureText(phrases.feature));
    const auto line = [&](const analysis::Phrase& phrase, const QString& indent) {
        const auto end = std::ranges::lower_bound(phrases.ends, phrase.last, {}, &models::PhraseEnd::last);
        const QString bars = indent + analysis::phraseBarsText(timeline.bars(), phrases, phrase);
        if (end == phrases.ends.end())
            return bars + u'\n';
        return Text::tr("%1 ends at %2 strength %3, %4 sure\n")
            .arg(bars.leftJustified(24),
                 (placeText(timeline.bars(), phrases.series.edges[phrase.last]) + u';').leftJustified(17),
                 percentText(end->strength).rightJustified(4), percentText(end->credence).rightJustified(4));
    };
    const std::vector<analysis::Phrase> parts = phrases.phrasesAt(models::PhraseLevel::Subphrase);
    auto part = parts.begin();
    for (const analysis::Phrase& phrase : phrases.phrasesAt(models::PhraseLevel::Phrase)) {
        text += line(phrase, QString(4, u' '));
        const bool isDivided = part->last < phrase.last;
        for (; part != parts.end() && part->last <= phrase.last; ++part)
            text += isDivided ? line(*part, QString(6, u' ')) : QString();
    }
    return text;
}

QString phrasesSummary(const Timeline& timeline, const analysis::PhraseAnalysis& phrases) {
    if (phrases.isNested)
        return overviewLine(timeline) + nestedSummary(timeline, phrases);
    QString text = overviewLine(timeline) + Text::tr("  Phrase ends, from %1:\n").arg(featureText(phrases.feature));
    for (const models::Peak& peak : models::findSeparatePeaks(phrases.segmentation.boundaryCredence)) {
        if (peak.area >= 0.5)
            text += Text::tr("    %1 %2 sure\n")
                        .arg(placeText(timeline.bars(), phrases.series.edges[peak.summit]), -17)
                        .arg(percentText(peak.area), 4);
    }
    text += Text::tr("  The most probable phrases:\n");
    for (const analysis::Phrase& phrase : phrases.phrasesAt(models::PhraseLevel::Phrase))
        text += findingLine(timeline, phrases.beatsOf(phrase.first, phrase.last),
                            Text::tr("%1 sure, to the beat").arg(percentText(phrase.credence), 4));
    return text;
}

QString doubtsSummary(const Recording& recording) {
    const Timeline& timeline = recording.knownTimeline();
    QString text;
    for (const Break& gap : timeline.breaks()) {
        if (!timeline.partsMovements(gap))
            text += findingLine(recording, {gap.beats.from, gap.beats.from}, breakText(recording, gap).shown());
    }
    for (const TimeRange& range : recording.alignment ? recording.alignment->unsure : std::vector<TimeRange>())
        text += findingLine(recording, {timeline.beatAt(range.from), timeline.beatAt(range.to)},
                            Text::tr("The alignment is unsure"));
    return text;
}

} // namespace

Outcome runAlign(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        const Alignment& alignment = recording.knownAlignment();
        if (!session.invocation().outputPath.isEmpty())
            reports::saveMatchFile(session.invocation().outputPath, recording);
        return Outcome{reports::alignmentReport(recording),
                       overviewLine(alignment.timeline) + Text::tr("  Notes: %1\n").arg(noteCountsText(alignment)) +
                           doubtsSummary(recording)};
    });
}

Outcome runOnsets(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor&) {
        session.writeLabels(recording, reports::beatLabels(recording.knownTimeline()));
        return Outcome{reports::onsetsReport(recording),
                       overviewLine(recording.knownTimeline()) + doubtsSummary(recording)};
    });
}

Outcome runPhrases(Session& session) {
    return session.reportOnEach(session.openRecordings(), [&](const Recording& recording, const Monitor& monitor) {
        const analysis::PhraseAnalysis phrases =
            analysis::analysePhrases(recording, session.settings().feature, session.settings().models, {}, monitor);
        session.writeLabels(recording, reports::phraseLabels(recording.knownTimeline(), phrases));
        return Outcome{reports::phrasesReport(recording, phrases), phrasesSummary(recording.knownTimeline(), phrases)};
    });
}

} // namespace agogic::app
