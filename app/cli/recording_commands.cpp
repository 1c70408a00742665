#include "app/cli/commands.h"
#include "core/analysis/alignment_report.h"
#include "core/analysis/dynamics_report.h"
#include "core/analysis/wording.h"
#include "core/io/cell_values.h"
#include "core/phrasing/peaks.h"
#include "core/support/statistics.h"

#include <cmath>

namespace agogic {
namespace {

Outcome forEachRecording(Session& session, const std::function<Outcome(const Recording&, const Monitor&)>& work) {
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    if (recordings.size() > 1 && !session.invocation().outputPath.isEmpty())
        throw UsageError(Text::tr("-o writes one recording, and there are %1.").arg(recordings.size()));
    std::vector<Outcome> outcomes(recordings.size());
    const std::vector<std::size_t> done = session.forEach(recordings, [&](std::size_t index, const Monitor& monitor) {
        outcomes[index] = work(*recordings[index], monitor);
    });
    Outcome all;
    QJsonArray objects;
    for (const std::size_t index : done) {
        const Report& report = outcomes[index].report;
        objects.push_back(report.json);
        if (!session.invocation().csvPath.isEmpty())
            all.report.table.append(recordings[index]->name, report.table);
        all.summary += (all.summary.isEmpty() ? QString() : QStringLiteral("\n")) + recordings[index]->name + u'\n' +
                       outcomes[index].summary + warningLines(report.json[u"warnings"].toVariant().toStringList());
    }
    all.report.json.insert(u"recordings", objects);
    return all;
}

QString overviewLine(const Timeline& timeline) {
    return Text::tr("  %1 in %2: %3 onsets in %4, usually at %5 beats a minute\n")
        .arg(barsText(timeline.bars(), {timeline.span().from, timeline.span().to + 0.01}),
             meterText(timeline.openingBar().meter))
        .arg(timeline.size())
        .arg(clockText(timeline.seconds().back() - timeline.seconds().front()))
        .arg(std::lround(median(timeline.tempi())));
}

QString findingLine(const Timeline& timeline, BeatRange beats, const QString& text) {
    return QStringLiteral("    %1 %2\n").arg(barsText(timeline.bars(), beats), -17).arg(text);
}

QString tempoSummary(const Timeline& timeline, const TempoAnalysis& tempo) {
    QStringList shares;
    for (const TempoState state : {TempoState::Steady, TempoState::Slowing, TempoState::Speeding, TempoState::Stress}) {
        const auto count = static_cast<double>(std::ranges::count(tempo.events, state, &TempoEvent::state));
        shares.push_back(percentText(count / static_cast<double>(tempo.events.size())) + u' ' + stateText(state));
    }
    QString text = overviewLine(timeline) + "  " + shares.join(u", ") + u'\n';
    for (const Finding& finding : findTempoChanges(tempo))
        text += findingLine(timeline, finding.beats, finding.text);
    return text;
}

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
    return text;
}

QString dynamicsSummary(const Timeline& timeline, const DynamicsAnalysis& dynamics) {
    QString text = overviewLine(timeline) +
                   Text::tr("  r = %1: %2\n").arg(dynamics.fit.bayesian.r, 0, 'f', 2).arg(sharesText(dynamics));
    for (const BasisFit::Effect& effect : dynamics.fit.effects)
        text += findingLine(timeline, namedBeatsOf(dynamics.signs[effect.sign]), effectText(dynamics, effect));
    return text;
}

QString doubtsSummary(const Recording& recording) {
    const Timeline& timeline = recording.knownTimeline();
    QString text;
    for (const Break& gap : timeline.breaks())
        text += findingLine(timeline, {gap.beats.from, gap.beats.from}, breakText(timeline, gap));
    for (const TimeRange& range : recording.alignment ? recording.alignment->unsure : std::vector<TimeRange>())
        text += findingLine(timeline, {timeline.beatAt(range.from), timeline.beatAt(range.to)},
                            Text::tr("The alignment is unsure"));
    return text;
}

} // namespace

Outcome runAlign(Session& session) {
    return forEachRecording(session, [&](const Recording& recording, const Monitor&) {
        const Alignment& alignment = recording.knownAlignment();
        if (!session.invocation().outputPath.isEmpty())
            saveMatchFile(session.invocation().outputPath, recording);
        return Outcome{alignmentReport(recording), overviewLine(alignment.timeline) +
                                                       Text::tr("  Notes: %1\n").arg(noteCountsText(alignment)) +
                                                       doubtsSummary(recording)};
    });
}

Outcome runDynamics(Session& session) {
    return forEachRecording(session, [&](const Recording& recording, const Monitor&) {
        const DynamicsAnalysis dynamics = analyseDynamics(recording, session.invocation().basis);
        return Outcome{dynamicsReport(recording, dynamics), dynamicsSummary(recording.knownTimeline(), dynamics)};
    });
}

Outcome runOnsets(Session& session) {
    return forEachRecording(session, [](const Recording& recording, const Monitor&) {
        return Outcome{onsetsReport(recording), overviewLine(recording.knownTimeline()) + doubtsSummary(recording)};
    });
}

Outcome runTempo(Session& session) {
    return forEachRecording(session, [&](const Recording& recording, const Monitor& monitor) {
        const TempoAnalysis tempo = analyseTempo(recording, session.settings().priors, monitor);
        return Outcome{tempoReport(recording, tempo), tempoSummary(recording.knownTimeline(), tempo)};
    });
}

Outcome runPhrases(Session& session) {

    return forEachRecording(session, [&](const Recording& recording, const Monitor& monitor) {
        const PhraseAnalysis phrases =
            analysePhrases(recording, session.settings().feature, session.settings().priors, {}, monitor);
        return Outcome{phrasesReport(recording, phrases), phrasesSummary(recording.knownTimeline(), phrases)};
    });
}

} // namespace agogic
