#include "core/formats/scores/kern/kern_reader.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/base/tolerances.h"
#include "core/formats/scores/kern/kern_directions.h"
#include "core/formats/scores/kern/kern_sections.h"
#include "core/formats/scores/kern/kern_spines.h"
#include "core/formats/scores/kern/kern_token.h"
#include "core/formats/scores/markings.h"
#include "core/formats/scores/measures.h"
#include "core/formats/scores/score_completion.h"
#include "core/formats/scores/slurs.h"
#include "core/formats/scores/small_notes.h"

#include <QRegularExpression>
#include <QStringTokenizer>

#include <algorithm>
#include <cmath>
#include <utility>

namespace agogic::formats {
namespace {

KernSignifiers signifiersOf(const QByteArrayList& lines) {
    static const QRegularExpression record(QStringLiteral(R"(^!!!RDF\*\*kern\s*:\s*([!-~])\s*=\s*(above|below|cue))"));
    KernSignifiers signifiers;
    for (const QByteArray& line : lines) {
        QRegularExpressionMatch match;
        if (!line.startsWith("!!!RDF") || !QString::fromUtf8(line).contains(record, &match))
            continue;
        const QString meaning = match.captured(2);
        char& sign = meaning == u"cue" ? signifiers.cue : (meaning == u"above" ? signifiers.above : signifiers.below);
        sign = match.captured(1).front().toLatin1();
    }
    return signifiers;
}

/// The notes and rests that start together in one spine.
struct KernChord {
    std::size_t field = 0;
    /// Each with its place in the token, from 1, or 0 if it is alone there.
    std::vector<std::pair<qsizetype, KernNote>> notes;
    /// That of its first note, which is the one that counts in Humdrum.
    double quarters = 0;
};

class KernReader {
public:
    explicit KernReader(ScoreFile& file) : file_(file), notation_(file.notation) {}

    void read() {
        const QByteArrayList lines = file_.text.split('\n');
        signifiers_ = signifiersOf(lines);
        for (const QByteArray& line : lines) {
            ++line_;
            readLine(line.trimmed());
        }
        if (!paths_.spines().empty()) {
            file_.warnings << Message::tr("The file ends before its spines do, so it may be cut short.");
            endPiece();
        }
        if (!hasKern_)
            throw FileError(file_.path,
                            Text::tr("this Humdrum file has no **kern spine, and so no notes that can be read."));
        if (unevenLine_ > 0)
            file_.warnings
                << Message::tr(
                       "The rhythms of the spines disagree, first at line %1. Notes may be out of place in such bars.")
                       .arg(unevenLine_);
        numberMeasures(notation_, forms_, numbers_);
        claimSmallNotes(notation_);
        completeScore(file_, forms_, routes_);
    }

private:
    [[nodiscard]] FileError error(const QString& cause) const { return {file_.path, line_, cause}; }

    void readLine(const QByteArray& line) {
        if (line.isEmpty())
            return;
        if (line.startsWith("!!") || (line.startsWith('!') && paths_.spines().empty())) {
            directions_.readComment(line);
            return;
        }
        checkLimit(file_.path, Limit::Cells, cells_ += 1 + line.count('\t') + line.count(' '));
        QByteArrayList fields = line.split('\t');
        // Spines may be lined up with several tabs.
        fields.removeAll(QByteArray());
        checkLimit(file_.path, Limit::Parts, fields.size());
        if (line.startsWith('!')) {
            for (const QByteArray& field : std::as_const(fields))
                directions_.readComment(field);
            return;
        }
        if (const auto count = std::ssize(paths_.spines());
            count != fields.size() && (count > 0 || !line.startsWith("**")))
            throw error(
                Text::tr("the number of fields is %1, but that of the spines is %2. Fields are separated by tabs.")
                    .arg(fields.size())
                    .arg(count));
        if (line.startsWith('*'))
            readInterpretations(fields);
        else if (line.startsWith('='))
            readBarline(fields);
        else
            readData(fields);
    }

    void readInterpretations(QByteArrayList& fields) {
        for (QByteArray& field : fields)
            field = field.trimmed();
        std::vector<Spine>& spines = paths_.spines();
        if (spines.empty() && !notation_.empty())
            nextForm_.movementTitle.emplace();
        hasKern_ = hasKern_ || fields.contains("**kern");
        for (std::size_t index = 0; index < spines.size(); ++index) {
            if (spines[index].kind == Spine::Kind::Kern)
                readTandem(fields[static_cast<qsizetype>(index)], spines[index]);
        }
        // Where all have been moved alike, the piece is meant in that key.
        const auto first = std::ranges::find(spines, Spine::Kind::Kern, &Spine::kind);
        isAllTransposed_ = std::ranges::all_of(spines, [&](const Spine& spine) {
            return spine.kind != Spine::Kind::Kern || spine.transposition == first->transposition;
        });
        if (fields.count("*-") == fields.size())
            endPiece();
        paths_.follow(fields);
    }

    /// `*ITr` changes nothing, since such a spine is at sounding pitch already.
    void readTandem(const QByteArray& field, Spine& spine) {
        constexpr int mostStaves = 500;
        if (field.startsWith("*>"))
            sections_.read(field.mid(2));
        else if (field.startsWith("*MM"))
            directions_.readTempo(field.mid(3));
        else if (field.startsWith("*M"))
            readMeter(field.mid(2));
        else if (field.startsWith("*staff"))
            spine.staff = std::clamp(barNumberOf(field.mid(6)).value_or(spine.staff), 1, mostStaves);
        else if (field.startsWith("*clef"))
            spine.isUnpitched = field.startsWith("*clefX");
        else if (field.startsWith("*Trd"))
            spine.transposition = std::clamp(field.mid(field.indexOf('c') + 1).toInt(), -127, 127);
        else if (field == "*cue" || field == "*Xcue")
            spine.isCue = field == "*cue";
    }

    void readMeter(const QByteArray& text) {
        const QByteArrayList parts = text.split('/');
        Meter meter = meterOf(parts.front(), parts.value(1).toInt());
        // The breve is "0".
        if (parts.value(1) == "0")
            meter = {2 * meter.numerator, 1};
        if (meter.isValid())
            meter_ = meter;
        else if (text != "X" && text != "?" && !barNumberOf(text))
            return;
        isUnmetred_ = !meter.isValid();
        nextForm_.statesMeter = true;
    }

    /// Bar lines with no data between them are one.
    void readBarline(const QByteArrayList& fields) {
        const std::vector<Spine>& spines = paths_.spines();
        const auto kern = std::ranges::find(spines, Spine::Kind::Kern, &Spine::kind);
        const QByteArray token = fields.value(kern - spines.begin());
        closeMeasure();
        if (const std::optional<int> number = barNumberOf(token.mid(token.lastIndexOf('=') + 1)))
            nextNumber_ = number;
        QByteArray style = token;
        style.removeIf([](char sign) { return sign != ':' && sign != '|' && sign != '!'; });
        const bool isFinal = token.startsWith("==");
        const bool endsRepeat = style.startsWith(':');
        startsRepeat_ = startsRepeat_ || (style.size() > 1 && style.endsWith(':'));
        if (notation_.empty() || nextForm_.movementTitle)
            return;
        FormSigns& form = forms_.back();
        if (endsRepeat)
            notation_.back().signs.timesPlayed = form.timesPlayed = 2;
        if (isFinal || style == "|!" || style == "!!")
            form.barline = FormSigns::Barline::Final;
        else if (endsRepeat || style == "||")
            form.barline = FormSigns::Barline::Double;
    }

    void openMeasure() {
        checkLimit(file_.path, Limit::Bars, std::ssize(notation_) + 1);
        Measure& measure = notation_.emplace_back();
        measure.meter = meter_;
        measure.isUnmetred = isUnmetred_;
        measure.signs.startsRepeat = std::exchange(startsRepeat_, false);
        forms_.push_back(std::exchange(nextForm_, {}));
        numbers_.push_back(std::exchange(nextNumber_, std::nullopt));
        isOpen_ = true;
    }

    void closeMeasure() {
        if (!std::exchange(isOpen_, false))
            return;
        Measure& measure = notation_.back();
        measure.length = nextEnd();
        // Where the spines disagree, one that fills the bar is believed.
        for (const Spine& spine : paths_.spines()) {
            if (spine.end > measure.length + positionTolerance &&
                std::abs(spine.end - measure.meter.quartersPerBar()) < positionTolerance) {
                measure.length = spine.end;
                noteUneven();
            }
        }
        mendLength(measure);
        placeDirections(measure.length, true);
        // A note may be held over the bar line without a tie.
        for (Spine& spine : paths_.spines())
            spine.end = std::max(0.0, spine.end - measure.length);
        measureStart_ += measure.length;
        lastOnset_.reset();
    }

    void endPiece() {
        closeMeasure();
        if (std::optional<StatedRoute> route = std::exchange(sections_, {}).finish(file_.path, notation_)) {
            checkLimit(file_.path, Limit::Bars, routeSteps_ += std::ssize(route->route));
            routes_.push_back(std::move(*route));
        }
        nextNumber_.reset();
        startsRepeat_ = false;
    }

    void noteUneven() { unevenLine_ = unevenLine_ > 0 ? unevenLine_ : line_; }

    /// Where the first of the sounding notes ends.
    [[nodiscard]] double nextEnd() {
        if (!lastOnset_)
            return 0;
        std::optional<double> end;
        for (const Spine& spine : paths_.spines()) {
            if (spine.end > *lastOnset_ + positionTolerance)
                end = std::min(spine.end, end.value_or(spine.end));
        }
        return end.value_or(lastEnd_);
    }

    [[nodiscard]] double onsetOf(std::span<const KernChord> chords) {
        const double next = nextEnd();
        double onset = next;
        for (const KernChord& chord : chords) {
            const Spine& spine = paths_.spines()[chord.field];
            if (chord.quarters > 0 && !spine.hasJustSplit && spine.end > next + positionTolerance) {
                noteUneven();
                onset = lastOnset_ ? std::max(onset, spine.end) : 0;
            }
        }
        return onset;
    }

    void placeDirections(double position, bool isBarline) {
        const bool opensPiece = !lastOnset_ && (notation_.size() == 1 || forms_.back().movementTitle);
        directions_.place({lastOnset_.value_or(0), position, measureStart_, isBarline, opensPiece}, notation_,
                          forms_.back());
    }

    [[nodiscard]] KernChord chordOf(const QByteArray& token, std::size_t field) const {
        constexpr double longestQuarters = 1e4;
        if (constexpr qsizetype mostNotes = 500; token.count(' ') > mostNotes)
            throw error(Text::tr("this chord is impossible."));
        KernChord chord{field};
        const QByteArrayList parts = token.split(' ');
        std::optional<double> quarters;
        for (qsizetype index = 0; index < parts.size(); ++index) {
            if (parts[index].isEmpty() || parts[index] == ".")
                continue;
            KernNote note = parseKernNote(parts[index], signifiers_);
            note.written.isGrace =
                note.written.isGrace || (!chord.notes.empty() && chord.notes.front().second.written.isGrace);
            quarters = note.quarters ? note.quarters : quarters;
            // A note with no duration at all is a quarter note without a stem, as in chant.
            note.written.length = note.written.isGrace ? 0 : quarters.value_or(note.key ? 1 : 0);
            if (!(note.written.length >= 0 && note.written.length < longestQuarters))
                throw error(Text::tr("this duration is impossible."));
            chord.notes.emplace_back(parts.size() > 1 ? index + 1 : 0, std::move(note));
        }
        chord.quarters = chord.notes.empty() ? 0 : chord.notes.front().second.written.length;
        return chord;
    }

    void readData(const QByteArrayList& fields) {
        std::vector<Spine>& spines = paths_.spines();
        std::vector<KernChord> chords;
        for (std::size_t index = 0; index < spines.size(); ++index) {
            const QByteArray& token = fields[static_cast<qsizetype>(index)];
            if (token == ".")
                continue;
            if (spines[index].kind == Spine::Kind::Kern)
                chords.push_back(chordOf(token, index));
            else if (spines[index].kind == Spine::Kind::Dynamics)
                directions_.readDynamics(token, spines[index].track);
        }
        if (chords.empty()) {
            directions_.passEmptyLine();
            return;
        }
        if (!isOpen_)
            openMeasure();
        sections_.reach(notation_.size() - 1, !lastOnset_);
        const double onset = onsetOf(chords);
        placeDirections(onset, false);
        for (const KernChord& chord : chords) {
            Spine& spine = spines[chord.field];
            addChord(chord, spine, onset);
            if (chord.quarters > 0) {
                lastEnd_ = spine.end = onset + chord.quarters;
                lastOnset_ = onset;
                spine.hasJustSplit = false;
            }
        }
    }

    /// A slur may end in another voice of its track.
    bool closeSlur(const Spine& spine) {
        const auto closeIn = [this](int voice) {
            for (int depth = deepestSlur; depth-- > 0;) {
                if (slurs_.close(deepestSlur * voice + depth))
                    return true;
            }
            return false;
        };
        bool isClosed = closeIn(spine.voice);
        for (int voice = 0; voice < SpinePaths::voicesInTrack && !isClosed; ++voice)
            isClosed = closeIn(SpinePaths::voicesInTrack * spine.track - voice);
        return isClosed;
    }

    [[nodiscard]] Touch touchOf(const KernChord& chord, const Spine& spine) {
        int opened = 0;
        int closed = 0;
        bool hasDot = false;
        bool hasPitch = false;
        for (const auto& [place, note] : chord.notes) {
            opened += note.slursOpened;
            closed += note.slursClosed;
            hasDot = hasDot || note.hasDot;
            hasPitch = hasPitch || note.key;
        }
        bool endsSlur = false;
        for (; closed > 0 && closeSlur(spine); --closed)
            endsSlur = true;
        // What is left to close began on this very note.
        opened -= closed;
        for (int depth = 0; depth < deepestSlur && opened > 0; ++depth) {
            if (const int number = deepestSlur * spine.voice + depth; !slurs_.isOpen(number)) {
                slurs_.open(number, spine.voice);
                --opened;
            }
        }
        return hasPitch ? slurs_.touchOfNext(spine.voice, hasDot, endsSlur) : Touch::Plain;
    }

    void addChord(const KernChord& chord, const Spine& spine, double onset) {
        Measure& measure = notation_.back();
        const Touch touch = touchOf(chord, spine);
        const bool isRolled =
            std::ranges::any_of(chord.notes, [](const auto& each) { return each.second.written.isRolled; });
        for (const auto& [place, note] : chord.notes) {
            if (note.hasFermata)
                addMarking({onset, Marking::Kind::Fermata, {}, note.written.length}, measure);
            if (note.hasSforzando)
                addMarking({onset, Marking::Kind::Dynamic, "sf"}, measure);
            if (!note.key || spine.isUnpitched)
                continue;
            const int key = *note.key - (isAllTransposed_ ? 0 : spine.transposition);
            if (key < 0 || key > 127)
                throw error(Text::tr("this pitch is impossible."));
            checkLimit(file_.path, Limit::Notes, ++notes_);
            WrittenNote& written = measure.notes.emplace_back(note.written);
            written.position = onset;
            written.pitch = static_cast<std::uint8_t>(key);
            written.isCue = written.isCue || spine.isCue;
            written.staff = std::max(1, spine.staff + note.staffShift);
            written.voice = spine.voice;
            written.touch = touch;
            written.isRolled = isRolled;
            written.id = "note-L" + std::to_string(line_) + 'F' + std::to_string(chord.field + 1);
            if (place > 0)
                written.id += 'S' + std::to_string(place);
        }
    }

    static constexpr int deepestSlur = 3;

    ScoreFile& file_;
    Notation& notation_;
    std::vector<FormSigns> forms_;
    std::vector<std::optional<int>> numbers_;
    std::vector<StatedRoute> routes_;
    KernSignifiers signifiers_;
    SpinePaths paths_;
    KernDirections directions_;
    KernSections sections_;
    Slurs slurs_;
    Meter meter_;
    bool isUnmetred_ = false;
    bool isAllTransposed_ = false;
    bool hasKern_ = false;

    /// These three wait for the next measure.
    FormSigns nextForm_;
    std::optional<int> nextNumber_;
    bool startsRepeat_ = false;

    /// The last measure has yet to meet its bar line.
    bool isOpen_ = false;
    double measureStart_ = 0;
    /// Of the last note in this measure that takes time.
    std::optional<double> lastOnset_;
    double lastEnd_ = 0;

    int line_ = 0;
    int unevenLine_ = 0;
    qint64 cells_ = 0;
    qint64 notes_ = 0;
    qint64 routeSteps_ = 0;
};

} // namespace

bool looksLikeHumdrum(QStringView text) {
    static const QRegularExpression spines(QStringLiteral(R"(^\*\*\w[^\s*]*+(\s+\*\*\w|$))"));
    for (const QStringView line : QStringTokenizer(text, text.contains(u'\n') ? u'\n' : u'\r')) {
        const QStringView start = line.trimmed().left(200);
        if (!start.isEmpty() && !start.startsWith(u'!'))
            return start.toString().contains(spines);
    }
    return false;
}

ScoreFile readKern(const QString& path, const QString& text) {
    ScoreFile file{.path = path, .encoding = ScoreEncoding::Kern, .text = text.toUtf8()};
    file.text.replace("\r\n", "\n").replace('\r', '\n');
    checkLimit(path, Limit::Lines, file.text.count('\n'));
    KernReader(file).read();
    return file;
}

} // namespace agogic::formats
