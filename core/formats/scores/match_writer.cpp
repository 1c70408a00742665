#include "core/formats/scores/match_file.h"
#include "core/formats/text/cell_values.h"

#include <QRegularExpression>

#include "core/base/tolerances.h"
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace agogic::formats {
namespace {

constexpr int clockUnits = 4800;

QString tickText(double seconds) {
    return QString::number(std::llround(2 * clockUnits * seconds));
}

QString wholeNotesText(double quarters) {
    constexpr long long divisions = 4LL * 64 * 9 * 5 * 7;
    const long long count = std::llround(quarters / 4 * divisions);
    const long long common = std::gcd(count, divisions);
    return common == divisions ? QString::number(count / divisions)
                               : QStringLiteral("%1/%2").arg(count / common).arg(divisions / common);
}

/// The format has no way to quote these.
QString plain(QString text) {
    static const QRegularExpression signs(QStringLiteral(R"([,()\[\]\r\n])"));
    return text.replace(signs, "_");
}

QString spellingText(const WrittenNote& note) {
    static const QString steps = "C D EF G A B";
    const auto stepOf = [&](int alter) { return steps[(note.pitch - alter + 12) % 12]; };
    int alter = std::clamp(note.alter, -2, 2);
    if (stepOf(alter) == u' ')
        alter = stepOf(0) == u' ' ? 1 : 0;
    return QStringLiteral("[%1,%2],%3")
        .arg(stepOf(alter), QStringList{"bb", "b", "n", "#", "x"}[alter + 2])
        .arg((note.pitch - alter + 12) / 12 - 2);
}

QString playedText(const Performance& performance, std::size_t index) {
    const Note& note = performance.notes[index];
    return QStringLiteral("note(n%1,%2,%3,%4,%5,%6,0).\n")
        .arg(index)
        .arg(int{note.pitch})
        .arg(tickText(note.start), tickText(note.end))
        .arg(int{note.velocity})
        .arg(int{note.channel});
}

/// For each passage, the position from which a later one plays over it.
std::vector<double> supersededFrom(const Alignment& alignment) {
    std::vector<double> starts(std::ranges::max(alignment.notes, {}, &AlignedNote::passage).passage + 2,
                               std::numeric_limits<double>::max());
    for (const AlignedNote& note : alignment.notes) {
        if (note.written && note.seconds)
            starts[note.passage] = std::min(starts[note.passage], note.written->position);
    }
    for (std::size_t passage = starts.size() - 1; passage-- > 0;)
        starts[passage] = std::min(starts[passage], starts[passage + 1]);
    return {starts.begin() + 1, starts.end()};
}

/// Counts in the metre's denominator from the first downbeat, and states each new metre.
class BeatCounter {
public:
    /// The notes must come in order.
    double beatOf(const PlacedNote& note, QString& properties) {
        // The silence before the pickup of a later movement takes no beats here.
        const bool isNewMovement = std::exchange(movement_, note.bar.movement.number) != note.bar.movement.number;
        const double barStart =
            note.position - (isNewMovement && meter_ ? 0 : note.beat - 1) * note.bar.quartersPerBeat;
        if (meter_ != note.bar.meter) {
            const double pickup = note.beat > 1 ? -note.bar.meter.numerator : 0;
            beat_ = meter_ ? at(barStart) : pickup;
            position_ = barStart;
            meter_ = note.bar.meter;
            properties += QStringLiteral("scoreprop(timeSignature,%1,%2:1,0,%3).\n")
                              .arg(meterText(*meter_))
                              .arg(note.bar.number)
                              .arg(beat_, 0, 'f', 4);
        }
        return at(note.position);
    }

private:
    [[nodiscard]] double at(double position) const {
        return beat_ + (position - position_) * meter_.value_or(Meter{}).denominator / 4;
    }

    std::optional<Meter> meter_;
    double position_ = 0;
    double beat_ = 0;
    int movement_ = 0;
};

QString writtenText(const PlacedNote& note, const QString& id, double beat, bool isUnheard) {
    QString attributes = QStringLiteral("v%1,staff%2").arg(note.voice).arg(note.staff);
    attributes += QString(note.isGrace ? ",grace" : "") + (note.ornament == Ornament::Trill ? ",trill" : "");
    attributes += isUnheard ? ",unheard" : "";
    if (note.bar.movement.number > 0)
        attributes += ",movement" + QString::number(note.bar.movement.number);
    const double unit = 4.0 / note.bar.meter.denominator;
    const double inBar = (note.beat - 1) * note.bar.quartersPerBeat;
    const double whole = std::floor(inBar / unit + beatTolerance);
    return QStringLiteral("snote(%1,%2,%3:%4,%5,%6,%7,%8,[%9])")
        .arg(id, spellingText(note), QString::number(note.bar.number), QString::number(whole + 1),
             wholeNotesText(inBar - whole * unit), wholeNotesText(note.length), QString::number(beat, 'f', 4),
             QString::number(beat + note.length / unit, 'f', 4), attributes);
}

/// partitura unfolds a score that has repeats, and then ends every id with the time through: "n7-1", "n7-2".
bool isUnfolded(const Alignment& alignment, std::span<const AlignedNote* const> written) {
    std::set<std::string_view> ids;
    return alignment.timeline.scoreMap().hasRepeats || std::ranges::any_of(written, [&](const AlignedNote* note) {
               return note->written && !note->written->id.empty() && !ids.insert(note->written->id).second;
           });
}

} // namespace

QByteArray matchFileBytes(const Alignment& alignment, const Performance& performance, const QString& scoreName,
                          const QString& takeName) {
    const std::vector<double> superseded = supersededFrom(alignment);
    std::vector<const AlignedNote*> written;
    QString insertions;
    for (const AlignedNote& note : alignment.notes) {
        const bool isKept = note.written && note.written->position < superseded[note.passage];
        if (isKept)
            written.push_back(&note);
        if (note.played && !(isKept && note.label == NoteLabel::Matched))
            insertions += "insertion-" + playedText(performance, *note.played);
    }
    std::ranges::stable_sort(written, {}, [](const AlignedNote* note) { return note->written->position; });

    QString text = QStringLiteral("info(matchFileVersion,1.0.0).\ninfo(scoreFileName,%1).\ninfo(midiFileName,%2).\n"
                                  "info(midiClockUnits,%3).\ninfo(midiClockRate,500000).\n")
                       .arg(plain(scoreName), plain(takeName), QString::number(clockUnits));
    QString notes;
    BeatCounter counter;
    const bool countsUses = isUnfolded(alignment, written);
    std::map<std::string, int> uses;
    for (const AlignedNote* note : written) {
        const std::string& id = note->written->id;
        const QString use = QString::number(++uses[id]);
        const QString name =
            id.empty() ? u's' + use : plain(QString::fromStdString(id)) + (countsUses ? u'-' + use : QString());
        // The file spells the score as it is printed, whatever key it was played in.
        PlacedNote printed = *note->written;
        printed.pitch = static_cast<std::uint8_t>(std::clamp(printed.pitch - alignment.semitones, 0, 127));
        notes += writtenText(printed, name, counter.beatOf(*note->written, text), note->label == NoteLabel::Unheard) +
                 u'-' + (note->label == NoteLabel::Matched ? playedText(performance, *note->played) : "deletion.\n");
    }
    text += notes + insertions;
    for (const auto& [seconds, message] : performance.controls) {

        if (message.kind() == MidiMessage::Controller &&
            (message.first == MidiMessage::sustainPedal || message.first == MidiMessage::softPedal))
            text += QStringLiteral("%1(%2,%3).\n")
                        .arg(message.first == MidiMessage::softPedal ? "soft" : "sustain", tickText(seconds))
                        .arg(int{message.second});
    }
    return text.toUtf8();
}

} // namespace agogic::formats
