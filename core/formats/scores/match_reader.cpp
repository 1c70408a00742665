#include "core/base/messages/file_error.h"
#include "core/formats/scores/match_bars.h"
#include "core/formats/scores/match_file.h"
#include "core/formats/scores/match_terms.h"
#include "core/formats/text/cell_values.h"

#include <cmath>
#include <map>
#include <numeric>

namespace agogic::formats {
namespace {

constexpr double longestMatchSeconds = 24 * 3600;

class MatchReader {
public:
    explicit MatchReader(const QString& path) : file_{path} {}

    void read(int lineNumber, QStringView line) {
        line_ = lineNumber;
        const std::size_t played = file_.performance.notes.size();
        const std::size_t written = written_.size();
        try {
            readLine(line);
        } catch (const FileError&) {
            // Every time depends on the clock, and a file that is mostly damage is not worth reading on.
            constexpr std::size_t fewDamaged = 100;
            firstDamaged_ = damaged_ == 0 ? line_ : firstDamaged_;
            if (line.contains(u"midiClock") || ++damaged_ > fewDamaged + played + written)
                throw;
            file_.performance.notes.resize(played);
            written_.resize(written);
        }
    }

    MatchFile finish() {
        const bool hasPairs =
            std::ranges::any_of(written_, [](const ScoreLine& line) { return line.played.has_value(); });
        if (!hasPairs && damaged_ > 0)
            failAt(firstDamaged_);
        if (!hasPairs)
            throw FileError(file_.path, Text::tr("it has too few notes to analyse: none is matched."));
        if (damaged_ == 1)
            file_.warnings.push_back(
                Message::tr("Line %1 is damaged or cut short, and was left out.").arg(firstDamaged_));
        else if (damaged_ > 1)
            file_.warnings.push_back(Message::tr("%1 lines are damaged, and were left out. The first is line %2.")
                                         .arg(damaged_)
                                         .arg(firstDamaged_));
        file_.performance = file_.performance.retimed<InSeconds>([&](double tick) { return tick * secondsPerTick(); });
        if (!(secondsPerTick() > 0 && file_.performance.end() < longestMatchSeconds))
            throw FileError(file_.path, Text::tr("its clock is impossible."));
        const std::vector<std::size_t> rank = sortPlayed();
        if (meters_.empty()) {
            meters_[0] = {};
            file_.warnings.push_back(Message::tr("The file gives no metre, so 4/4 was assumed."));
        }
        std::ranges::stable_sort(written_, {}, &ScoreLine::start);
        file_.notation = measuresOfLines(file_.path, written_, meters_);
        for (const ScoreLine& line : written_) {
            if (line.played)
                file_.pairs.emplace_back(line.note.id, rank[*line.played]);
        }
        return std::move(file_);
    }

private:
    void readLine(QStringView line) {
        const bool isWanted = line.startsWith(u"snote") || line.contains(u"-note(") || line.startsWith(u"sustain") ||
                              line.startsWith(u"soft") || line.startsWith(u"scoreprop(timeSig") ||
                              line.startsWith(u"info(midiClock");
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

    [[noreturn]] void failAt(int line) const {
        throw FileError(file_.path, line, Text::tr("this line is damaged or cut short."));
    }
    [[noreturn]] void fail() const { failAt(line_); }

    [[nodiscard]] double secondsPerTick() const { return microsecondsPerQuarter_ / 1e6 / ticksPerQuarter_; }
    [[nodiscard]] double tick(const MatchTerm& term, std::size_t index) const {
        const double longest = longestMatchSeconds / secondsPerTick();
        return number(term, index, -longest, longest);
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
        file_.performance.notes.push_back({tick(term, start), std::max(tick(term, start), tick(term, start + 1)),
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
        line.beat = parseFraction(term.arguments[3].sliced(term.arguments[3].indexOf(u':') + 1)).value_or(1);
        line.offset = parseFraction(term.arguments[4]).value_or(0);
        const QString id = term.arguments[0].toString();
        const int use = ++usesOfId_[id];
        line.note.id = (use == 1 ? id : id + u'-' + QString::number(use)).toStdString();
        line.note.isGrace = end <= start;
        for (const QStringView word : term.arguments.back().tokenize(u',')) {
            if (word.startsWith(u"staff"))
                line.note.staff = std::max(1, word.sliced(5).toInt());
            else if (word.startsWith(u'v') && word.sliced(1).toInt() > 0)
                line.note.voice = word.sliced(1).toInt();
            else if (word.startsWith(u"movement")) // Ours, since the format has no word for it.
                line.movement = std::max(0, word.sliced(8).toInt());
            else if (word.contains(u"trill"))
                line.note.ornament = Ornament::Trill;
            else if (word.contains(u"unheard")) // Ours, from audio. Like a cue note, it is not missed if absent.
                line.note.isCue = true;
        }
        written_.push_back(std::move(line));
    }

    void readPedal(const MatchTerm& term) {
        file_.performance.controls.push_back(
            {tick(term, 0), MidiMessage::make(MidiMessage::Controller, 0,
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

    MatchFile file_;
    int line_ = 0;
    std::size_t damaged_ = 0;
    int firstDamaged_ = 0;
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
