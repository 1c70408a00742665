#include "core/formats/scores/mei/mei_notes.h"

#include "core/base/messages/limits.h"
#include "core/base/tolerances.h"
#include "core/formats/scores/markings.h"
#include "core/formats/scores/mei/mei_document.h"
#include "core/formats/scores/slurs.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace agogic::formats {
namespace {

/// From the note's own attribute, or from that of its `accid`.
std::optional<int> accidentalOf(pugi::xml_node note, const char* attribute) {
    std::optional<int> alter = meiAlterOf(attributeOf(note, attribute));
    for (const pugi::xml_node sign : note.children("accid"))
        alter = alter ? alter : meiAlterOf(attributeOf(sign, attribute));
    return alter;
}

bool hasStaccato(pugi::xml_node node) {
    const auto says = [](pugi::xml_node each) {
        const std::string_view signs = attributeOf(each, "artic");
        return signs.find("stacc") != std::string_view::npos || signs.find("spicc") != std::string_view::npos;
    };
    return says(node) || !node.find_node(says).empty();
}

/// Takes the events in the order of time, since an accidental holds for all the layers of its staff.
class MeiNoteWriter {
public:
    MeiNoteWriter(const XmlFile& origin, const MeiContent& content, Notation& notation)
        : origin_(origin), content_(content), notation_(notation) {}

    void write(MeiEvent& event) {
        if (std::exchange(measure_, event.measure) != event.measure)
            accidentals_.clear();
        Measure& measure = notation_[event.measure];
        const auto hasFermata = [](pugi::xml_node node) { return !node.attribute("fermata").empty(); };
        if (hasFermata(event.node) || std::ranges::any_of(event.heads, hasFermata, &MeiHead::node))
            addMarking({event.start,
                        Marking::Kind::Fermata,
                        {},
                        isElement(event.node, "mRest") ? measure.length : event.length},
                       measure);
        const Touch touch = touchOf(event);
        for (MeiHead& head : event.heads) {
            checkLimit(origin_.path(), Limit::Notes, ++count_);
            findPitch(head, content_.timeOf(event));
            head.written.touch = touch;
            measure.notes.push_back(head.written);
        }
    }

private:
    struct OpenTie {
        int alter = 0;
        double end = 0;
        /// The one in which an unmarked end is looked for, or 0.
        int voice = 0;
    };

    [[nodiscard]] Touch touchOf(MeiEvent& event) {
        readSlurAttribute(event.node, event);
        for (const MeiHead& head : event.heads) {
            if (head.node != event.node)
                readSlurAttribute(head.node, event);
        }
        bool endsSlur = false;
        for (const int number : event.closes)
            endsSlur = slurs_.close(number) || endsSlur;
        for (const int number : event.opens)
            slurs_.open(number, event.voice);
        return event.heads.empty() ? Touch::Plain : slurs_.touchOfNext(event.voice, hasStaccato(event.node), endsSlur);
    }

    /// "i1" starts a slur and "t1" ends it. Their numbers are below 0, apart from those of the control events.
    static void readSlurAttribute(pugi::xml_node node, MeiEvent& event) {
        for (const std::string_view mark : itemsOf(node, "slur")) {
            const int number = -(10 * event.staff + (mark.back() & 7));
            if (mark.front() == 'i')
                event.opens.push_back(number);
            else if (mark.front() == 't')
                event.closes.push_back(number);
        }
    }

    [[nodiscard]] int soundingOctave(const MeiHead& head, double time) const {
        if (const pugi::xml_attribute stated = head.node.attribute("oct.ges"); !stated.empty())
            return std::clamp(stated.as_int(), -9, 99);
        const auto after = content_.octaveLines.upper_bound({head.written.staff, time + positionTolerance});
        if (after == content_.octaveLines.begin())
            return head.octave;
        const auto& [start, line] = *std::prev(after);
        const bool isUnder = start.first == head.written.staff && time < line.end + positionTolerance;
        return head.octave + (isUnder ? line.octaves : 0);
    }

    void findPitch(MeiHead& head, double time) {
        static constexpr std::array<int, 7> semitones{0, 2, 4, 5, 7, 9, 11};
        WrittenNote& note = head.written;
        const int natural = 12 * (soundingOctave(head, time) + 1) + semitones[head.step];
        const std::tuple line(note.staff, head.step, head.octave);
        const std::optional<int> printed = accidentalOf(head.node, "accid");
        if (printed)
            accidentals_[line] = *printed;
        const auto carried = accidentals_.find(line);
        note.alter = carried != accidentals_.end() ? carried->second : head.keyAlter;
        // A tie takes its accidental over the bar line, and its end is often left unmarked.
        if (const auto tie = ties_.find({note.staff, natural}); tie != ties_.end()) {
            const bool follows =
                tie->second.voice == note.voice && std::abs(tie->second.end - time) < positionTolerance;
            note.endsTie = note.endsTie || (follows && printed.value_or(tie->second.alter) == tie->second.alter);
            note.alter = note.endsTie ? printed.value_or(tie->second.alter) : note.alter;
        }
        note.alter = accidentalOf(head.node, "accid.ges").value_or(note.alter);
        if (note.startsTie)
            ties_[{note.staff, natural}] = {note.alter, time + note.length, head.isTieClosed ? 0 : note.voice};
        const int key = natural + note.alter + head.transposition;
        if (key < 0 || key > 127)
            throw origin_.error(head.node, Text::tr("this pitch is impossible."));
        note.pitch = static_cast<std::uint8_t>(key);
    }

    const XmlFile& origin_;
    const MeiContent& content_;
    Notation& notation_;
    std::size_t measure_ = 0;
    /// Those printed in this measure, by staff, step and octave.
    std::map<std::tuple<int, std::size_t, int>, int> accidentals_;
    /// The last that started, by staff and the key of the natural. A second ending may end it once more.
    std::map<std::pair<int, int>, OpenTie> ties_;
    Slurs slurs_;
    qint64 count_ = 0;
};

} // namespace

void writeMeiNotes(const XmlFile& origin, MeiContent& content, Notation& notation) {
    std::vector<MeiEvent*> events;
    events.reserve(content.events.size());
    for (MeiEvent& event : content.events)
        events.push_back(&event);
    std::ranges::stable_sort(events, {}, [](const MeiEvent* event) {
        return std::tuple(event->measure, std::round(event->start / positionTolerance), !event->isGrace);
    });
    MeiNoteWriter writer(origin, content, notation);
    for (MeiEvent* event : events)
        writer.write(*event);
}

} // namespace agogic::formats
