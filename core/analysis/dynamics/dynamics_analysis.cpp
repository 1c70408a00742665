#include "core/analysis/dynamics/dynamics_analysis.h"

#include "core/align/beats/beat_times.h"
#include "core/base/tolerances.h"
#include "core/models/dynamics/marking_basis.h"

#include <QRegularExpression>

namespace agogic::analysis {
namespace {

using Shape = models::DynamicSign::Shape;

std::optional<models::DynamicSign> signOf(const Marking& marking) {
    static const QRegularExpression level(QStringLiteral("^(p+|f+|mp|mf)$"));
    static const QRegularExpression accent(QStringLiteral("^(s|r|rin)?f+(z|p+|zp)?$"));
    static const QRegularExpression fading(QStringLiteral(R"(\b(calando|smorz|morendo|perdend))"));
    const QString text = QString::fromStdString(marking.text).toLower();
    if (marking.kind == Marking::Kind::Crescendo)
        return models::DynamicSign{Shape::Swell, "crescendo"};
    if (marking.kind == Marking::Kind::Diminuendo || text.contains(fading))
        return models::DynamicSign{Shape::Swell, "diminuendo"};
    if (marking.kind != Marking::Kind::Dynamic || !(text.contains(level) || text.contains(accent)))
        return std::nullopt;
    return models::DynamicSign{text.contains(level) ? Shape::Level : Shape::Accent, text.toStdString()};
}

/// A swell that is written as a word lasts until the next level or swell, but no longer than four bars.
void giveWordsTheirLength(std::vector<models::DynamicSign>& signs, const BarGrid& bars) {
    constexpr double mostBars = 4;
    for (auto sign = signs.begin(); sign != signs.end(); ++sign) {
        if (sign->shape != Shape::Swell || sign->beats.length() > 0)
            continue;
        const auto next = std::find_if(sign, signs.end(), [&](const models::DynamicSign& other) {
            return other.shape != Shape::Accent && other.beats.from > sign->beats.from;
        });
        sign->beats.to = std::min(sign->beats.from + mostBars * bars.barAt(sign->beats.from).beats,
                                  next == signs.end() ? HUGE_VAL : next->beats.from.value());
    }
}

/// Those of the score that a table of beats has its notes from.
std::vector<TimedMarking> lentMarkingsOf(const Recording& recording) {
    if (!recording.timeline || !recording.writtenScore)
        return {};
    const Timeline& timeline = *recording.timeline;
    std::vector<TimedMarking> markings;
    for (const auto& [index, beats] : recording.lentMeasures) {
        const Measure& measure = recording.writtenScore->notation[index];
        const double beatsInQuarter = beats.length() / std::max(measure.length, positionTolerance);
        for (const Marking& marking : measure.markings) {
            const double from = beats.from + beatsInQuarter * marking.position;
            markings.push_back({marking, secondsOf(timeline, {from, from + beatsInQuarter * marking.length})});
        }
    }
    return markings;
}

std::vector<models::DynamicSign> signsOf(std::span<const TimedMarking> markings, const Timeline& timeline) {
    std::vector<models::DynamicSign> signs;
    for (const auto& [marking, seconds] : markings) {
        std::optional<models::DynamicSign> sign = signOf(marking);
        if (!sign)
            continue;
        sign->beats = {timeline.beatAt(seconds.from),
                       timeline.beatAt(sign->shape == Shape::Swell ? seconds.to : seconds.from)};
        // It does not hold in the passage that the player jumps to.
        const auto jump = std::ranges::find_if(timeline.breaks(), [&](const Break& gap) {
            return gap.kind != Break::Kind::Stop && gap.beats.to > sign->beats.from + models::sameDynamicBeat;
        });
        sign->lastBeat = jump == timeline.breaks().end() ? timeline.span().to + 1 : jump->beats.to.value();
        // "dim. e smorz." is two markings, and says the same twice.
        if (sign->shape != Shape::Swell || signs.empty() || signs.back().kind != sign->kind ||
            signs.back().beats != sign->beats)
            signs.push_back(std::move(*sign));
    }
    std::ranges::stable_sort(signs, {}, [](const models::DynamicSign& sign) { return sign.beats.from; });
    giveWordsTheirLength(signs, timeline.bars());
    return signs;
}

/// With a score, the matched notes, each at its chord's beat: a tune that leads its chord is still under its marking.
std::vector<models::LoudnessSample> velocitiesOf(const Recording& recording, const Timeline& timeline) {
    std::vector<models::LoudnessSample> samples;
    const std::vector<Note>& notes = recording.performance->notes;
    const auto add = [&](const Note& note, double seconds) {
        samples.push_back({timeline.beatAt(seconds), static_cast<double>(note.velocity), note.pitch,
                           static_cast<std::size_t>(&note - notes.data())});
    };
    if (recording.hasAlignedNotes()) {
        const std::span<const double> chords = recording.alignment->timeline.seconds();
        for (const AlignedNote& note : recording.alignment->notes) {
            if (note.label == NoteLabel::Matched)
                add(notes[*note.played], chords[align::beats::nearestBeat(chords, *note.seconds)]);
        }
    } else {
        for (const Note& note : notes) {
            if (!note.isDrum())
                add(note, note.start);
        }
    }
    return samples;
}

std::vector<models::LoudnessSample> beatLevelsOf(const Recording& recording) {
    // A table's unit is unknown, and may be decibels. So it runs from its lowest, or from 0, up to 100.
    const auto [lowest, highest] = std::ranges::minmax(recording.loudness->levels);
    const double zero = std::min(lowest, 0.0);
    const double scale = 100 / std::max(highest - zero, leastDivisor);
    std::vector<models::LoudnessSample> samples;
    samples.reserve(recording.loudness->beats.size());
    for (std::size_t index = 0; index < recording.loudness->beats.size(); ++index)
        samples.push_back({recording.loudness->beats[index], scale * (recording.loudness->levels[index] - zero)});
    return samples;
}

/// Takes from the choice what the recording cannot serve, and gives why.
Messages narrowChoice(MarkedLoudness& analysis, const Recording& recording) {
    models::BasisChoice& choice = analysis.choice;
    Messages lacks;
    if (choice.markings != models::BasisChoice::Markings::None && analysis.signs.empty()) {
        choice.markings = models::BasisChoice::Markings::None;
        lacks.push_back(recording.alignment || recording.writtenScore
                            ? Message::tr("its score has no dynamic markings, which only MusicXML, MEI and kern hold.")
                            : Message::tr("markings need its score, as MusicXML, MEI or kern."));
    }
    if (choice.pitch && !analysis.isOfNotes) {
        choice.pitch = false;
        lacks.push_back(Message::tr("pitch needs the velocity of each note, which only a MIDI take has."));
    }
    return lacks;
}

} // namespace

std::vector<TimedMarking> markingsOf(const Recording& recording) {
    return recording.alignment ? recording.alignment->markings : lentMarkingsOf(recording);
}

Applicable<MarkedLoudness> markedLoudnessOf(const Recording& recording,
                                            const std::optional<models::BasisChoice>& wanted) {
    const Timeline& timeline = recording.analysableTimeline();
    MarkedLoudness analysis{recording.hasVelocities(), wanted.value_or(models::BasisChoice{})};
    if (!analysis.isOfNotes && (!recording.loudness || recording.loudness->levels.empty()))
        return recording.error(Text::tr(
            "it has no dynamics: those come from a MIDI take's velocities, from audio, or from a table of loudness."));
    analysis.samples = analysis.isOfNotes ? velocitiesOf(recording, timeline) : beatLevelsOf(recording);
    std::ranges::stable_sort(analysis.samples, {}, &models::LoudnessSample::beat);
    analysis.signs = signsOf(markingsOf(recording), timeline);
    const Messages lacks = narrowChoice(analysis, recording);
    if (analysis.choice.markings == models::BasisChoice::Markings::None && !analysis.choice.pitch)
        return recording.error(shownTexts(lacks).join(Text::tr(" And ")));
    for (const Message& lack : wanted ? lacks : Messages())
        analysis.warnings.push_back(Message::tr("A basis was left out: %1").arg(lack));
    if (std::ranges::adjacent_find(analysis.samples, std::not_equal_to(), &models::LoudnessSample::value) ==
        analysis.samples.end())
        return recording.error(Text::tr("it has no dynamics to explain: all is equally loud."));
    return analysis;
}

Applicable<DynamicsAnalysis> analyseDynamics(const Recording& recording,
                                             const std::optional<models::BasisChoice>& wanted) {
    // The work grows with the cube of their number.
    constexpr std::size_t mostOwnWeights = 700;
    const Applicable<MarkedLoudness> loudness = markedLoudnessOf(recording, wanted);
    if (!loudness)
        return loudness.reason();
    DynamicsAnalysis analysis{*loudness};
    if (analysis.choice.markings != models::BasisChoice::Markings::None && analysis.signs.size() > mostOwnWeights &&
        !std::exchange(analysis.choice.sharesWeights, true))
        analysis.warnings.push_back(
            Message::tr("There are more than %1 markings, so those of one kind share a weight.").arg(mostOwnWeights));
    std::optional<models::BasisFit> fit = models::fitBasisModel(analysis.samples, analysis.signs, analysis.choice);
    if (!fit)
        return recording.error(Text::tr("it has no dynamics to explain: nothing was played under a marking."));
    analysis.fit = std::move(*fit);
    return analysis;
}

} // namespace agogic::analysis
