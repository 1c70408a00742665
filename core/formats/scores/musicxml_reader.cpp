#include "core/formats/scores/musicxml_reader.h"

#include "core/base/messages/file_error.h"
#include "core/base/messages/limits.h"
#include "core/base/tolerances.h"
#include "core/formats/files/xml_file.h"
#include "core/formats/scores/direction_words.h"
#include "core/formats/scores/measures.h"
#include "core/formats/scores/musicxml_markings.h"
#include "core/formats/scores/musicxml_signs.h"
#include "core/formats/scores/musicxml_timing.h"
#include "core/formats/scores/musicxml_touch.h"
#include "core/formats/scores/score_completion.h"
#include "core/formats/scores/small_notes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace agogic::formats {
namespace {

/// The metres of a time signature: one, or several side by side, as in 2/4 + 3/8. "3+2" over 8 is one.
std::vector<Meter> metersOf(pugi::xml_node time) {
    std::vector<Meter> meters;
    for (const pugi::xml_node beats : time.children("beats")) {
        const Meter meter = meterOf(beats.child_value(), beats.next_sibling("beat-type").text().as_int());
        if (constexpr std::size_t mostMeters = 16; !meter.isValid() || meters.size() == mostMeters)
            return {};
        meters.push_back(meter);
    }
    return meters;
}

/// Adds one part's measures, in order, to those of the whole score.
class PartReader {
public:
    PartReader(const XmlFile& origin, int stavesAbove) : origin_(origin), stavesAbove_(stavesAbove), timer_(origin) {}

    /// Of this part and those above it.
    [[nodiscard]] int staves() const { return stavesAbove_ + staves_; }
    [[nodiscard]] std::span<const PrintedNote> printedNotes() const { return printed_; }

    void read(pugi::xml_node content, Measure& measure, FormSigns& form) {
        for (const pugi::xml_node attributes : content.children("attributes"))
            readTime(attributes.child("time"), form);
        const TimedMeasure timed =
            timer_.time(content, meter_ && !isUnmetred_ ? std::optional(meter_->quartersPerBar()) : std::nullopt);
        for (const TimedElement& element : timed.elements) {
            const std::string_view name = element.node.name();
            if (name == "note")
                readNote(element, measure);
            else if (name == "attributes")
                readTranspositions(element.node);
            else if (name == "direction" || name == "sound")
                readDirection(element, measure, form);
        }
        measure.length = std::max(measure.length, timed.length);
        measure.meter = meterFor(timed.length).value_or(measure.meter);
        measure.isUnmetred = measure.isUnmetred || isUnmetred_;
        readBarlines(content, measure.signs, form, openEndings_);
        markings_.endMeasure(measure);
        ++measuresRead_;
    }

private:
    void readTime(pugi::xml_node time, FormSigns& form) {
        std::vector<Meter> meters = metersOf(time);
        const std::optional<Meter> sum = sumOf(meters);
        if (!sum && !hasChild(time, "senza-misura"))
            return;
        form.statesMeter = true;
        isUnmetred_ = !sum;
        if (sum) {
            meter_ = sum;
            meterParts_ = std::move(meters);
        }
    }

    /// Metres side by side may also take turns, a bar each.
    [[nodiscard]] std::optional<Meter> meterFor(double quarters) const {
        const auto own = std::ranges::find_if(
            meterParts_, [&](Meter part) { return std::abs(part.quartersPerBar() - quarters) < positionTolerance; });
        return own != meterParts_.end() ? *own : meter_;
    }

    void readTranspositions(pugi::xml_node attributes) {
        for (const pugi::xml_node transpose : attributes.children("transpose")) {
            const double semitones =
                xmlNumber(transpose.child_value("chromatic")) + 12 * xmlNumber(transpose.child_value("octave-change"));
            if (const int staff = transpose.attribute("number").as_int(); staff > 0)
                transpositions_[static_cast<std::size_t>(std::min(staff, mostStaves) - 1)] = semitones;
            else
                transpositions_.fill(semitones);
        }
    }

    void readDirection(const TimedElement& element, Measure& measure, FormSigns& form) {
        readJumps(element.node, measure.signs, form);
        const double offset = timer_.quartersOf(element.node.child_value("offset"));
        const double bar = meter_.value_or(Meter{}).quartersPerBar();
        markings_.readDirection(element.node, std::max(0.0, element.start + (std::abs(offset) <= bar ? offset : 0)),
                                measure);
        if (element.start < positionTolerance)
            readHeadings(element.node, form);
    }

    static void readHeadings(pugi::xml_node direction, FormSigns& form) {
        QString words;
        for (const pugi::xml_node type : direction.children("direction-type")) {
            for (const pugi::xml_node node : type.children("words"))
                words += u' ' + QString::fromUtf8(node.child_value());
            // A single letter is a rehearsal mark, even if it is "I" or "V".
            if (const QString mark = plainWords(type.child_value("rehearsal")); mark.size() > 1)
                form.headings.push_back(mark);
        }
        if (!words.isEmpty())
            form.headings.push_back(plainWords(words));
    }

    [[nodiscard]] std::uint8_t pitchOf(pugi::xml_node pitch, int staff) const {
        const qsizetype step =
            QByteArrayView("C D EF G A B").indexOf(QByteArrayView(pitch.child_value("step")).trimmed());
        const double key = std::round(static_cast<double>(step) + xmlNumber(pitch.child_value("alter")) +
                                      12 * (xmlNumber(pitch.child_value("octave")) + 1) +
                                      transpositions_[static_cast<std::size_t>(staff - 1)]);
        if (step < 0 || !hasChild(pitch, "step") || !hasChild(pitch, "octave") || !(key >= 0 && key <= 127))
            throw origin_.error(pitch, Text::tr("this pitch is impossible."));
        return static_cast<std::uint8_t>(key);
    }

    void readNote(const TimedElement& element, Measure& measure) {
        const pugi::xml_node node = element.node;
        MarkingReader::readNote(node, element.start, element.length, measure);
        if (!hasChild(node, "pitch"))
            return;
        const auto isTied = [&](const char* type) {
            return !node.find_child_by_attribute("tie", "type", type).empty() ||
                   !node.child("notations").find_child_by_attribute("tied", "type", type).empty();
        };
        const pugi::xml_node pitch = node.child("pitch");
        const int staff = std::clamp(node.child("staff").text().as_int(1), 1, mostStaves);
        staves_ = std::max(staves_, staff);
        if (isPrinted(node))
            printed_.push_back({measuresRead_, measure.notes.size()});
        measure.notes.push_back({element.start, element.length, pitchOf(pitch, staff), hasChild(node, "grace"),
                                 isTied("start"), isTied("stop"), hasChild(node, "cue") || !isPrinted(node),
                                 ornamentOf(node), pitch.child("alter").text().as_int(), stavesAbove_ + staff,
                                 node.child("voice").text().as_int(1), node.attribute("id").value(),
                                 touches_.read(node), isRolled(node), !isPrinted(node) && !hasChild(node, "cue")});
    }

    static constexpr int mostStaves = 64;

    const XmlFile& origin_;
    int stavesAbove_;
    int staves_ = 0;
    MeasureTimer timer_;
    MarkingReader markings_;
    TouchReader touches_;
    /// In semitones, for each staff.
    std::array<double, mostStaves> transpositions_{};
    std::optional<Meter> meter_;
    std::vector<Meter> meterParts_;
    bool isUnmetred_ = false;
    std::vector<int> openEndings_;
    std::size_t measuresRead_ = 0;
    std::vector<PrintedNote> printed_;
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
void readNumbers(pugi::xml_node root, Notation& notation, std::span<FormSigns> forms) {
    const pugi::xml_node holder = hasChild(root, "measure") ? root : root.child("part");
    pugi::xml_node node = holder.child("measure");
    int number = 0;
    for (std::size_t index = 0; index < notation.size(); ++index) {
        constexpr int highest = 1'000'000;
        const std::string_view text = node.attribute("number").value();
        if (!text.empty() && std::isdigit(static_cast<unsigned char>(text.front())) != 0)
            number = std::min(node.attribute("number").as_int(), highest);
        else if (text.empty())
            number = std::min(number + 1, highest);
        else
            forms[index].isCounted = false;
        notation[index].number = number;
        node = node.next_sibling("measure");
    }
}

} // namespace

ScoreFile readMusicXml(const QString& path, const QString& text) {
    ScoreFile file{.path = path, .text = text.toUtf8()};
    const XmlFile origin(path, file.text);
    const std::vector<std::vector<pugi::xml_node>> parts = partsOf(origin);
    std::vector<FormSigns> forms;
    for (int staves = 0; const std::vector<pugi::xml_node>& part : parts) {
        checkLimit(path, Limit::Bars, std::ssize(part));
        file.notation.resize(std::max(file.notation.size(), part.size()));
        forms.resize(file.notation.size());
        PartReader reader(origin, staves);
        for (std::size_t index = 0; index < part.size(); ++index)
            reader.read(part[index], file.notation[index], forms[index]);
        claimSmallNotes(file.notation, reader.printedNotes(), parts.size() == 1);
        staves = reader.staves();
    }
    readNumbers(origin.root(), file.notation, forms);
    completeScore(file, forms);
    return file;
}

} // namespace agogic::formats
