#include "core/formats/scores/mei/mei_layers.h"

#include "core/base/messages/limits.h"
#include "core/base/tolerances.h"
#include "core/formats/scores/measures.h"
#include "core/formats/scores/mei/mei_document.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace agogic::formats {
namespace {

/// Three go in the time of two, five to seven in that of four, and two or four in that of three.
double usualTupletScale(int count) {
    const auto notes = static_cast<unsigned>(std::max(count, 1));
    if (notes == 1)
        return 1;
    return std::has_single_bit(notes) ? (notes == 2 ? 1.5 : 0.75) : static_cast<double>(std::bit_floor(notes)) / notes;
}

std::optional<double> statedScale(pugi::xml_node node) {
    const int count = node.attribute("num").as_int();
    const int base = node.attribute("numbase").as_int();
    return count > 0 && base > 0 ? std::optional(static_cast<double>(base) / count) : std::nullopt;
}

pugi::xml_node measureAround(pugi::xml_node node) {
    while (!node.empty() && !isElement(node, "measure"))
        node = node.parent();
    return node;
}

/// A chord and its notes, or any other event alone.
std::vector<pugi::xml_node> withItsNotes(pugi::xml_node event) {
    std::vector<pugi::xml_node> nodes{event};
    nodes.insert(nodes.end(), event.children("note").begin(), event.children("note").end());
    return nodes;
}

pugi::xml_node holderOf(pugi::xml_node event, const char* attribute) {
    if (!event.attribute(attribute).empty())
        return event;
    return event.find_child(
        [&](pugi::xml_node note) { return isElement(note, "note") && !note.attribute(attribute).empty(); });
}

int dotsOf(pugi::xml_node node) {
    return node.attribute("dots").as_int(node.child("dot").empty() ? 0 : 1);
}

double lengthOfEvents(std::span<const MeiEvent> events) {
    return std::accumulate(events.begin(), events.end(), 0.0,
                           [](double sum, const MeiEvent& event) { return sum + event.length; });
}

/// Tuplets that state no ratio take the time that the bar leaves them, if that is a plain note value near their own.
void fitLooseTuplets(std::span<MeiEvent> events, double quarters) {
    double loose = 0;
    for (const MeiEvent& event : events)
        loose += event.looseTuplet > 0 ? event.length : 0;
    const double room = quarters - (lengthOfEvents(events) - loose);
    if (loose == 0 || room > 2 * loose + positionTolerance || room < loose / 2 ||
        std::abs(std::remainder(room, 0.25)) > positionTolerance)
        return;
    for (MeiEvent& event : events)
        event.length *= event.looseTuplet > 0 ? room / loose : 1;
}

/// Converters lose tuplets, but keep each length in pulses. Those are believed if only they fill the bar.
void fitByPulses(std::span<MeiEvent> events, int pulsesInQuarter, double quarters) {
    if (pulsesInQuarter <= 0 || std::abs(lengthOfEvents(events) - quarters) < positionTolerance)
        return;
    const auto played = [&](const MeiEvent& event) {
        const int pulses = event.node.attribute("dur.ppq").as_int();
        return pulses > 0 && !event.isGrace ? static_cast<double>(pulses) / pulsesInQuarter : event.length;
    };
    double sum = 0;
    for (const MeiEvent& event : events)
        sum += played(event);
    if (std::abs(sum - quarters) > positionTolerance)
        return;
    for (MeiEvent& event : events) {
        event.length = played(event);
        event.looseTuplet = 0;
    }
}

Ornament ornamentOfAttribute(pugi::xml_node node) {
    const std::string_view signs = attributeOf(node, "ornam");
    if (signs.find_first_of("tT") != std::string_view::npos)
        return Ornament::Trill;
    if (signs.find_first_of("sS") != std::string_view::npos)
        return Ornament::Turn;
    if (signs.find_first_of("mMwW") != std::string_view::npos)
        return Ornament::Mordent;
    const bool isTremolo = isElement(node.parent(), "bTrem") || isElement(node.parent(), "fTrem");
    return isTremolo ? Ornament::Tremolo : Ornament::None;
}

/// A chord's attributes hold for each of its notes.
void readNoteAttributes(pugi::xml_node node, WrittenNote& note) {
    const std::string_view tie = attributeOf(node, "tie");
    note.startsTie = note.startsTie || tie.find_first_of("im") != std::string_view::npos;
    note.endsTie = note.endsTie || tie.find_first_of("mt") != std::string_view::npos;
    note.isUnprinted = note.isUnprinted || attributeOf(node, "visible") == "false";
    const bool isSmall = attributeOf(node, "cue") == "true" || attributeOf(node, "size") == "cue";
    note.isCue = note.isCue || note.isUnprinted || (isSmall && !note.isGrace);
    note.ornament = std::max(note.ornament, ornamentOfAttribute(node));
}

} // namespace

int meiVoiceOf(int staff, int layer) {
    constexpr int inStaff = 4;
    constexpr int further = 10'000;
    return layer <= inStaff ? inStaff * (staff - 1) + layer : further * staff + std::min(layer, further - 1);
}

double meiQuarters(std::string_view duration, int dots) {
    static const std::map<std::string_view, double> named{{"maxima", 32}, {"long", 16}, {"breve", 8}};
    const auto found = named.find(duration);
    const int reciprocal = barNumberOf({duration.data(), std::ssize(duration)}).value_or(0);
    const double plain = found != named.end() ? found->second : (reciprocal > 0 ? 4.0 / reciprocal : 0);
    return plain * (2 - std::exp2(-std::clamp(dots, 0, 8)));
}

MeiLayers::MeiLayers(const XmlFile& origin, pugi::xml_node music, MeiStaves& staves, std::vector<MeiEvent>& events)
    : origin_(origin), staves_(staves), events_(events) {
    for (pugi::xml_node node = music; !node.empty(); node = nextWithin(node, music)) {
        if (!isElement(node, "tupletSpan"))
            continue;
        const std::vector<std::string_view> members = itemsOf(node, "plist");
        for (const auto& [name, isFirst] : {std::pair("startid", true), {"endid", false}}) {
            if (node.attribute(name).empty() && !members.empty())
                node.append_attribute(name).set_value(std::string(isFirst ? members.front() : members.back()).c_str());
        }
        if (!attributeOf(node, "startid").empty() && !attributeOf(node, "endid").empty()) {
            tupletSpans_.emplace(referredId(attributeOf(node, "startid")), node);
            spanEnds_.try_emplace(referredId(attributeOf(node, "endid")));
        }
    }
    for (pugi::xml_node node = music; !node.empty() && !spanEnds_.empty(); node = nextWithin(node, music)) {
        if (const auto end = spanEnds_.find(attributeOf(node, "xml:id")); end != spanEnds_.end())
            end->second = measureAround(node);
    }
}

void MeiLayers::add(MeiEvent event, Layer& layer) {
    checkLimit(origin_.path(), Limit::Notes, ++eventCount_);
    event.measure = layer.measure;
    event.staff = layer.staff->rank;
    event.voice = layer.voice;
    layer.events.push_back(std::move(event));
}

double MeiLayers::writtenLength(pugi::xml_node node, Layer& layer) {
    std::string_view& last = voices_[layer.voice].duration;
    const pugi::xml_node holder = holderOf(node, "dur");
    if (holder.empty()) {
        // A space with no duration only keeps signs apart.
        const std::string_view usual = layer.staff->duration.empty() ? last : layer.staff->duration;
        return isElement(node, "space") ? 0 : meiQuarters(usual, dotsOf(node));
    }
    last = attributeOf(holder, "dur");
    const double quarters = meiQuarters(last, dotsOf(node.attribute("dots").empty() ? holder : node));
    if (quarters == 0)
        throw origin_.error(holder, Text::tr("this duration is impossible."));
    return quarters;
}

void MeiLayers::followSpans(pugi::xml_node node, Context& context, Layer& layer) {
    constexpr std::size_t deepest = 4;
    std::vector<TupletSpan>& spans = voices_[layer.voice].spans;
    const std::vector<pugi::xml_node> nodes = withItsNotes(node);
    for (const pugi::xml_node each : nodes) {
        const auto [first, last] = tupletSpans_.equal_range(attributeOf(each, "xml:id"));
        for (auto found = first; found != last && spans.size() < deepest; ++found) {
            const std::optional<double> stated = statedScale(found->second);
            const double scale = stated.value_or(usualTupletScale(found->second.attribute("num").as_int()));
            // One tuplet may be given both as an element and as a span.
            if (!context.isInTuplet || std::abs(scale - context.scale) > roundingError)
                spans.push_back({referredId(attributeOf(found->second, "endid")), scale, stated ? 0 : ++looseTuplets_});
        }
        tupletSpans_.erase(first, last);
    }
    for (const TupletSpan& span : spans) {
        context.scale *= span.scale;
        context.isInTuplet = true;
        context.looseTuplet = std::max(context.looseTuplet, span.looseTuplet);
    }
    for (const pugi::xml_node each : nodes)
        std::erase_if(spans, [&](const TupletSpan& span) { return span.endId == attributeOf(each, "xml:id"); });
}

void MeiLayers::readEvent(pugi::xml_node node, Context context, Layer& layer) {
    constexpr double longestQuarters = 1e4;
    constexpr int mostWithin = 500;
    int within = 0;
    if (!node.find_node([&](pugi::xml_node) { return ++within > mostWithin; }).empty())
        throw origin_.error(node, Text::tr("this chord is impossible."));
    followSpans(node, context, layer);
    MeiEvent event{node};
    event.isGrace = context.isGrace || !holderOf(node, "grace").empty();
    const std::optional<double> ownScale = context.isInTuplet ? std::nullopt : statedScale(node);
    event.length = event.isGrace ? 0 : writtenLength(node, layer) * context.scale * ownScale.value_or(1);
    if (!(event.length < longestQuarters))
        throw origin_.error(node, Text::tr("this duration is impossible."));
    // Until `scaleMarkedTuplets`, -1 says that no tuplet has scaled it.
    event.looseTuplet = context.isInTuplet || ownScale ? context.looseTuplet : -1;
    add(std::move(event), layer);
}

void MeiLayers::readTuplet(pugi::xml_node tuplet, Context context,
                           Layer& layer) { // NOLINT(misc-no-recursion): XML's depth is limited
    const std::optional<double> stated = statedScale(tuplet);
    context.scale *= stated.value_or(usualTupletScale(tuplet.attribute("num").as_int(3)));
    context.isInTuplet = true;
    context.looseTuplet = stated ? context.looseTuplet : ++looseTuplets_;
    readChildren(tuplet, context, layer);
}

std::span<const MeiEvent> MeiLayers::earlier(const Layer& layer, std::size_t distance) {
    const auto& measures = voices_[layer.voice].measures;
    const auto found = measures.find(layer.measure - distance);
    if (found == measures.end())
        return {};
    return std::span(events_).subspan(found->second.first, found->second.second);
}

void MeiLayers::repeat(std::span<const MeiEvent> events, Layer& layer) {
    for (const MeiEvent& event : events)
        add({.node = event.node, .length = event.length, .isGrace = event.isGrace, .isRepetition = true}, layer);
}

void MeiLayers::repeatLast(double quarters, Layer& layer) {
    const std::span<const MeiEvent> before = layer.events.empty() ? earlier(layer, 1) : layer.events;
    std::size_t count = 0;
    for (double sum = 0; count < before.size() && sum < quarters - positionTolerance; ++count)
        sum += before[before.size() - 1 - count].length;
    // They may be the layer's own, which move as it grows.
    repeat(std::vector(before.last(count).begin(), before.end()), layer);
}

void MeiLayers::readShorthand(pugi::xml_node node, Layer& layer) {
    constexpr int mostBars = 1000;
    const Meter meter = staves_.meter();
    const int count = std::clamp(node.attribute("num").as_int(1), 1, mostBars);
    if (isElement(node, "multiRest")) {
        layer.leastLength = count * meter.quartersPerBar();
    } else if (isElement(node, "mRest")) {
        add({node}, layer);
    } else if (isElement(node, "halfmRpt")) {
        repeatLast(meter.quartersPerBar() / 2, layer);
    } else if (isElement(node, "beatRpt")) {
        const double beats = xmlNumber(node.attribute("beatdef").value());
        repeatLast(beats > 0 ? beats * 4 / meter.denominator : meter.quartersPerBeat(), layer);
    } else if (isElement(node, "mRpt") || isElement(node, "mRpt2") || isElement(node, "multiRpt")) {
        Voice& voice = voices_[layer.voice];
        voice.repeatDistance =
            isElement(node, "multiRpt") ? static_cast<std::size_t>(count) : (isElement(node, "mRpt") ? 1 : 2);
        voice.repeatsUntil = layer.measure + voice.repeatDistance;
    }
}

void MeiLayers::readChildren(pugi::xml_node parent, Context context,
                             Layer& layer) { // NOLINT(misc-no-recursion): as above
    for (const pugi::xml_node node : parent.children()) {
        const std::string_view name = node.name();
        if (name == "note" || name == "chord" || name == "rest" || name == "space") {
            readEvent(node, context, layer);
        } else if (name == "tuplet") {
            readTuplet(node, context, layer);
        } else if (name == "beam" || name == "bTrem" || name == "fTrem" || name == "graceGrp") {
            Context inner = context;
            // Each of the two notes of a tremolo is written with the length of both.
            inner.scale /= name == "fTrem" ? 2 : 1;
            inner.isGrace = context.isGrace || name == "graceGrp";
            readChildren(node, inner, layer);
        } else if (name == "keySig") {
            layer.keys.emplace_back(layer.events.size(), meiKeyOf(node).value_or(layer.staff->key));
        } else if (name == "meterSig" || name == "meterSigGrp") {
            staves_.readMeter(node);
        } else {
            readShorthand(node, layer);
        }
    }
}

/// Some files mark a tuplet only on its notes, from `tuplet="i1"` to `tuplet="t1"`.
void MeiLayers::scaleMarkedTuplets(Layer& layer) {
    std::optional<std::size_t> first;
    for (std::size_t index = 0; index < layer.events.size(); ++index) {
        MeiEvent& event = layer.events[index];
        const std::string_view mark = attributeOf(holderOf(event.node, "tuplet"), "tuplet");
        const bool isUnscaled = event.looseTuplet < 0;
        event.looseTuplet = std::max(event.looseTuplet, 0);
        if (!isUnscaled)
            first.reset();
        else if (mark.starts_with('i'))
            first = index;
        if (!first || !mark.starts_with('t'))
            continue;
        const std::span<MeiEvent> group = std::span(layer.events).subspan(*first, index + 1 - *first);
        const double whole = lengthOfEvents(group);
        double shortest = whole;
        for (const MeiEvent& member : group)
            shortest = member.length > 0 ? std::min(shortest, member.length) : shortest;
        const double scale =
            whole > 0 ? usualTupletScale(static_cast<int>(std::min(std::round(whole / shortest), 1e3))) : 1;
        ++looseTuplets_;
        for (MeiEvent& member : group) {
            member.length *= scale;
            member.looseTuplet = looseTuplets_;
        }
        first.reset();
    }
}

void MeiLayers::readStaff(pugi::xml_node staff, std::string_view name, std::size_t measure,
                          std::vector<Layer>& layers) {
    for (const pugi::xml_node definition : staff.children("staffDef"))
        staves_.define(definition);
    MeiStaff& defined = staves_.staff(name);
    for (int count = 0; const pugi::xml_node node : staff.children("layer")) {
        Layer layer{&defined, measure, meiVoiceOf(defined.rank, std::max(1, node.attribute("n").as_int(++count)))};
        Voice& voice = voices_[layer.voice];
        readChildren(node, {}, layer);
        if (layer.events.empty() && measure < voice.repeatsUntil)
            repeat(earlier(layer, voice.repeatDistance), layer);
        scaleMarkedTuplets(layer);
        fitByPulses(layer.events, defined.pulses, staves_.meter().quartersPerBar());
        // A span whose end was not met goes on only if that lies in a later measure.
        std::erase_if(voice.spans, [&](const TupletSpan& span) {
            return spanEnds_[span.endId].empty() || spanEnds_[span.endId] != staff.parent().next_sibling("measure");
        });
        layers.push_back(std::move(layer));
    }
}

void MeiLayers::addHeads(MeiEvent& event, const MeiStaff& staff, const KeySignature& key) {
    WrittenNote shared{event.start, event.length};
    shared.isGrace = event.isGrace;
    shared.voice = event.voice;
    pugi::xml_node layer = event.node;
    while (!isElement(layer, "layer"))
        layer = layer.parent();
    readNoteAttributes(layer, shared);
    readNoteAttributes(event.node, shared);
    const std::vector<std::string_view> chordStaff = itemsOf(event.node, "staff");
    for (const pugi::xml_node node : withItsNotes(event.node)) {
        checkLimit(origin_.path(), Limit::Cells, ++headCount_);
        const std::string_view sounding = attributeOf(node, "pname.ges");
        const std::optional<std::size_t> step = meiStepOf(sounding.empty() ? attributeOf(node, "pname") : sounding);
        if (!isElement(node, "note") || !step || staff.isUnpitched)
            continue;
        const std::vector<std::string_view> ownStaff = itemsOf(node, "staff");
        const std::vector<std::string_view>& named = ownStaff.empty() ? chordStaff : ownStaff;
        const MeiStaff& printedOn = named.empty() ? staff : staves_.staff(named.front());
        MeiHead head{node,
                     shared,
                     *step,
                     std::clamp(node.attribute("oct").as_int(staff.octave), -9, 99),
                     (&printedOn == &staff ? key : printedOn.key)[*step],
                     staff.transposition};
        readNoteAttributes(node, head.written);
        head.written.staff = printedOn.rank;
        head.written.id = event.isRepetition ? "" : node.attribute("xml:id").value();
        // A note may be longer or shorter than its chord.
        const pugi::xml_node holder = node == event.node ? node : holderOf(event.node, "dur");
        if (const double own = meiQuarters(attributeOf(node, "dur"), dotsOf(node));
            holder != node && own > 0 && !event.isGrace) {
            const double chord = meiQuarters(attributeOf(holder, "dur"), dotsOf(holder));
            if (attributeOf(node, "dur") != attributeOf(holder, "dur") || !node.attribute("dots").empty())
                head.written.length *= chord > 0 ? own / chord : 1;
        }
        event.heads.push_back(std::move(head));
    }
}

double MeiLayers::read(pugi::xml_node measure, std::size_t index) {
    std::vector<Layer> layers;
    for (int count = 0; const pugi::xml_node node : measure.children()) {
        if (isElement(node, "staffDef") || isElement(node, "scoreDef"))
            staves_.define(node);
        else if (isElement(node, "staff"))
            readStaff(node, node.attribute("n").as_string(std::to_string(++count).c_str()), index, layers);
    }
    double firmLength = 0;
    for (const Layer& layer : layers) {
        if (std::ranges::count(layer.events, 0, &MeiEvent::looseTuplet) == std::ssize(layer.events))
            firmLength = std::max(firmLength, lengthOfEvents(layer.events));
    }
    const bool isIrregular = attributeOf(measure, "metcon") == "false" || index == 0 || staves_.isUnmetred();
    double length = 0;

    KeyChanges keys;
    for (std::size_t at = 0; at < layers.size(); ++at) {
        Layer& layer = layers[at];
        // A further layer need not fill the bar.
        if (at == 0 || layers[at - 1].staff != layer.staff)
            fitLooseTuplets(layer.events,
                            firmLength > 0 || isIrregular ? firmLength : staves_.meter().quartersPerBar());
        double position = 0;
        for (MeiEvent& event : layer.events)
            event.start = std::exchange(position, position + event.length);
        for (const auto& [before, key] : layer.keys)
            keys[{layer.staff->rank, before < layer.events.size() ? layer.events[before].start : position}] = key;
        // A space at the end of a layer does not lengthen the bar.
        const auto last = std::ranges::find_if(layer.events.rbegin(), layer.events.rend(),
                                               [](const MeiEvent& event) { return !isElement(event.node, "space"); });
        const double printed = last == layer.events.rend() ? 0 : last->start + last->length;
        length = std::max({length, layer.leastLength, printed, std::min(position, staves_.meter().quartersPerBar())});
    }
    for (Layer& layer : layers)
        keep(layer, keys);
    for (const Layer& layer : layers)
        layer.staff->key = keyAt(keys, *layer.staff, std::numeric_limits<double>::max());
    return length;
}

void MeiLayers::keep(Layer& layer, const KeyChanges& keys) {
    voices_[layer.voice].measures[layer.measure] = {events_.size(), layer.events.size()};
    for (MeiEvent& event : layer.events) {
        addHeads(event, *layer.staff, keyAt(keys, *layer.staff, event.start + positionTolerance));
        events_.push_back(std::move(event));
    }
}

KeySignature MeiLayers::keyAt(const KeyChanges& keys, const MeiStaff& staff, double position) {
    const auto after = keys.upper_bound({staff.rank, position});
    return after != keys.begin() && std::prev(after)->first.first == staff.rank ? std::prev(after)->second : staff.key;
}

} // namespace agogic::formats
