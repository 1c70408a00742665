#include "core/import/reference.h"

#include "core/align/notes/played_timeline.h"
#include "core/align/transcription.h"

#include "core/base/messages/number_text.h"
#include "core/document/wording.h"
#include "core/import/cache/packing.h"
#include <cmath>

namespace agogic::importing {
namespace {

Message excerptText(const Excerpt& excerpt) {
    return (excerpt.size() == 1 ? Message::tr("The piece is played from %1 to %2. The rest of the file is left out.")
                                : Message::tr("The piece is played between %1 and %2, with interruptions. What else "
                                              "the file holds is left out."))
        .arg(clockText(excerpt.front().from))
        .arg(clockText(excerpt.back().to));
}

Messages warningsOnPitch(const Recording& recording, const Reference& reference) {
    constexpr double noticeableHertz = 8;
    constexpr std::size_t mostOctaveErrors = 3;
    if (!recording.isOfKeyboard())
        return recording.semitones == 0
                   ? Messages()
                   : Messages{Message::tr("It sounds %1 than written.").arg(intervalText(recording.semitones))};
    // Historical pitches, such as A = 415 and A = 392. No recording tells them from another key.
    const bool mayBeTuning =
        recording.sound && !reference.isDoubtful() && recording.semitones >= -2 && recording.semitones <= 1;
    const double hertz = recording.tuningHertz.value_or(440);
    Messages messages;
    if (recording.semitones != 0)
        messages << (mayBeTuning
                         ? Message::tr("It is played %1 than written, or the piano is tuned to about A = %2 Hz.")
                               .arg(intervalText(recording.semitones))
                               .arg(std::lround(hertz))
                         : Message::tr("It is played %1 than written.").arg(intervalText(recording.semitones)));
    else if (mayBeTuning && std::abs(hertz - 440) > noticeableHertz)
        messages << Message::tr("The piano is tuned to about A = %1 Hz.").arg(std::lround(hertz));

    const Alignment& alignment = *recording.alignment;
    if (alignment.octaveErrors.size() > mostOctaveErrors)
        return messages
               << Message::tr("%1 passages are played in the wrong octave.").arg(alignment.octaveErrors.size());
    for (const OctaveError& error : alignment.octaveErrors)
        messages << Message::tr("%1: %2.")
                        .arg(passageText(recording, barsOfNotes(recording.knownTimeline(), error.seconds)))
                        .arg(octaveErrorText(error));
    removeRepeats(messages);
    return messages;
}

} // namespace

std::vector<Reference> writtenScores(std::span<const Source> sources, const std::vector<Draft>& drafts) {
    const bool lacksBeats = std::ranges::any_of(drafts, [](const Draft& draft) { return !draft.recording.timeline; });
    std::vector<Reference> references;
    const auto add = [&](const Source& source, const std::shared_ptr<const Notation>& notation) {
        references.push_back({&source, notation, formats::sha256Of(packed(*notation))});
    };
    for (const Source& source : sources) {
        const bool isNamed = source.role == SourceRole::Score;
        if (source.score() != nullptr) {
            add(source, {source.content, &source.score()->notation});
        } else if (source.match() != nullptr && isNamed) {
            add(source, {source.content, &source.match()->notation});
        } else if (source.midi() != nullptr && (isNamed || lacksBeats) &&
                   align::judgeTiming(*source.midi()) == align::MidiTiming::OnGrid) {
            const Timeline grid = align::timelineOfGrid(*source.midi(), source.meter);
            add(source, std::make_shared<const Notation>(align::transcribe(*source.midi(), grid, false)));
        }
    }
    return references;
}

Reference referenceOfTake(const Draft& draft) {
    const Recording& take = draft.recording;
    const auto notation =
        std::make_shared<const Notation>(take.sound ? align::transcribe(take.sound->notes, *take.timeline)
                                                    : align::transcribe(*draft.take->midi(), *take.timeline, true));
    return {draft.take, notation, formats::sha256Of(packed(*notation)), true, take.estimate, take.areBarsUnsure};
}

Messages warningsOn(const Recording& recording, const Reference& reference, const MeterChoice& choice) {
    const Alignment& alignment = *recording.alignment;
    Messages messages;
    const QString name = reference.name();
    if (reference.source->score() != nullptr)
        messages += reference.source->score()->warnings;
    if (reference.source->match() != nullptr)
        messages += reference.source->match()->warnings;
    if (reference.isDoubtful())
        messages.push_back(
            Message::tr("Its beats are carried over from %1, the reference. Correcting those corrects these.")
                .arg(name));
    else if (reference.isPlayed)
        messages.push_back(reference.estimate
                               ? Message::tr("Its bars are those estimated for %1, which stands in for the score. "
                                             "Correcting that take's beats corrects these.")
                                     .arg(name)
                               : Message::tr("Its bars are those of %1, which stands in for the score.").arg(name));
    if (!recording.excerpt.empty())
        messages.push_back(excerptText(recording.excerpt));
    if (!reference.isUnasked())
        messages += warningsOnPitch(recording, reference);
    const auto isOfRestingHand = [](const AlignedNote& note) {
        return note.label == NoteLabel::LeftOut && note.seconds;
    };
    const auto resting = static_cast<std::size_t>(std::ranges::count_if(alignment.notes, isOfRestingHand));
    if (4 * resting > alignment.count(NoteLabel::Matched))
        messages.push_back((recording.isOfKeyboard()
                                ? Message::tr("A hand or a part is not played: its %1 notes are not counted as missed.")
                                : Message::tr("One part was followed. The %1 notes of the others are not counted."))
                               .arg(resting));
    if (choice.meter && *choice.meter != alignment.timeline.openingBar().meter)
        messages.push_back(Message::tr("The metre is the score's, and not the one chosen."));
    return messages;
}

} // namespace agogic::importing
