#include "core/base/statistics.h"
#include "core/feedback/named_tempo.h"
#include "core/feedback/time_finders.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace agogic::feedback {
namespace {

/// In beats a minute. Each range is as wide as players take the word to be.
struct TempoWord {
    const char* pattern;
    double slowest;
    double fastest;
};

constexpr std::array tempoWords{TempoWord{"grave|largo|lento|adagio|langsam|lent|slow|slowly", 25, 84},
                                TempoWord{"larghetto|adagietto", 40, 92},
                                TempoWord{"andante|andantino", 50, 116},
                                TempoWord{"allegretto|allegro moderato|moderately fast", 72, 152},
                                TempoWord{"moderato|moderate|moderately|mäßig|modéré", 72, 144},
                                TempoWord{"allegro|schnell|fast|vite", 100, 200},
                                TempoWord{"vivace|vivo|lebhaft|lively|vif", 112, 240},
                                TempoWord{"presto|prestissimo", 132, 320}};

/// The first that the text names. One that is qualified, as in "più lento" or "not fast", sets no tempo of its own.
const TempoWord* tempoWordIn(const QString& text) {
    constexpr auto options = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QRegularExpression qualified(QStringLiteral(R"(^(un )?(pi[uù]|meno|poco|not|nicht|pas)\b)"), options);
    const TempoWord* first = nullptr;
    qsizetype place = text.contains(qualified) ? 0 : text.size();
    for (const TempoWord& word : tempoWords) {
        const qsizetype own =
            text.indexOf(QRegularExpression(QStringLiteral(R"(\b(%1)\b)").arg(word.pattern), options));
        if (own >= 0 && own < place) {
            place = own;
            first = &word;
        }
    }
    return first;
}

/// In quarter notes a minute.
std::optional<double> metronomeIn(const QString& text) {
    static const QRegularExpression mark(QStringLiteral(R"((♩|♪|half|whole|16th)(\.?) ?= ?\D*(\d+))"));
    const QRegularExpressionMatch found = mark.match(text);
    const QStringList units{"16th", "♪", "♩", "half", "whole"};
    if (!found.hasMatch() || found.captured(3).toDouble() <= 0)
        return std::nullopt;
    return found.captured(3).toDouble() * std::exp2(static_cast<double>(units.indexOf(found.captured(1)) - 2)) *
           (found.captured(2).isEmpty() ? 1 : 1.5);
}

/// The middle one of its bars' tempi; none for a stretch too short to have a pace.
std::optional<double> paceOver(const analysis::Pulse& pulse, BeatRange beats) {
    constexpr std::size_t fewestBars = 4;
    const BarGrid& bars = pulse.bars();
    std::vector<double> tempi;
    for (int bar = bars.indexAt(beats.from + 0.01); bars.startOf(bar) < beats.to - 0.01; ++bar) {
        if (const std::optional<double> tempo = pulse.tempoOver({bars.startOf(bar), bars.startOf(bar + 1)}))
            tempi.push_back(*tempo);
    }
    return tempi.size() < fewestBars ? std::nullopt : std::optional(median(tempi));
}

analysis::Finding paceFinding(BeatRange beats, const Message& text, double ratio, const char* cause) {
    return {.kind = FindingKind::Pace,
            .beats = beats,
            .text = text,
            .weight = std::min(0.7 + 2 * std::abs(std::log(ratio)), 1.8),
            .size = std::abs(ratio - 1),
            .tempoRatio = ratio,
            .cause = cause,
            .advice =
                ratio < 1
                    ? Message::tr("Once it is secure, raise the metronome a notch at a time.")
                    : Message::tr("Count a bar at the right tempo before starting, and check it with a metronome.")};
}

std::optional<analysis::Finding> againstTarget(const analysis::Timing& timing, double target) {
    constexpr double tolerance = 0.08;
    std::optional<double> pace = paceOver(timing.pulse, timing.pulse.span());
    // Estimated beats may be twice or half as long as the teacher's.
    if (pace && timing.recording.areBarsUnsure)
        *pace *= std::exp2(std::round(std::log2(target / *pace)));
    if (!pace || std::abs(std::log(*pace / target)) < tolerance)
        return std::nullopt;
    const Message text = *pace < target
                             ? Message::tr("Slower than the target: about %1 beats a minute, where %2 is asked for")
                             : Message::tr("Faster than the target: about %1 beats a minute, where %2 is asked for");
    return paceFinding(timing.pulse.span(),
                       text.arg(namedTempo(timing.recording.knownTimeline(), *pace)).arg(std::lround(target)),
                       *pace / target, "target");
}

std::optional<analysis::Finding> againstMetronome(BeatRange beats, double pace, double marked) {
    constexpr double tolerance = 0.18;
    if (std::abs(std::log(pace / marked)) < tolerance)
        return std::nullopt;
    const Message text =
        pace < marked ? Message::tr("Slower than the metronome mark: about %1 beats a minute, where %2 is asked for")
                      : Message::tr("Faster than the metronome mark: about %1 beats a minute, where %2 is asked for");
    return paceFinding(beats, text.arg(std::lround(pace)).arg(std::lround(marked)), pace / marked, "metronome");
}

/// The word may speak of another note than the metre's beat, and the player has the benefit of that doubt.
std::optional<analysis::Finding> againstWord(BeatRange beats, double pace, Meter meter, const QString& words) {
    const TempoWord* word = tempoWordIn(words);
    if (word == nullptr)
        return std::nullopt;
    // Nobody counts so slowly, and a slow movement in such long beats is felt in halves of them.
    constexpr double slowestCounted = 36;
    constexpr double slowestOfQuickWords = 70;
    const bool isHalved = meter.denominator <= 2 || meter.numerator == 2 ||
                          (pace < slowestCounted && word->slowest < slowestOfQuickWords);
    const double inShortNotes = meter.isCompound() ? 3 : (isHalved ? 2 : 1);
    const double inLongNotes = meter.denominator >= 8 && !meter.isCompound() ? 3 : (meter.numerator == 3 ? 1.25 : 1);
    if (pace * inShortNotes < word->slowest)
        return paceFinding(beats,
                           Message::tr("Slow for “%1”, at about %2 beats a minute").arg(words).arg(std::lround(pace)),
                           pace * inShortNotes / word->slowest, "word");
    if (pace / inLongNotes > word->fastest)
        return paceFinding(beats,
                           Message::tr("Fast for “%1”, at about %2 beats a minute").arg(words).arg(std::lround(pace)),
                           pace / inLongNotes / word->fastest, "word");
    return std::nullopt;
}

} // namespace

analysis::Findings findWrongPace(const analysis::Timing& timing) {
    analysis::Findings findings;
    const auto add = [&](const std::optional<analysis::Finding>& found) {
        if (found)
            findings.push_back(*found);
    };
    if (const std::optional<double> target = timing.recording.lesson.targetTempo; target && *target > 0) {
        add(againstTarget(timing, *target));
        return findings;
    }
    std::vector<analysis::TempoMark> marks = timing.marks;
    std::erase_if(marks, [](const analysis::TempoMark& mark) {
        const bool setsTempo = mark.sense == analysis::TempoMark::Sense::Other && !mark.isReturn();
        return !setsTempo && !mark.text.contains(u"mosso", Qt::CaseInsensitive) && tempoWordIn(mark.text) == nullptr;
    });
    for (auto first = marks.begin(), end = first; first != marks.end(); first = end) {
        // A word and its metronome mark stand side by side, and the mark says more.
        std::optional<double> marked;
        for (; end != marks.end() && end->beats.from < first->beats.from + timing.pulse.barBeatsAt(first->beats.from);
             ++end)
            marked = marked ? marked : metronomeIn(end->text);
        const BeatRange beats{std::max(first->beats.from, timing.pulse.span().from),
                              end == marks.end() ? timing.pulse.span().to : end->beats.from};
        const Bar bar = timing.pulse.bars().barAt(beats.from + 0.01);
        if (const std::optional<double> pace = paceOver(timing.pulse, beats))
            add(marked ? againstMetronome(beats, *pace, *marked / bar.quartersPerBeat)
                       : againstWord(beats, *pace * bar.quartersPerBeat / bar.meter.quartersPerBeat(), bar.meter,
                                     first->text));
    }
    return findings;
}

} // namespace agogic::feedback
