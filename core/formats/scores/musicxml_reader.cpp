#include "core/formats/scores/musicxml_reader.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/formats/files/xml_file.h"
#include "core/formats/scores/musicxml_markings.h"
#include "core/formats/scores/musicxml_signs.h"
#include "core/formats/scores/musicxml_touch.h"
#include "core/music/timeline.h"
#include "core/music/unfolding.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace agogic::formats {
namespace {

bool has(pugi::xml_node node, const char* child) {
    return !node.child(child).empty();
}

/// Adds one part's measures, in order, to those of the whole score.
class PartReader {
public:
    PartReader(const XmlFile& origin, int stavesAbove) : origin_(origin), stavesAbove_(stavesAbove) {}

    /// Of this part and those above it.
    [[nodiscard]] int staves() const { return stavesAbove_ + staves_; }

    void read(pugi::xml_node content, Measure& measure) {
        cursor_ = 0;
        chordStart_ = 0;
        for (const pugi::xml_node node : content.children()) {
            const std::string_view name = node.name();
            if (name == "note")
                readNote(node, measure);
            else if (name == "backup" || name == "forward")
                cursor_ = std::max(0.0, cursor_ + (name == "backup" ? -1 : 1) * lengthOf(node));
            else if (name == "attributes")
                readAttributes(node);
            else if (name == "direction" || name == "sound")
                readDirection(node, measure);
            measure.length = std::max(measure.length, cursor_);
        }
        measure.meter = meter_.value_or(measure.meter);
        readBarlines(content, measure.signs, openEndings_);
        markings_.endMeasure(measure);
    }

private:
    [[nodiscard]] double lengthOf(pugi::xml_node node) const {
        constexpr double longestQuarters = 1e4;
        const double quarters = xmlNumber(node.child_value("duration")) / divisions_;
        if (!(quarters >= 0 && quarters < longestQuarters))
            throw origin_.error(node, Text::tr("this duration is impossible."));
        return quarters;
    }

    void readAttributes(pugi::xml_node attributes) {
        if (has(attributes, "divisions")) {
            divisions_ = xmlNumber(attributes.child_value("divisions"));
            if (!(divisions_ > 0))
                throw origin_.error(attributes, Text::tr("the divisions of a quarter note must be above 0."));
        }
        if (const pugi::xml_node transpose = attributes.child("transpose"))
            transposition_ =
                xmlNumber(transpose.child_value("chromatic")) + 12 * xmlNumber(transpose.child_value("octave-change"));
        const pugi::xml_node time = attributes.child("time");
        Meter meter{0, time.child("beat-type").text().as_int()};
        for (const QByteArray& part : QByteArray(time.child_value("beats")).split('+'))
            meter.numerator += std::clamp(part.trimmed().toInt(), 0, 256);
        if (meter.isValid())
            meter_ = meter;
    }

    void readDirection(pugi::xml_node node, Measure& measure) {
        readJumps(node, measure.signs);
        const double offset = xmlNumber(node.child_value("offset")) / divisions_;
        const double bar = meter_.value_or(Meter{}).quartersPerBar();
        markings_.readDirection(node, std::max(0.0, cursor_ + (std::abs(offset) <= bar ? offset : 0)), measure);
    }

    [[nodiscard]] std::uint8_t pitchOf(pugi::xml_node pitch) const {
        const qsizetype step =
            QByteArrayView("C D EF G A B").indexOf(QByteArrayView(pitch.child_value("step")).trimmed());
        const double key = std::round(static_cast<double>(step) + xmlNumber(pitch.child_value("alter")) +
                                      12 * (xmlNumber(pitch.child_value("octave")) + 1) + transposition_);
        if (step < 0 || !has(pitch, "step") || !has(pitch, "octave") || !(key >= 0 && key <= 127))
            throw origin_.error(pitch, Text::tr("this pitch is impossible."));
        return static_cast<std::uint8_t>(key);
    }

    void readNote(pugi::xml_node node, Measure& measure) {
        const bool isGrace = has(node, "grace");
        const double length = isGrace ? 0 : lengthOf(node);
        if (!has(node, "chord"))
            chordStart_ = std::exchange(cursor_, cursor_ + length);
        MarkingReader::readNote(node, chordStart_, length, measure);
        if (!has(node, "pitch"))
            return;
        const auto isTied = [&](const char* type) {
            return !node.find_child_by_attribute("tie", "type", type).empty() ||
                   !node.child("notations").find_child_by_attribute("tied", "type", type).empty();
        };
        constexpr int mostStaves = 64;
        const pugi::xml_node pitch = node.child("pitch");
        const int staff = std::clamp(node.child("staff").text().as_int(1), 1, mostStaves);
        staves_ = std::max(staves_, staff);
        measure.notes.push_back({chordStart_, length, pitchOf(pitch), isGrace, isTied("start"), isTied("stop"),
                                 has(node, "cue"), ornamentOf(node), pitch.child("alter").text().as_int(),
                                 stavesAbove_ + staff, node.child("voice").text().as_int(1),
                                 node.attribute("id").value(), touches_.read(node), isRolled(node)});
    }

    const XmlFile& origin_;
    int stavesAbove_;
    int staves_ = 0;
    MarkingReader markings_;
    TouchReader touches_;
    double divisions_ = 1;
    double transposition_ = 0;
    std::optional<Meter> meter_;
    std::vector<int> openEndings_;
    double cursor_ = 0;
    double chordStart_ = 0;
};

/// For each part, what it holds in each measure. The two layouts differ only in which is inside which.
std::vector<std::vector<pugi::xml_node>> partsOf(const XmlFile& xml) {
    const pugi::xml_node root = xml.root();
    std::vector<std::vector<pugi::xml_node>> parts;
    for (const pugi::xml_node part : root.children("part"))
        parts.emplace_back(part.children("measure").begin(), part.children("measure").end());
    std::map<std::string_view, std::size_t> indexOfPart;
    for (std::size_t count = 1; const pugi::xml_node measure : root.children("measure")) {
        for (const pugi::xml_node part : measure.children("part")) {
            const std::size_t index = indexOfPart.try_emplace(part.attribute("id").value(), parts.size()).first->second;
            parts.resize(std::max(parts.size(), index + 1));
            checkLimit(xml.path(), Limit::Parts, std::ssize(parts));
            checkLimit(xml.path(), Limit::Bars, static_cast<qint64>(count));
            parts[index].resize(count);
            parts[index].back() = part;
        }
        ++count;
    }
    checkLimit(xml.path(), Limit::Parts, std::ssize(parts));
    return parts;
}

/// A measure that is not counted, such as the second half of a split bar, belongs to the bar before it.
void readNumbers(pugi::xml_node root, Notation& notation) {
    const pugi::xml_node holder = has(root, "measure") ? root : root.child("part");
    pugi::xml_node node = holder.child("measure");
    int number = 0;
    for (Measure& measure : notation) {
        constexpr int highest = 1'000'000;
        const std::string_view text = node.attribute("number").value();
        if (!text.empty() && std::isdigit(static_cast<unsigned char>(text.front())) != 0)
            number = std::min(node.attribute("number").as_int(), highest);
        else if (text.empty())
            number = std::min(number + 1, highest);
        measure.number = number;
        node = node.next_sibling("measure");
    }
}

/// An empty measure is a bar's rest, and rounded tuplets must not move the bar line.
void mendLength(Measure& measure) {
    constexpr double roundingQuarters = 0.03;
    const double whole = measure.meter.quartersPerBar();
    if ((measure.length == 0 && measure.notes.empty()) || std::abs(measure.length - whole) < roundingQuarters)
        measure.length = whole;
}

void checkUnfolded(const ScoreFile& file) {
    const Route route = routeThrough(file.notation);
    checkLimit(file.path, Limit::Bars, std::ssize(route));
    qint64 notes = 0;
    double quarters = 0;
    for (const std::size_t index : route) {
        notes += std::ssize(file.notation[index].notes) + std::ssize(file.notation[index].markings);
        quarters += file.notation[index].length;
    }
    checkLimit(file.path, Limit::Notes, notes);
    if (quarters > Timeline::mostBeats)
        throw FileError(file.path, Text::tr("the piece is longer than a million beats."));
}

} // namespace

ScoreFile readMusicXml(const QString& path, const QString& text) {
    const XmlFile origin(path, text.toUtf8());
    ScoreFile file{path, {}};
    for (int staves = 0; const std::vector<pugi::xml_node>& part : partsOf(origin)) {
        checkLimit(path, Limit::Bars, std::ssize(part));
        file.notation.resize(std::max(file.notation.size(), part.size()));
        PartReader reader(origin, staves);
        for (std::size_t index = 0; index < part.size(); ++index)
            reader.read(part[index], file.notation[index]);
        staves = reader.staves();
    }
    std::ranges::for_each(file.notation, mendLength);
    readNumbers(origin.root(), file.notation);
    resolveCodaSigns(file.notation);
    checkUnfolded(file);
    return file;
}

} // namespace agogic::formats
