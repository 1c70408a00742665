#include "core/analysis/rhythm/tempo_marks.h"

#include <QRegularExpression>

namespace agogic::analysis {
namespace {

std::optional<TempoMark::Sense> senseOf(const Marking& marking, const QString& text) {
    using enum TempoMark::Sense;
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression slower(
        QStringLiteral(
            R"(\b(rit\b|ritard|riten|rall|allarg|calando|smorz|slent|retenu|morendo|c[eé]dez|langsamer|slower|meno (mosso|allegro)|pi[uù] (lento|largo|adagio)))"),
        anyCase);
    static const QRegularExpression faster(
        QStringLiteral(R"(\b(accel|string|strett|affrett|schneller|faster|pi[uù] (mosso|allegro|presto|vivo)))"),
        anyCase);
    static const QRegularExpression free(QStringLiteral(R"(\b(rubato|ad lib|a piacere|cadenza|recit|ten\b|tenuto))"),
                                         anyCase);
    static const QRegularExpression denied(
        QStringLiteral(R"(\b(non|senza|sans|ohne|nicht|no)\s+(rit|rall|accel|string))"), anyCase);
    if (marking.kind == Marking::Kind::Fermata)
        return Fermata;
    if (marking.kind == Marking::Kind::Rehearsal || text.contains(denied))
        return std::nullopt;
    if (text.contains(slower))
        return Slower;
    if (text.contains(faster))
        return Faster;
    if (text.contains(free))
        return Free;
    return marking.kind == Marking::Kind::Tempo ? std::optional(Other) : std::nullopt;
}

/// A table of beats has no alignment, but knows where the measures of its score lie.
std::vector<TempoMark> lentMarksOf(const Recording& recording) {
    std::vector<TempoMark> marks;
    if (!recording.writtenScore)
        return marks;
    for (const auto& [index, beats] : recording.lentMeasures) {
        const Measure& measure = recording.writtenScore->notation[index];
        const double beatsInQuarter = measure.length > 0 ? beats.length() / measure.length : 0;
        for (const Marking& marking : measure.markings) {
            const QString text = QString::fromStdString(marking.text);
            const double start = beats.from + marking.position * beatsInQuarter;
            if (const std::optional<TempoMark::Sense> sense = senseOf(marking, text))
                marks.push_back({*sense, {start, start + marking.length * beatsInQuarter}, text});
        }
    }
    std::ranges::stable_sort(marks, {}, [](const TempoMark& mark) { return mark.beats.from; });
    return marks;
}

} // namespace

std::vector<TempoMark> tempoMarksOf(const Recording& recording) {
    std::vector<TempoMark> marks;
    if (!recording.alignment)
        return lentMarksOf(recording);
    const Timeline& timeline = recording.knownTimeline();
    for (const auto& [marking, seconds] : recording.alignment->markings) {
        const QString text = QString::fromStdString(marking.text);
        if (const std::optional<TempoMark::Sense> sense = senseOf(marking, text))
            marks.push_back({*sense, {timeline.beatAt(seconds.from), timeline.beatAt(seconds.to)}, text});
    }
    // A new movement has a tempo of its own, whether or not one is written.
    for (const Break& gap : timeline.breaks()) {
        if (timeline.partsMovements(gap))
            marks.push_back({TempoMark::Sense::Other,
                             {gap.beats.to, gap.beats.to},
                             QString::fromStdString(timeline.bars().barAt(gap.beats.to).movement.name)});
    }
    std::ranges::stable_sort(marks, {}, [](const TempoMark& mark) { return mark.beats.from; });
    return marks;
}

} // namespace agogic::analysis
