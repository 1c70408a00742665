#include "core/document/note_names.h"
#include "core/feedback/finders.h"
#include "core/feedback/note_words.h"
#include "core/feedback/places.h"
#include "core/feedback/slip_list.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::feedback {
namespace {

/// Slips that one remark would put right.
struct SlipGroup {
    enum class Cause { Notes, KeySignature, Accidental, Stumble };

    Cause cause = Cause::Notes;
    QString name;
    std::vector<Slip> slips;
};

using Cause = SlipGroup::Cause;

QString writtenChordName(const HandOnset& onset) {
    QString name = QString::number(onset.staff);
    for (const AlignedNote* note : onset.notes)
        name += u'-' + QString::number(note->written->pitch);
    return name;
}

/// A sharp, flat or natural that was overlooked, if that is all that is wrong.
std::optional<Cause> overlookedSign(const Slip& slip, const Speller& speller) {
    if (slip.kind != Slip::Kind::Wrong || slip.written.size() != 1 || slip.played.size() != 1)
        return std::nullopt;
    const Spelling written = spellingOf(*slip.written[0]);
    const int alter = written.alter + slip.played[0] - slip.written[0]->pitch;
    const int ofKey = speller.keyAlterAt(slip.beats.from, written.letter());
    if (written.alter == ofKey)
        return alter == 0 ? std::optional(Cause::KeySignature) : std::nullopt;
    return alter == ofKey ? std::optional(Cause::Accidental) : std::nullopt;
}

SlipGroup emptyGroupFor(const Slip& slip, const Speller& speller) {
    if (const std::optional<Cause> sign = overlookedSign(slip, speller)) {
        const Spelling written = spellingOf(*slip.written[0]);
        return {*sign, (*sign == Cause::KeySignature ? "key:" : "accidental:") +
                           QString(QChar("CDEFGAB"[written.letter()])) +
                           QString(std::abs(written.alter), written.alter > 0 ? u'#' : u'b')};
    }
    static const std::array kinds{"wrong:", "octave:", "missed:", "added:"};
    QString name = kinds[static_cast<std::size_t>(slip.kind)];
    if (slip.kind == Slip::Kind::Missed) {
        name += QString::number(slip.onset->staff);
        for (const PlacedNote* note : slip.written)
            name += u'-' + QString::number(note->pitch);
    } else if (slip.kind != Slip::Kind::Added) {
        name += writtenChordName(*slip.onset);
    }
    // A chord that is misread is one cause, whatever is played for it.
    if (slip.kind == Slip::Kind::Added || (slip.kind == Slip::Kind::Wrong && slip.onset->notes.size() == 1)) {
        for (const int pitch : slip.played)
            name += u'+' + QString::number(pitch);
    }
    return {Cause::Notes, name};
}

/// Three or more wrong notes in bars running, whose causes show in no other bar, are one stumble.
std::vector<SlipGroup> withStumblesJoined(std::vector<SlipGroup> groups) {
    constexpr std::ptrdiff_t fewestInStumble = 3;
    const auto lone = std::stable_partition(groups.begin(), groups.end(), [](const SlipGroup& group) {
        const Slip& first = group.slips.front();
        return first.kind != Slip::Kind::Wrong || first.isSlight || group.slips.back().onset->bar != first.onset->bar;
    });
    std::vector<SlipGroup> joined(groups.begin(), lone);
    for (auto first = lone, end = first; first != groups.end(); first = end) {
        for (++end; end != groups.end() && end->slips[0].onset->bar <= (end - 1)->slips[0].onset->bar + 1;)
            ++end;
        SlipGroup stumble{Cause::Stumble, "stumble"};
        for (const SlipGroup& group : std::span(first, end))
            std::ranges::copy(group.slips, std::back_inserter(stumble.slips));
        if (end - first > 1 && std::ssize(stumble.slips) >= fewestInStumble)
            joined.push_back(stumble);
        else
            joined.insert(joined.end(), first, end);
    }
    return joined;
}

std::vector<SlipGroup> slipGroupsOf(std::span<const Slip> slips, const Speller& speller) {
    std::vector<SlipGroup> groups;
    std::map<QString, std::size_t> indices;
    for (const Slip& slip : slips) {
        const SlipGroup group = emptyGroupFor(slip, speller);
        const auto [index, isNew] = indices.try_emplace(group.name, groups.size());
        if (isNew)
            groups.push_back(group);
        groups[index->second].slips.push_back(slip);
    }
    return withStumblesJoined(std::move(groups));
}

Message nameWithNatural(Spelling spelling) {
    return spelling.alter == 0 ? Message::tr("%1♮", "a note").arg(pitchClassName(spelling)) : pitchClassName(spelling);
}

void wordSign(const SlipGroup& group, Hand hand, analysis::Finding& finding) {
    const Slip& slip = group.slips.front();
    const Spelling written = spellingOf(*slip.written[0]);
    const Spelling played{written.step, written.alter + slip.played[0] - slip.written[0]->pitch};
    if (group.cause == Cause::KeySignature) {
        finding.text = forHand(hand, {Message::tr("The %1 of the key signature is played as %2"),
                                      Message::tr("The right hand plays the %1 of the key signature as %2"),
                                      Message::tr("The left hand plays the %1 of the key signature as %2")});
        finding.advice =
            Message::tr("Play the scale of the piece first, and ring each %1 in pencil.").arg(nameWithNatural(written));
    } else {
        finding.text = forHand(hand, {Message::tr("An accidental is missed: %1 is played as %2"),
                                      Message::tr("The right hand misses an accidental: %1 is played as %2"),
                                      Message::tr("The left hand misses an accidental: %1 is played as %2")});
        finding.advice = Message::tr("Ring the accidental in pencil, and remember that it holds to the bar line.");
    }
    finding.text = finding.text.arg(nameWithNatural(written)).arg(nameWithNatural(played));
}

void wordNotes(const SlipGroup& group, Hand hand, const Speller& speller, analysis::Finding& finding) {
    const Slip& slip = group.slips.front();
    std::vector<Spelling> written;
    std::vector<Spelling> played;
    for (const PlacedNote* note : slip.written)
        written.push_back(spellingOf(*note));
    for (const int pitch : slip.played)
        played.push_back(speller.spellingAt(slip.beats.from, pitch));
    if (slip.kind == Slip::Kind::Added) {
        finding.text = (played.size() == 1 ? Message::tr("Strikes %1, which is not written there")
                                           : Message::tr("Strikes the notes %1, which are not written there"))
                           .arg(noteNames(played));
        finding.advice = Message::tr("Play it slowly, with the fingers over their keys before they strike.");
        return;
    }
    if (slip.kind == Slip::Kind::Missed) {
        finding.text = forHand(hand, {Message::tr("Leaves out %1"), Message::tr("The right hand leaves out %1"),
                                      Message::tr("The left hand leaves out %1")})
                           .arg(noteNames(written));
        finding.advice = Message::tr("Play it slowly, and listen for every note to sound.");
        return;
    }
    if (group.cause == Cause::Stumble) {
        finding.text = forHand(hand, {Message::tr("Stumbles over the notes, beginning with %1 for %2"),
                                      Message::tr("The right hand stumbles, beginning with %1 for %2"),
                                      Message::tr("The left hand stumbles, beginning with %1 for %2")});
        finding.advice = Message::tr("Settle the fingering, and practise the passage slowly, hands separately.");
    } else if (slip.kind == Slip::Kind::WrongOctave) {
        finding.text = Message::tr("The chord is in the wrong octave: it has %1 for %2");
        finding.advice = Message::tr("Find the chord from middle C, then practise the move to it.");
    } else if (slip.onset->notes.size() > 1 &&
               std::ranges::any_of(group.slips, [&](const Slip& other) { return other.played != slip.played; })) {
        finding.text = forHand(hand, {Message::tr("The same chord goes wrong, at first with %1 for %2"),
                                      Message::tr("The same right-hand chord goes wrong, at first with %1 for %2"),
                                      Message::tr("The same left-hand chord goes wrong, at first with %1 for %2")});
        finding.advice = Message::tr("Name the chord’s notes from the bottom up, then practise the change to it.");
    } else if (slip.onset->notes.size() > 1) {
        finding.text =
            forHand(hand, {Message::tr("The chord has %1 for %2"), Message::tr("The right hand’s chord has %1 for %2"),
                           Message::tr("The left hand’s chord has %1 for %2")});
        finding.advice = Message::tr("Name the chord’s notes from the bottom up, then practise the change to it.");
    } else {
        finding.text = forHand(hand, {Message::tr("Plays %1 for %2"), Message::tr("The right hand plays %1 for %2"),
                                      Message::tr("The left hand plays %1 for %2")});
        finding.advice = Message::tr("Play the bar slowly, naming the notes, until it is right three times running.");
    }
    finding.text = finding.text.arg(noteNames(played)).arg(noteNames(written));
}

analysis::Finding wordedSlips(const Recording& recording, const SlipGroup& group, const Speller& speller) {
    const Slip& first = group.slips.front();
    const auto allAgree = [&](const auto& valueOf) {
        return std::ranges::all_of(group.slips, [&](const Slip& slip) {
            return slip.onset != nullptr && valueOf(*slip.onset) == valueOf(*first.onset);
        });
    };
    analysis::Finding finding{.kind = first.kind == Slip::Kind::WrongOctave ? FindingKind::Octave : FindingKind::Slips,
                              .cause = group.name};
    const Hand hand = allAgree(std::mem_fn(&HandOnset::hand)) ? first.onset->hand : Hand::Either;
    if (group.cause == Cause::KeySignature || group.cause == Cause::Accidental)
        wordSign(group, hand, finding);
    else
        wordNotes(group, hand, speller, finding);
    if (!recording.areBarsUnsure && allAgree([](const HandOnset& onset) { return onset.top().written->beat; }))
        finding.text = Message::tr("%1 (%2)", "a finding, and its beat")
                           .arg(finding.text)
                           .arg(beatName(*first.onset->top().written));
    std::vector<BeatRange> places;
    for (const Slip& slip : group.slips) {
        places.push_back(slip.beats);
        finding.size += static_cast<double>(std::max(slip.written.size(), slip.played.size()));
    }
    return placedAt(finding, places);
}

/// Of the times that its chord or its altered note was played, the share that went wrong.
double shareWrong(const SlipGroup& group, std::span<const HandOnset> onsets) {
    const Slip& slip = group.slips.front();
    const auto pitchOf = [](const AlignedNote* note) { return note->written->pitch; };
    const auto chances = std::ranges::count_if(onsets, [&](const HandOnset& onset) {
        if (group.cause == Cause::Notes)
            return std::ranges::equal(onset.notes, slip.onset->notes, {}, pitchOf, pitchOf);
        return std::ranges::any_of(
            onset.notes, [&](const AlignedNote* note) { return (pitchOf(note) - slip.written[0]->pitch) % 12 == 0; });
    });
    return static_cast<double>(group.slips.size()) / static_cast<double>(std::max<std::ptrdiff_t>(chances, 1));
}

/// A misreading comes back whenever the note does, and matters in any piece. An accident matters less the more notes
/// there are.
double slipWeightOf(const Recording& recording, const SlipGroup& group, std::span<const HandOnset> onsets) {
    constexpr double slightWeight = 0.3;
    const Slip& first = group.slips.front();
    const double ofAccident = std::pow(prominenceOf(recording), 2);
    if (std::ranges::all_of(group.slips, &Slip::isSlight))
        return slightWeight * ofAccident;
    if (first.kind == Slip::Kind::Missed || first.kind == Slip::Kind::Added)
        return 0.8 * ofAccident;
    const double weight = 1.2 + 0.25 * static_cast<double>(std::min<std::size_t>(group.slips.size() - 1, 4));
    const bool recurs = group.slips.back().onset->bar != first.onset->bar && group.cause != Cause::Stumble;
    return recurs && shareWrong(group, onsets) >= 0.5 ? weight : weight * ofAccident;
}

} // namespace

analysis::Findings findSlips(const Recording& recording, std::span<const HandOnset> onsets) {
    // The ear of the program is not to be trusted with fewer notes.
    constexpr double fewestHeard = 3;
    constexpr double leastWeight = 0.1;
    if (onsets.empty() || !recording.isOfKeyboard())
        return {};
    const Speller speller(recording);
    std::vector<Slip> slips = slipsOf(recording, onsets);
    if (recording.sound)
        std::erase_if(slips, std::mem_fn(&Slip::isSlight));
    analysis::Findings findings;
    for (const SlipGroup& group : slipGroupsOf(slips, speller)) {
        analysis::Finding finding = wordedSlips(recording, group, speller);
        finding.weight = slipWeightOf(recording, group, onsets);
        if ((finding.weight >= leastWeight || group.slips[0].kind == Slip::Kind::Wrong) &&
            (!recording.sound || finding.size >= fewestHeard))
            findings.push_back(finding);
    }
    return findings;
}

} // namespace agogic::feedback
