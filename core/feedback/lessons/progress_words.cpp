#include "core/feedback/lessons/progress_words.h"

#include "core/document/piece_groups.h"
#include "core/document/wording.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include <QFileInfo>
#include <QLocale>

namespace agogic::feedback {
namespace {

Message timesText(std::ptrdiff_t count) {
    if (count > 2)
        return Message::tr("%1 times").arg(count);
    return count == 1 ? Message::tr("once") : Message::tr("twice");
}

/// One wrong note must not round to all of them right.
QString rightNotesText(double share) {
    return percentText(share < 1 ? std::min(share, 0.99) : 1);
}

QString termTempoSentence(double first, double last) {
    constexpr double noticeableShare = 0.04;
    if (std::abs(last / first - 1) < noticeableShare)
        return Text::tr("The tempo is much as it was at first, at about %1 beats a minute.").arg(std::lround(last));
    return (last > first ? Text::tr("The tempo has risen from %1 to %2 beats a minute.")
                         : Text::tr("The tempo has fallen from %1 to %2 beats a minute."))
        .arg(std::lround(first))
        .arg(std::lround(last));
}

QString rightNotesSentence(double first, double last) {
    if (rightNotesText(first) == rightNotesText(last))
        return Text::tr("Now as at first, %1 of the notes are right.").arg(rightNotesText(last));
    return Text::tr("At first %1 of the notes were right, and now %2 are.")
        .arg(rightNotesText(first), rightNotesText(last));
}

QString stopsSentence(int first, int last) {
    if (first == last)
        return last == 0 ? Text::tr("It is played without a stop, as it was at first.")
                         : Text::tr("The number of stops and hesitations is %1, as it was at first.").arg(last);
    return (last < first ? Text::tr("The number of stops and hesitations has fallen from %1 to %2.")
                         : Text::tr("The number of stops and hesitations has risen from %1 to %2."))
        .arg(first)
        .arg(last);
}

QString spotsSentence(const TakeHistory& history) {
    using enum TroubleSpot::Trend;
    const auto count = [&](TroubleSpot::Trend trend) {
        return std::ranges::count(history.spots, trend, &TroubleSpot::trend);
    };
    const auto left = count(Same) + count(More) + count(New);
    if (count(Gone) + count(Less) + left == 0)
        return {};
    return Text::tr("Trouble spots: %1 mended, %2 improved, and %3 still to work on.")
        .arg(count(Gone))
        .arg(count(Less))
        .arg(left);
}

} // namespace

QString shortDateText(QDate date) {
    return QLocale(Text::tr("en", "the code of this language"))
        .toString(date, Text::tr("d MMM", "the format of a short date"));
}

QString takeLabel(const TakeHistory& history, const Recording& take) {
    const auto isOfSameDay = [&](const analysis::AnalysisPtr& other) { return other->recording->date == take.date; };
    if (!take.date.isValid())
        return take.title;
    const QString day = dateText(take.date);
    if (std::ranges::count_if(history.takes, isOfSameDay) == 1)
        return day;
    // The library's titles end in the day, and in a number if it has several takes.
    return take.title.contains(day) ? take.title.mid(take.title.indexOf(day))
                                    : Text::tr("%1 (%2)", "a date, and the title of a take").arg(day, take.title);
}

QList<QStringList> measureRows(const TakeHistory& history) {
    QList<QStringList> rows{
        {Text::tr("Take"), Text::tr("Tempo"), Text::tr("Right notes"), Text::tr("Stops"), Text::tr("Bars played")}};
    for (std::size_t take = 0; const TakeMeasures& measures : history.measures)
        rows.push_back({takeLabel(history, *history.takes[take++]->recording),
                        QString::number(std::lround(measures.tempo)),
                        measures.rightShare ? rightNotesText(*measures.rightShare) : QStringLiteral("–"),
                        QString::number(measures.stops), QString::number(measures.bars)});
    return rows;
}

std::vector<TroubleSpot> mainSpots(const TakeHistory& history) {
    constexpr std::size_t mostSpots = 6;
    std::vector<TroubleSpot> spots = history.spots;
    std::erase_if(spots, [](const TroubleSpot& spot) { return spot.trend == TroubleSpot::Trend::Untried; });
    while (spots.size() > mostSpots)
        spots.erase(std::ranges::min_element(spots, {}, &TroubleSpot::weight));
    return spots;
}

QString spotTitle(const TakeHistory& history, const TroubleSpot& spot) {
    return Text::tr("%1: %2").arg(history.barsOf(spot), analysis::titleOf(spot.kind).shown());
}

QString spotNote(const TakeHistory& history, const TroubleSpot& spot) {
    return spot.text.isEmpty()
               ? QString()
               : Text::tr("First noted (%1): %2", "a take's date, and a finding")
                     .arg(takeLabel(history, *history.takes[spot.firstTake]->recording), spot.text.shown());
}

QString spotCourse(const TroubleSpot& spot) {
    QStringList sizes;
    for (std::size_t take = 0; take < spot.takes.size(); ++take) {
        if (spot.takes[take].beats)
            sizes << (spot.takes[take].size > 0 ? cellText(spot, take).replace(u' ', QChar::Nbsp)
                                                : Message::tr("none", "of a fault").shown());
    }
    return sizes.join(u" → ");
}

QString pieceTitle(const TakeHistory& history) {
    std::vector<RecordingPtr> recordings;
    for (const analysis::AnalysisPtr& take : history.takes)
        recordings.push_back(take->recording);
    // The folder of the library's sound has no name that means anything.
    const QString& score = recordings.front()->referencePath;
    return !score.isEmpty() && !studentOf(history).isEmpty() ? QFileInfo(score).completeBaseName()
                                                             : titleOfPiece(recordings);
}

QStringList termSummary(const TakeHistory& history) {
    constexpr double likeLengthShare = 0.9;
    const QDate from = history.takes.front()->recording->date;
    const QDate to = history.takes.back()->recording->date;
    if (history.takes.size() == 1)
        return {Text::tr("There is only one take so far, and so nothing to compare it with.")};
    const QString times = timesText(std::ssize(history.takes)).shown();
    QStringList sentences{from.isValid() && from != to
                              ? Text::tr("The piece was recorded %1, from %2 to %3.", "twice, or 3 times")
                                    .arg(times, dateText(from), dateText(to))
                              : Text::tr("The piece was recorded %1.", "twice, or 3 times").arg(times)};
    std::vector<TakeMeasures> compared = history.measures;
    if (std::erase_if(compared, std::mem_fn(&TakeMeasures::isSession)) > 0 && compared.size() > 1)
        sentences << Text::tr("Practice sessions are left out of the comparison.");
    else
        compared = history.measures;
    const TakeMeasures& first = compared.front();
    const TakeMeasures& last = compared.back();
    if (std::min(first.bars, last.bars) < likeLengthShare * std::max(first.bars, last.bars))
        sentences
            << Text::tr("The first take has %1 bars of it, and the latest has %2.").arg(first.bars).arg(last.bars);
    sentences << termTempoSentence(first.tempo, last.tempo);
    if (first.rightShare && last.rightShare)
        sentences << rightNotesSentence(*first.rightShare, *last.rightShare);
    sentences << stopsSentence(first.stops, last.stops) << spotsSentence(history);
    sentences.removeAll(QString());
    return sentences;
}

QString studentOf(const TakeHistory& history) {
    const Recording& first = *history.takes.front()->recording;
    const auto isSamePlayers = [&](const analysis::AnalysisPtr& take) {
        return take->recording->performer == first.performer;
    };
    return history.takes.size() > 1 && std::ranges::all_of(history.takes, isSamePlayers) ? first.credit.pianist
                                                                                         : QString();
}

Message amountText(FindingKind kind, double size) {
    using enum FindingKind;
    const long count = std::max(1L, std::lround(size));
    const Message plain = analysis::sizeText(kind, size);
    switch (kind) {
    case Slips:
    case Octave:
        return (count == 1 ? Message::tr("%1 note") : Message::tr("%1 notes")).arg(count);
    case Restart:
    case Skip:
    case Rhythm:
    case Unobserved:
    case Pedal:
    case PhraseEnd:
        return timesText(count);
    case Slowing:
        return Message::tr("%1 slower", "a percentage").arg(plain);
    case Speeding:
        return Message::tr("%1 faster", "a percentage").arg(plain);
    case Shaping:
        return Message::tr("%1 too level", "a percentage, of a melody").arg(plain);
    case Articulation:
        return Message::tr("%1 of notes", "a percentage").arg(plain);
    default:
        return plain;
    }
}

Message trendText(TroubleSpot::Trend trend) {
    const std::array texts{Message::tr("gone"), Message::tr("less"), Message::tr("same"),
                           Message::tr("more"), Message::tr("new"),  Message::tr("played once")};
    return texts[static_cast<std::size_t>(trend)];
}

QString cellText(const TroubleSpot& spot, std::size_t take) {
    if (!spot.takes[take].beats)
        return {};
    return spot.takes[take].size > 0 ? amountText(spot.kind, spot.takes[take].size).shown() : QStringLiteral("–");
}

} // namespace agogic::feedback
