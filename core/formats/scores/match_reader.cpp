#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/scores/match_file.h"
#include "core/formats/scores/match_terms.h"
#include "core/formats/text/cell_values.h"

#include <cmath>
#include <map>
#include <numeric>

namespace agogic::formats {
namespace {

/// Match files round beats to four decimals.
constexpr double writtenBeatError = 1.1e-4;

/// A written note with its start and end in the metre's denominator, from the first downbeat.
struct ScoreLine {
    WrittenNote note;
    int bar = 0;
    double start = 0;
    double end = 0;

    std::optional<std::size_t> played;
};

class MatchReader {
public:
    explicit MatchReader(const QString& path) : file_{path} {}

    void read(int lineNumber, QStringView line) {
        line_ = lineNumber;
        const bool isWanted = line.startsWith(u"snote") || line.contains(u"-note(") || line.startsWith(u"sustain") ||
                              line.startsWith(u"soft");
        const std::optional<std::vector<MatchTerm>> terms = termsOf(line);
        if (isWanted && (!terms || terms->empty()))
            fail();
        std::optional<std::size_t> played;
        for (const MatchTerm& term : terms.value_or(std::vector<MatchTerm>())) {
            if (term.name == u"note")
                played = readPlayed(term);
            else if (term.name == u"snote")
                readWritten(term);
            else if (term.name == u"sustain" || term.name == u"soft")
                readPedal(term);
            else if (term.arguments.size() >= 2)
                readProperty(term);
        }
        if (line.startsWith(u"snote") && terms && terms->front().name == u"snote") {
            if (terms->size() < 2)
                fail();
            written_.back().played = played;
        }
    }

    MatchFile finish() {
        if (std::ranges::none_of(written_, [](const ScoreLine& line) { return line.played.has_value(); }))
            throw FileError(file_.path, Text::tr("it has too few notes to analyse: none is matched."));
        const double secondsPerTick = microsecondsPerQuarter_ / 1e6 / ticksPerQuarter_;
        file_.performance = file_.performance.retimed<InSeconds>([&](double tick) { return tick * secondsPerTick; });
        if (!(secondsPerTick > 0 && file_.performance.end() < 24 * 3600))
            throw FileError(file_.path, Text::tr("its clock is impossible."));
        const std::vector<std::size_t> rank = sortPlayed();
        layOutMeasures();
        for (const ScoreLine& line : written_) {
            if (line.played)
                file_.pairs.emplace_back(line.note.id, rank[*line.played]);
        }
        return std::move(file_);
    }

private:
    [[noreturn]] void fail() const {
        throw FileError(file_.path, line_, Text::tr("this line is damaged or cut short."));
    }

    [[nodiscard]] double number(const MatchTerm& term, std::size_t index, double lowest = -1e12,
                                double highest = 1e12) const {
        const std::optional<double> value =
            index < term.arguments.size() ? parseFraction(term.arguments[index]) : std::nullopt;
        if (!value || *value < lowest || *value > highest)
            fail();
        return *value;
    }

    /// From "C,#" and the octave after it. A rest has none.
    [[nodiscard]] std::optional<WrittenNote> spelled(const MatchTerm& term) const {
        const QString name = term.arguments[1].toString();
        const qsizetype step = QStringLiteral("C D EF G A B").indexOf(name.left(1).toUpper());
        if (name.startsWith(u'r', Qt::CaseInsensitive))
            return std::nullopt;
        const QString signs = name.section(u',', 1);
        const auto alter = static_cast<int>(signs.count(u'#') + 2 * signs.count(u'x') - signs.count(u'b'));
        const double key = static_cast<double>(step + alter) + 12 * (number(term, 2) + 1);
        if (step < 0 || name.isEmpty() || key < 0 || key > 127)
            fail();
        return WrittenNote{.pitch = static_cast<std::uint8_t>(key), .alter = alter};
    }

    std::size_t readPlayed(const MatchTerm& term) {
        if (term.arguments.size() < 5)
            fail();
        // Before version 1 the pitch is spelled, and the velocity comes last.
        const bool isSpelled = term.arguments[1].contains(u',');
        const std::size_t start = isSpelled ? 3 : 2;
        const double pitch = isSpelled ? spelled(term).value_or(WrittenNote{}).pitch : number(term, 1, 0, 127);
        const double velocity = number(term, isSpelled ? term.arguments.size() - 1 : 4, 0, 127);
        file_.performance.notes.push_back({number(term, start), std::max(number(term, start), number(term, start + 1)),
                                           static_cast<std::uint8_t>(pitch),
                                           static_cast<std::uint8_t>(std::max(velocity, 1.0))});
        return file_.performance.notes.size() - 1;
    }

    void readWritten(const MatchTerm& term) {
        constexpr double mostBeats = 1e6;
        const double start = number(term, 6, -mostBeats, mostBeats);
        const double end = number(term, 7, -mostBeats, mostBeats);
        const std::optional<WrittenNote> pitched = spelled(term);
        ScoreLine line{pitched.value_or(WrittenNote{.isCue = true}),
                       term.arguments[3].toString().section(u':', 0, 0).toInt(), start, std::max(start, end)};
        const QString id = term.arguments[0].toString();
        const int use = ++usesOfId_[id];
        line.note.id = (use == 1 ? id : id + u'-' + QString::number(use)).toStdString();
        line.note.isGrace = end <= start;
        for (const QStringView word : term.arguments.back().tokenize(u',')) {
            if (word.startsWith(u"staff"))
                line.note.staff = std::max(1, word.sliced(5).toInt());
            else if (word.startsWith(u'v') && word.sliced(1).toInt() > 0)
                line.note.voice = word.sliced(1).toInt();
            else if (word.contains(u"trill"))
                line.note.ornament = Ornament::Trill;
            else if (word.contains(u"unheard")) // Ours, from audio. Like a cue note, it is not missed if absent.
                line.note.isCue = true;
        }
        written_.push_back(std::move(line));
    }

    void readPedal(const MatchTerm& term) {

        file_.performance.controls.push_back(
            {number(term, 0),
             MidiMessage::make(MidiMessage::Controller, 0,
                               term.name == u"soft" ? MidiMessage::softPedal : MidiMessage::sustainPedal,
                               static_cast<int>(number(term, 1, 0, 127)))});
    }

    void readProperty(const MatchTerm& term) {
        const QStringView name = term.arguments[0];
        if (name == u"midiClockUnits") {
            ticksPerQuarter_ = number(term, 1, 1);
        } else if (name == u"midiClockRate") {
            microsecondsPerQuarter_ = number(term, 1, 1);
        } else if (const std::optional<Meter> meter = parseMeter(term.arguments[1]);
                   meter && name == u"timeSignature") {
            meters_.insert_or_assign(term.arguments.size() > 2 ? number(term, term.arguments.size() - 1) : -1e9,
                                     *meter);
        }
    }

    /// Gives each note's new index.
    std::vector<std::size_t> sortPlayed() {
        std::vector<Note>& notes = file_.performance.notes;
        std::vector<std::size_t> order(notes.size());
        std::iota(order.begin(), order.end(), 0);
        const auto key = [](const Note& note) { return std::pair(note.start, note.pitch); };
        std::ranges::stable_sort(order, {}, [&](std::size_t index) { return key(notes[index]); });
        std::ranges::stable_sort(notes, {}, key);
        std::ranges::stable_sort(file_.performance.controls, {}, &TimedMessage::time);
        std::vector<std::size_t> rank(order.size());
        for (std::size_t index = 0; index < order.size(); ++index)
            rank[order[index]] = index;
        return rank;
    }

    /// Bar lines follow from the metres, and give way where the notes say that a bar is longer or shorter.
    void layOutMeasures() {
        constexpr double rounding = 1e-3;
        if (meters_.empty()) {
            meters_[0] = {};
            file_.warnings.push_back(Message::tr("The file gives no metre, so 4/4 was assumed."));
        }
        std::ranges::stable_sort(written_, {}, &ScoreLine::start);
        const auto meterAt = [&](double beat) {
            const auto after = meters_.upper_bound(beat + rounding);
            return (after == meters_.begin() ? after : std::prev(after))->second;
        };
        const double firstBar = meterAt(written_.front().start).numerator;
        double start = firstBar * std::floor((written_.front().start + rounding) / firstBar);
        std::map<int, int> passes;
        for (auto line = written_.begin(); line != written_.end();) {
            const Meter meter = meterAt(start);
            const double quartersPerBeat = 4.0 / meter.denominator;
            double end = start + meter.numerator;
            Measure measure{file_.notation.empty() ? 0 : file_.notation.back().number + 1, meter};
            const auto first = line;
            for (; line != written_.end() && line->bar == first->bar && line->start < end - rounding; ++line)
                measure.number = line->bar;
            if (line != written_.end() && line != first && line->start < end - rounding &&
                line->start > (line - 1)->start)
                end = line->start;
            line = std::ranges::lower_bound(line, written_.end(), end - rounding, {}, &ScoreLine::start);
            for (auto each = first; each != line; ++each) {
                measure.notes.push_back(each->note);
                measure.notes.back().position = exact(std::max(0.0, each->start - start)) * quartersPerBeat;
                measure.notes.back().length = exact(each->end - each->start) * quartersPerBeat;
            }
            measure.length = exact(end - start) * quartersPerBeat;
            measure.earlierPasses = passes[measure.number]++;
            file_.notation.push_back(std::move(measure));
            checkLimit(file_.path, Limit::Bars, std::ssize(file_.notation));
            start = end;
        }
    }

    /// The files round thirds and the like to four places.
    static double exact(double beats) {
        constexpr double divisions = 1680;
        const double nearest = std::round(beats * divisions) / divisions;
        return std::abs(nearest - beats) < writtenBeatError ? nearest : beats;
    }

    MatchFile file_;
    int line_ = 0;
    double ticksPerQuarter_ = 480;
    double microsecondsPerQuarter_ = 500000;
    std::map<double, Meter> meters_;
    std::map<QString, int> usesOfId_;
    std::vector<ScoreLine> written_;
};

} // namespace

bool looksLikeMatchFile(QStringView text) {
    return text.contains(u"info(matchFileVersion") || text.contains(u"snote(");
}

MatchFile readMatchFile(const QString& path, const QString& text) {
    MatchReader reader(path);
    const QString lines = QString(text).replace("\r\n", "\n").replace(u'\r', u'\n');
    int number = 0;
    for (const QStringView line : QStringView(lines).tokenize(u'\n'))
        reader.read(++number, line.trimmed());
    return reader.finish();
}

} // namespace agogic::formats
