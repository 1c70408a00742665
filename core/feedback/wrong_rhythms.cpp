#include "core/base/statistics.h"
#include "core/feedback/time_finders.h"
#include "core/music/pedal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

using analysis::Miscount;
using Miscounts = std::vector<Miscount>;

/// The miscounts of one form and figure, which have one cause.
class RhythmFault {
public:
    RhythmFault(const Recording& recording, DueNotes notes, const Miscounts& all)
        : recording_(recording), timeline_(recording.knownTimeline()), notes_(notes), all_(all) {}

    [[nodiscard]] analysis::Finding finding() const {
        constexpr double joiningBeats = 0.01;
        analysis::Finding finding{.kind = FindingKind::Rhythm,
                                  .text = text(),
                                  .weight = std::min(1.3 + 0.25 * static_cast<double>(all_.size()), 2.8),
                                  .size = static_cast<double>(all_.size()),
                                  .advice = advice()};
        for (const Miscount& each : all_) {
            const BeatRange place{each.beats.from, each.beats.to - joiningBeats / 2};
            if (!finding.places.empty() && place.from < finding.places.back().to + joiningBeats)
                finding.places.back().to = place.to;
            else
                finding.places.push_back(place);
        }
        finding.beats = finding.places.front();
        return finding;
    }

private:
    using enum Miscount::Form;

    template <class Measurement>
    [[nodiscard]] double usual(const Measurement& of) const {
        std::vector<double> values(all_.size());
        std::ranges::transform(all_, values.begin(), of);
        std::ranges::sort(values);
        return values[(values.size() - 1) / 2];
    }

    /// Of its first gap, or a later one.
    [[nodiscard]] double writtenQuarters(std::size_t gap = 0) const {
        return usual([&](const Miscount& each) {
            const std::span<const double> beats = timeline_.beats().subspan(each.firstOnset + gap);
            return (beats[1] - beats[0]) * timeline_.bars().barAt(beats[0]).quartersPerBeat;
        });
    }

    /// The middle one of all the gaps' written lengths.
    [[nodiscard]] double commonQuarters() const {
        std::vector<double> lengths;
        for (const Miscount& each : all_) {
            for (std::size_t gap = each.firstOnset; gap < each.endOnset; ++gap)
                lengths.push_back((timeline_.beats()[gap + 1] - timeline_.beats()[gap]) *
                                  timeline_.bars().barAt(each.beats.from).quartersPerBeat);
        }
        std::ranges::sort(lengths);
        return lengths[(lengths.size() - 1) / 2];
    }

    /// Gained or lost, in whole counts unless it is less than one.
    [[nodiscard]] double changedQuarters() const {
        return usual([&](const Miscount& each) {
            const Bar bar = timeline_.bars().barAt(each.beats.from);
            const double seconds = timeline_.seconds()[each.endOnset] - timeline_.seconds()[each.firstOnset];
            const double counts =
                std::abs(seconds / each.secondsPerBeat - each.beats.length()) / analysis::countOf(bar);
            return (counts < 0.7 ? 0.5 : std::round(counts)) * analysis::countOf(bar) * bar.quartersPerBeat;
        });
    }

    /// Mostly, all that is struck at its start is written to end before the next note.
    [[nodiscard]] bool isOnRest() const {
        return usual([&](const Miscount& each) {
                   constexpr std::ptrdiff_t mostSounding = 16;
                   const DueNotes struck = analysis::dueWithin(notes_, each.beats);
                   const auto end = struck.data() + struck.size() - notes_.data();
                   return std::none_of(
                              notes_.begin() + std::max<std::ptrdiff_t>(0, end - mostSounding), notes_.begin() + end,
                              [&](const analysis::DueNote& note) { return note.beats.to > each.beats.to - 0.1; })
                              ? 1.0
                              : 0.0;
               }) > 0;
    }

    /// The hand that has the notes which come at the wrong time.
    [[nodiscard]] Message player() const {
        std::array<int, 2> counts{};
        for (const Miscount& each : all_) {
            for (const analysis::DueNote& note :
                 analysis::dueWithin(notes_, {timeline_.beats()[each.firstOnset + 1], each.beats.to}))
                ++counts.at(note.written->staff == 1 ? 0 : 1);
        }
        const bool hasTwoHands =
            recording_.isOfKeyboard() &&
            std::ranges::any_of(notes_, [](const auto& note) { return note.written->staff == 2; }) &&
            std::ranges::none_of(notes_, [](const auto& note) { return note.written->staff > 2; });
        if (hasTwoHands && counts[0] > 4 * counts[1])
            return Message::tr("The right hand");
        return hasTwoHands && counts[1] > 4 * counts[0] ? Message::tr("The left hand") : Message::tr("The player");
    }

    [[nodiscard]] Message text() const {
        const double first = all_.front().isFigure() ? writtenQuarters() : commonQuarters();
        switch (all_.front().form) {
        case Flattened:
            return Message::tr("%1 evens out the rhythm: %2 and %3 come out equally long")
                .arg(player())
                .arg(noteValueText(first))
                .arg(noteValueText(writtenQuarters(1)));
        case Dotted:
            return Message::tr("%1 dots two equal notes: they sound like %2 and %3")
                .arg(player())
                .arg(noteValueText(1.5 * first))
                .arg(noteValueText(first / 2));
        case Swung:
            if (std::abs(first - 1) < 0.01)
                return Message::tr("%1 swings the crotchets, long and short, though they are written even")
                    .arg(player());
            if (std::abs(first - 0.5) < 0.01)
                return Message::tr("%1 swings the quavers, long and short, though they are written even").arg(player());
            return Message::tr("%1 swings the short notes, though they are written even").arg(player());
        case Overdotted:
            return Message::tr("%1 overdots the rhythm: %2 comes late, and sounds like %3")
                .arg(player())
                .arg(noteValueText(writtenQuarters(1)))
                .arg(noteValueText(writtenQuarters(1) / 2));
        case Halved:
            return Message::tr("%1 plays these notes twice as fast as written: %2 lasts only as long as %3")
                .arg(player())
                .arg(noteValueText(first))
                .arg(noteValueText(first / 2));
        case Doubled:
            return Message::tr("%1 counts these notes at half speed, and so adds beats: %2 lasts as long as %3")
                .arg(player())
                .arg(noteValueText(first))
                .arg(noteValueText(2 * first));
        case Cut:
            return (isOnRest() ? Message::tr("A rest is cut short: about %1 is missing from the bar")
                               : Message::tr("A note is cut short: about %1 is missing from the bar"))
                .arg(noteValueText(changedQuarters()));
        case Held:
            break;
        }
        return (isOnRest() ? Message::tr("A rest lasts too long: about %1 is added to the bar")
                           : Message::tr("A long note is held too long: about %1 is added to the bar"))
            .arg(noteValueText(changedQuarters()));
    }

    [[nodiscard]] Message advice() const {
        const Miscount::Form form = all_.front().form;
        if (form == Swung || form == Dotted)
            return Message::tr("Clap it with a click on every note, and then play it just as evenly.");
        if (form == Flattened || form == Overdotted)
            return Message::tr("Count the long note aloud in short ones, and clap the rhythm before playing it.");
        if (form == Halved || form == Doubled)
            return Message::tr("Write the counts under the notes, and play with a metronome from the bar before.");
        return Message::tr("Count aloud through the long notes and rests, with a metronome.");
    }

    const Recording& recording_;
    const Timeline& timeline_;
    DueNotes notes_;
    const Miscounts& all_;
};

} // namespace

Message noteValueText(double quarters) {
    const std::array<std::pair<double, Message>, 12> values{{{0.125, Message::tr("a demisemiquaver")},
                                                             {0.25, Message::tr("a semiquaver")},
                                                             {1.0 / 3, Message::tr("a triplet quaver")},
                                                             {0.375, Message::tr("a dotted semiquaver")},
                                                             {0.5, Message::tr("a quaver")},
                                                             {0.75, Message::tr("a dotted quaver")},
                                                             {1, Message::tr("a crotchet")},
                                                             {1.5, Message::tr("a dotted crotchet")},
                                                             {2, Message::tr("a minim")},
                                                             {3, Message::tr("a dotted minim")},
                                                             {4, Message::tr("a semibreve")},
                                                             {8, Message::tr("a breve")}}};
    return std::ranges::min(values, {}, [&](const auto& value) { return std::abs(std::log(value.first / quarters)); })
        .second;
}

analysis::Findings findWrongRhythms(const Recording& recording, DueNotes notes, std::span<const Miscount> miscounts) {
    constexpr std::array causes{"flattened", "dotted", "swung", "overdotted", "halved", "doubled", "cut", "held"};
    const Timeline& timeline = recording.knownTimeline();
    const auto has = [&](Miscount::Form form) { return std::ranges::count(miscounts, form, &Miscount::form) > 0; };
    const bool swings = has(Miscount::Form::Swung);
    const bool halves = has(Miscount::Form::Halved);
    std::map<QString, Miscounts> byCause;
    for (Miscount each : miscounts) {
        // A swing that is sharper here and there is still one habit, and so is a single note that is halved.
        const bool isClipped = each.form == Miscount::Form::Cut &&
                               each.beats.length() < 1.01 * analysis::countOf(timeline.bars().barAt(each.beats.from));
        if (swings && (each.form == Miscount::Form::Dotted || isClipped))
            each.form = Miscount::Form::Swung;
        else if (halves && isClipped)
            each.form = Miscount::Form::Halved;
        QString cause = causes.at(static_cast<std::size_t>(each.form));
        if (each.isFigure() && each.form != Miscount::Form::Swung)
            cause += u':' + QString::number(each.beats.length(), 'g', 3);
        byCause[cause].push_back(each);
    }
    analysis::Findings findings;
    for (const auto& [cause, same] : byCause) {
        findings.push_back(RhythmFault(recording, notes, same).finding());
        findings.back().cause = cause;
    }
    return findings;
}

analysis::Findings findShortenedNotes(const Recording& recording, DueNotes notes) {
    constexpr double mostShare = 0.75;
    constexpr std::size_t fewest = 3;
    if (!recording.hasVelocities())
        return {};
    const Timeline& timeline = recording.knownTimeline();
    const std::vector<TimeRange> pedal = pedalSpansOf(*recording.performance);
    std::map<double, std::vector<BeatRange>> shortened;
    std::map<double, std::size_t> counts;
    for (const analysis::DueNote& note : notes) {
        const PlacedNote& written = *note.written;
        // Before another note, an early release is a matter of touch.
        const bool endsInRest =
            std::ranges::none_of(analysis::dueWithin(notes, {note.beats.from + 0.1, note.beats.to + 0.1}),
                                 [](const analysis::DueNote& next) { return next.written->staff == 1; });
        if (note.key == nullptr || written.staff != 1 || !endsInRest || written.touch == Touch::Staccato ||
            note.isDecorated() || written.length < 2 || note.beats.to > timeline.span().to)
            continue;
        const TimeRange* held = spanAt(pedal, note.key->end);
        const double sounded = timeline.beatAt(held != nullptr ? held->to.value() : note.key->end) - note.beats.from;
        std::vector<BeatRange>& places = shortened[written.length];
        ++counts[written.length];
        if (sounded < mostShare * note.beats.length() && (places.empty() || places.back().to <= note.beats.from))
            places.push_back({note.beats.from, note.beats.to - 0.01});
    }
    analysis::Findings findings;
    for (const auto& [quarters, places] : shortened) {
        if (places.size() < fewest || 2 * places.size() < counts[quarters] || quarters > 4)
            continue;
        findings.push_back(
            {.kind = FindingKind::Rhythm,
             .beats = places.front(),
             .text =
                 Message::tr("Long notes of the tune are let go early: %1 before a rest does not get its full length")
                     .arg(noteValueText(quarters)),
             .weight = 0.8,
             .size = static_cast<double>(places.size()),
             .places = places,
             .cause = "released",
             .advice = Message::tr("Count each long note aloud, and lift only on the count after it.")});
    }
    return findings;
}

} // namespace agogic::feedback
