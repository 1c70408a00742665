#include "core/formats/scores/mei/mei_controls.h"

#include "core/base/tolerances.h"
#include "core/formats/scores/markings.h"
#include "core/formats/scores/mei/mei_document.h"
#include "core/formats/scores/mei/mei_layers.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace agogic::formats {
namespace {

/// As `addDirection` knows it.
QString symbolText(pugi::xml_node symbol) {
    static const std::map<std::string_view, QString> names{
        {"segno", "[segno]"},         {"coda", "[coda]"},
        {"metNoteHalfUp", "[half]"},  {"metNoteQuarterUp", "[quarter]"},
        {"metNote8thUp", "[eighth]"}, {"metAugmentationDot", "."}};
    const std::string_view name = attributeOf(symbol, "glyph.name");
    if (const auto found = names.find(name); found != names.end())
        return found->second;
    if (name.starts_with("dynamic"))
        return symbol.attribute("glyph.name").value();
    const ushort code = QByteArray(symbol.attribute("glyph.num").value()).right(4).toUShort(nullptr, 16);
    return code > 0 ? QString(QChar(code)) : QString();
}

QString wordsWithin(pugi::xml_node element) {
    QString words;
    for (pugi::xml_node node = element; !node.empty(); node = nextWithin(node, element)) {
        if (isElement(node, "symbol"))
            words += symbolText(node);
        else if (isElement(node, "lb") || (isElement(node, "rend") && isElement(node.previous_sibling(), "rend")))
            words += u' ';
        else
            words += QString::fromUtf8(node.value());
    }
    return words;
}

QString tempoText(pugi::xml_node tempo) {
    static const std::map<int, QString> units{{1, "whole"}, {2, "half"}, {4, "quarter"}, {8, "eighth"}, {16, "16th"}};
    QString words = wordsWithin(tempo);
    const auto unit = units.find(tempo.attribute("mm.unit").as_int(4));
    const double count = xmlNumber(tempo.attribute("mm").value());
    if (words.contains(u'=') || !(count > 0) || unit == units.end())
        return words;
    return words + " [" + unit->second + (tempo.attribute("mm.dots").as_int() > 0 ? "-dot] = " : "] = ") +
           QString::number(count);
}

QString repeatMarkText(pugi::xml_node mark) {
    static const std::map<std::string_view, QString> usual{
        {"segno", "[segno]"}, {"coda", "[coda]"}, {"daCapo", "D.C."}, {"dalSegno", "D.S."}, {"fine", "Fine"}};
    const QString words = wordsWithin(mark).trimmed();
    const auto found = usual.find(attributeOf(mark, "func"));
    return words.isEmpty() && found != usual.end() ? found->second : words;
}

class MeiControls {
public:
    MeiControls(MeiContent& content, Notation& notation, std::span<FormSigns> forms)
        : content_(content), notation_(notation), forms_(forms) {
        for (MeiEvent& event : content.events) {
            if (event.isRepetition)
                continue;
            if (!event.isGrace && !isElement(event.node, "space"))
                byPlace_.emplace(std::tuple(event.measure, event.staff, event.start), &event);
            for (MeiHead& head : event.heads)
                byId_.try_emplace(attributeOf(head.node, "xml:id"), Target{&event, &head});
            byId_.try_emplace(attributeOf(event.node, "xml:id"), Target{&event});
        }
        byId_.erase("");
    }

    void apply(const MeiControl& control) {
        static const std::map<std::string_view, Ornament> ornaments{
            {"trill", Ornament::Trill}, {"turn", Ornament::Turn}, {"mordent", Ornament::Mordent}};
        const std::string_view name = control.node.name();
        if (name == "tie") {
            readTie(control);
        } else if (name == "slur") {
            readSlur(control);
        } else if (name == "arpeg") {
            readArpeggio(control);
        } else if (name == "octave") {
            readOctave(control);
        } else if (const auto ornament = ornaments.find(name); ornament != ornaments.end()) {
            for (MeiHead& head : headsOf(targetAt(control, "startid", startOf(control))))
                head.written.ornament = ornament->second;
        } else if (attributeOf(control.node, "visible") != "false") {
            readMarking(control);
        }
    }

private:
    struct Target {
        MeiEvent* event = nullptr;
        /// Null if the whole event is meant.
        MeiHead* head = nullptr;
    };
    struct Place {
        std::size_t measure = 0;
        double position = 0;
    };

    [[nodiscard]] static std::span<MeiHead> headsOf(Target target) {
        // No hand has more, and a file must not make each of its signs cost more.
        constexpr std::size_t mostHeads = 64;
        if (target.head != nullptr)
            return {target.head, 1};
        if (target.event == nullptr)
            return {};
        return std::span(target.event->heads).first(std::min(target.event->heads.size(), mostHeads));
    }

    [[nodiscard]] Target named(std::string_view reference) const {
        const auto found = byId_.find(referredId(reference));
        return found == byId_.end() ? Target{} : found->second;
    }

    [[nodiscard]] double timeOf(Place place) const { return content_.measureStarts[place.measure] + place.position; }

    /// A pickup's beats may be counted as in a whole bar.
    [[nodiscard]] Place placeOfBeat(std::size_t index, double beat) const {
        const Measure& measure = notation_[index];
        double position = beat > 1 ? (beat - 1) * 4 / measure.meter.denominator : 0;
        if (position > measure.length + positionTolerance && position < measure.meter.quartersPerBar())
            position -= measure.meter.quartersPerBar() - measure.length;
        return {index, std::clamp(position, 0.0, measure.length)};
    }

    [[nodiscard]] Place startOf(const MeiControl& control) const {
        if (const MeiEvent* event = named(attributeOf(control.node, "startid")).event)
            return {event->measure, event->start};
        return placeOfBeat(control.measure, xmlNumber(control.node.attribute("tstamp").value()));
    }

    /// "1m+2.5" is beat 2.5 of the next measure.
    [[nodiscard]] std::optional<Place> endOf(const MeiControl& control) const {
        if (const MeiEvent* event = named(attributeOf(control.node, "endid")).event)
            return Place{event->measure, event->start};
        if (const QByteArray stamp = control.node.attribute("tstamp2").value(); !stamp.isEmpty()) {
            const std::size_t ahead = stamp.contains('m') ? stamp.left(stamp.indexOf('m')).toUInt() : 0;
            return placeOfBeat(std::min(control.measure + ahead, notation_.size() - 1),
                               xmlNumber(stamp.mid(stamp.indexOf('+') + 1).constData()));
        }
        if (const double quarters =
                meiQuarters(attributeOf(control.node, "dur"), control.node.attribute("dots").as_int());
            quarters > 0)
            return Place{startOf(control).measure, startOf(control).position + quarters};
        return std::nullopt;
    }

    /// What starts there on that staff. Time stamps are rounded.
    [[nodiscard]] std::vector<MeiEvent*> eventsAt(Place place, int staff) const {
        constexpr double slackQuarters = 0.02;
        constexpr std::size_t mostLayers = 8;
        std::vector<MeiEvent*> events;
        const std::tuple last(place.measure, staff, place.position + slackQuarters);
        for (auto found = byPlace_.lower_bound({place.measure, staff, place.position - slackQuarters});
             found != byPlace_.end() && found->first < last && events.size() < mostLayers; ++found)
            events.push_back(found->second);
        return events;
    }

    /// By the id in that attribute, or else by time, staff and layer.
    [[nodiscard]] Target targetAt(const MeiControl& control, const char* attribute, std::optional<Place> place) const {
        if (!control.node.attribute(attribute).empty() || !place)
            return named(attributeOf(control.node, attribute));
        const std::vector<MeiEvent*> events = eventsAt(*place, control.staves.empty() ? 1 : control.staves.front());
        const int layer = control.node.attribute("layer").as_int();
        const auto meant = std::ranges::find_if(events, [&](const MeiEvent* event) {
            return layer > 0 ? event->voice == meiVoiceOf(event->staff, layer) : !event->heads.empty();
        });
        return {meant != events.end() ? *meant : (events.empty() ? nullptr : events.front())};
    }

    void readTie(const MeiControl& control) {
        const Target end = targetAt(control, "endid", endOf(control));
        for (MeiHead& head : headsOf(targetAt(control, "startid", startOf(control)))) {
            head.written.startsTie = true;
            head.isTieClosed = end.event != nullptr;
        }
        for (MeiHead& head : headsOf(end))
            head.written.endsTie = true;
    }

    void readSlur(const MeiControl& control) {
        MeiEvent* first = targetAt(control, "startid", startOf(control)).event;
        MeiEvent* last = targetAt(control, "endid", endOf(control)).event;
        if (first == nullptr || last == nullptr || first == last)
            return;
        first->opens.push_back(++slurs_);
        last->closes.push_back(slurs_);
    }

    void readArpeggio(const MeiControl& control) {
        std::vector<MeiEvent*> events{named(attributeOf(control.node, "startid")).event};
        for (const std::string_view reference : itemsOf(control.node, "plist"))
            events.push_back(named(reference).event);
        if (events.size() == 1 && events.front() == nullptr) {
            for (const int staff : control.staves)
                std::ranges::copy(eventsAt(startOf(control), staff), std::back_inserter(events));
        }
        for (MeiEvent* event : events) {
            for (MeiHead& head : headsOf({event}))
                head.written.isRolled = true;
        }
    }

    void readOctave(const MeiControl& control) {
        const std::optional<Place> end = endOf(control);
        const int octaves = std::clamp(control.node.attribute("dis").as_int(8), 1, 22) / 7;
        // "Coll' ottava" doubles the notes, and leaves them where they are.
        if (!end || attributeOf(control.node, "coll") == "coll")
            return;
        std::vector<int> staves = control.staves;
        if (const MeiEvent* first = named(attributeOf(control.node, "startid")).event;
            staves.empty() && first != nullptr)
            staves.push_back(first->staff);
        for (const int staff : staves)
            content_.octaveLines[{staff, timeOf(startOf(control))}] = {
                timeOf(*end), attributeOf(control.node, "dis.place") == "below" ? -octaves : octaves};
    }

    void readMarking(const MeiControl& control) {
        const pugi::xml_node node = control.node;
        const std::string_view name = node.name();
        const Place place = startOf(control);
        Measure& measure = notation_[place.measure];
        FormSigns& form = forms_[place.measure];
        if (name == "dir" || name == "dynam") {
            addDirection(wordsWithin(node), place.position, false, measure, form);
        } else if (name == "tempo") {
            addDirection(tempoText(node), place.position, true, measure, form);
        } else if (name == "repeatMark") {
            addDirection(repeatMarkText(node), place.position, false, measure, form);
        } else if (name == "reh") {
            addMarkingText(Marking::Kind::Rehearsal, wordsWithin(node), place.position, measure);
        } else if (name == "fermata") {
            const MeiEvent* held = targetAt(control, "startid", place).event;
            const double length =
                held == nullptr ? 0 : (isElement(held->node, "mRest") ? measure.length : held->length);
            addMarking({place.position, Marking::Kind::Fermata, {}, length}, measure);
        } else if (name == "hairpin") {
            const Marking::Kind kind =
                attributeOf(node, "form") == "dim" ? Marking::Kind::Diminuendo : Marking::Kind::Crescendo;
            addMarking(
                {place.position, kind, {}, std::max(0.0, timeOf(endOf(control).value_or(place)) - timeOf(place))},
                measure);
        }
    }

    MeiContent& content_;
    Notation& notation_;
    std::span<FormSigns> forms_;
    std::map<std::string_view, Target> byId_;
    /// By measure, staff and position.
    std::multimap<std::tuple<std::size_t, int, double>, MeiEvent*> byPlace_;
    int slurs_ = 0;
};

} // namespace

void applyMeiControls(MeiContent& content, Notation& notation, std::span<FormSigns> forms) {
    MeiControls controls(content, notation, forms);
    for (const MeiControl& control : content.controls)
        controls.apply(control);
}

} // namespace agogic::formats
