#include "core/feedback/practice/practice_words.h"

#include "core/base/messages/number_text.h"
#include "core/base/messages/sentences.h"
#include "core/base/messages/text.h"
#include "core/document/wording.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace agogic::feedback {
namespace {

/// Never 1, so that it needs no singular.
Message timeSpentText(double seconds) {
    constexpr double fewestForMinutes = 100;
    return seconds < fewestForMinutes ? Message::tr("%1 seconds").arg(std::max(2L, std::lround(seconds)))
                                      : Message::tr("%1 minutes").arg(std::lround(seconds / 60));
}

/// Of its first bar and its last. A movement that holds both is named once.
std::pair<QString, QString> labelsOfSpan(const PracticeLog& practice, BarSpan bars) {
    const PractisedBar& first = practice.bars[bars.first];
    const PractisedBar& last = practice.bars[bars.last];
    return {
        barLabel({.number = first.number, .movement = first.movement == last.movement ? Movement() : first.movement}),
        barLabel({.number = last.number, .movement = last.movement})};
}

Message handsSentence(const PractisedPassage& passage) {
    const int both = passage.countWith(HandsUsed::Both);
    const int right = passage.countWith(HandsUsed::Right);
    const int left = passage.countWith(HandsUsed::Left);
    if (right + left == 0)
        return both > 0 ? Message::tr("It was always played hands together.") : Message();
    if (both + left == 0)
        return Message::tr("Only the right hand was practised.");
    if (both + right == 0)
        return Message::tr("Only the left hand was practised.");
    return Message::tr("Right hand alone: %1; left hand alone: %2; together: %3.").arg(right).arg(left).arg(both);
}

Message tempoSentence(const PractisedPassage& passage) {
    if (passage.progress && passage.progress->pace != 0)
        return (passage.progress->pace > 0 ? Message::tr("The tempo rose from %1 to %2 beats a minute.")
                                           : Message::tr("The tempo came down from %1 to %2 beats a minute."))
            .arg(std::lround(passage.progress->early.tempo))
            .arg(std::lround(passage.progress->late.tempo));
    const long slowest = std::lround(passage.slowestTempo);
    const long fastest = std::lround(passage.fastestTempo);
    if (fastest == 0)
        return {};
    return slowest == fastest
               ? Message::tr("The tempo was %1 beats a minute.").arg(slowest)
               : Message::tr("The tempo lay between %1 and %2 beats a minute.").arg(slowest).arg(fastest);
}

Messages progressSentences(const PassageProgress& progress, bool knowsSlips) {
    Messages said;
    if (progress.notes != 0)
        said << (progress.notes > 0 ? Message::tr("Slips fell from about %1 an attempt to %2.")
                                    : Message::tr("Slips rose from about %1 an attempt to %2."))
                    .arg(std::lround(progress.early.slips))
                    .arg(std::lround(progress.late.slips));
    if (progress.stops != 0)
        said << (progress.stops > 0 ? Message::tr("There were fewer stops by the end.")
                                    : Message::tr("There were more stops by the end."));
    if (progress.steadiness != 0)
        said << (progress.steadiness > 0 ? Message::tr("The beat grew steadier.")
                                         : Message::tr("The beat grew less steady."));
    if (!said.isEmpty() || !knowsSlips)
        return said;
    if (std::max(progress.early.slips, progress.late.slips) < 0.5)
        return {Message::tr("The notes were right at the start and at the end.")};
    const long slips = std::lround((progress.early.slips + progress.late.slips) / 2);
    return {slips <= 1 ? Message::tr("Slips stayed at about one an attempt.")
                       : Message::tr("Slips stayed at about %1 an attempt.").arg(slips)};
}

} // namespace

Message noAttemptsText(const Recording& recording) {
    if (!recording.refusal.isEmpty())
        return Message::tr("This take does not fit the score, so its attempts cannot be told.");
    return recording.hasAlignedNotes() && !recording.areBarsUnsure
               ? Message::tr("Too little of this take fits the score to tell its attempts.")
               : Message::tr("To tell which bars were practised, open the take together with its score.");
}

Message overviewText(const PracticeLog& practice) {
    const Message time = timeSpentText(practice.playedSeconds);
    if (practice.jumpCount() == 0)
        return Message::tr("This take was played straight through, with no restart or skip.");
    const int returns = practice.countOf(Attempt::Start::Returns);
    Message restarts;
    if (returns > 0)
        restarts = returns == 1 ? Message::tr("One of them is a restart.")
                                : Message::tr("%1 of them are restarts.").arg(returns);
    return sentencesOf(
        {Message::tr("The playing comes to %1, in %2 attempts.").arg(time).arg(practice.attempts.size()), restarts});
}

Message spanText(const PracticeLog& practice, BarSpan bars) {
    const auto [first, last] = labelsOfSpan(practice, bars);
    return bars.size() == 1 ? Message::tr("Bar %1").arg(last) : Message::tr("Bars %1 to %2").arg(first).arg(last);
}

Message untouchedText(const PracticeLog& practice) {
    constexpr std::size_t mostNamed = 3;
    std::vector<BarSpan> named = practice.untouched;
    std::ranges::stable_sort(named, std::greater(), &BarSpan::size);
    named.resize(std::min(named.size(), mostNamed));
    std::ranges::sort(named, {}, &BarSpan::first);
    Messages places;
    for (const BarSpan& span : named) {
        const auto [first, last] = labelsOfSpan(practice, span);
        places << Message::verbatim(first + u'–' + last);
    }
    if (places.isEmpty())
        return {};
    const Message last = places.takeLast();
    return (named.size() < practice.untouched.size() ? Message::tr("Among the bars that were never played are %1.")
                                                     : Message::tr("Bars %1 were never played."))
        .arg(places.isEmpty() ? last : Message::tr("%1 and %2", "a list").arg(listOf(places)).arg(last));
}

Message handsText(HandsUsed hands) {
    const std::array texts{Message(), Message::tr("Hands together"), Message::tr("Right hand alone"),
                           Message::tr("Left hand alone")};
    return texts[static_cast<std::size_t>(hands)];
}

QString attemptText(const PracticeLog& practice, std::size_t attempt, const BarsPlayed& playing) {
    QStringList parts{Text::tr("Attempt %1, at %2").arg(attempt + 1).arg(clockText(playing.seconds.from)),
                      spanText(practice, {playing.firstBar, playing.lastBar}).shown(),
                      handsText(playing.hands).shown()};
    if (playing.tempo > 0)
        parts << Text::tr("%1 beats a minute").arg(std::lround(playing.tempo));
    if (practice.knowsSlips)
        parts << (playing.slips == 1 ? Text::tr("1 slip") : Text::tr("%1 slips").arg(playing.slips));
    if (playing.stops > 0)
        parts << (playing.stops == 1 ? Text::tr("1 stop") : Text::tr("%1 stops").arg(playing.stops));
    parts.removeAll(QString());
    return parts.join(u" · ");
}

Message passageStory(const PracticeLog& practice, const PractisedPassage& passage) {
    Messages said{Message::tr("This passage got %1 of the playing, in %2 attempts.")
                      .arg(timeSpentText(passage.seconds))
                      .arg(passage.tries.size()),
                  handsSentence(passage), tempoSentence(passage)};
    if (passage.progress)
        said += progressSentences(*passage.progress, practice.knowsSlips);
    return sentencesOf(said);
}

QStringList passageHeadings() {
    return {Text::tr("Passage"),        Text::tr("Time", "spent"),  Text::tr("Attempts"),
            Text::tr("Hands separate"), Text::tr("Beats a minute"), Text::tr("By the end")};
}

QStringList passageCells(const PracticeLog& practice, const PractisedPassage& passage) {
    const std::array trends{Text::tr("better"), Text::tr("much the same"), Text::tr("partly better"),
                            Text::tr("worse")};
    const QString none = "–";
    const long slowest = std::lround(passage.slowestTempo);
    const long fastest = std::lround(passage.fastestTempo);
    const QString tempi =
        slowest == fastest ? QString::number(slowest) : Text::tr("%1 to %2").arg(slowest).arg(fastest);
    return {spanText(practice, passage.bars).shown(),
            clockText(std::round(passage.seconds)),
            QString::number(passage.tries.size()),
            practice.knowsHands
                ? QString::number(passage.countWith(HandsUsed::Right) + passage.countWith(HandsUsed::Left))
                : none,
            fastest > 0 ? tempi : none,
            passage.progress ? trends[static_cast<std::size_t>(passage.progress->trend())] : none};
}

} // namespace agogic::feedback
