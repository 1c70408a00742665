#include "core/formats/scores/mei/mei_staves.h"

#include "core/base/messages/limits.h"
#include "core/formats/scores/measures.h"
#include "core/formats/scores/mei/mei_document.h"

#include <algorithm>
#include <utility>

namespace agogic::formats {
namespace {

void applyDefinition(pugi::xml_node definition, const std::optional<KeySignature>& key, MeiStaff& staff) {
    staff.key = key.value_or(staff.key);
    staff.pulses = definition.attribute("ppq").as_int(staff.pulses);
    staff.transposition = std::clamp(definition.attribute("trans.semi").as_int(staff.transposition), -127, 127);
    for (const char* name : {"oct.default", "octave.default"})
        staff.octave = definition.attribute(name).as_int(staff.octave);
    if (const std::string_view duration = attributeOf(definition, "dur.default"); !duration.empty())
        staff.duration = duration.substr(0, 8);
    for (const std::string_view clef :
         {attributeOf(definition, "clef.shape"), attributeOf(definition.child("clef"), "shape")}) {
        if (!clef.empty())
            staff.isUnpitched = clef == "perc";
    }
}

/// A definition's attributes have the prefix "meter.", and those of a `meterSig` none.
Meter meterSignature(pugi::xml_node node, const std::string& prefix) {
    const auto value = [&](const char* name) { return node.attribute((prefix + name).c_str()); };
    const std::string_view symbol = value("sym").value();
    if (value("count").empty() && (symbol == "common" || symbol == "cut"))
        return symbol == "cut" ? Meter{2, 2} : Meter{4, 4};
    return meterOf(value("count").value(), value("unit").as_int(4));
}

} // namespace

std::optional<std::size_t> meiStepOf(std::string_view name) {
    const std::size_t step = std::string_view("cdefgabCDEFGAB").find(name);
    return name.size() != 1 || step == std::string_view::npos ? std::nullopt : std::optional(step % 7);
}

std::optional<int> meiAlterOf(std::string_view accidental) {
    static const std::map<std::string_view, int> alters{
        {"n", 0},  {"s", 1},   {"f", -1},  {"ss", 2},   {"x", 2},   {"ff", -2}, {"xs", 3}, {"sx", 3},
        {"ts", 3}, {"tf", -3}, {"nf", -1}, {"ns", 1},   {"su", 1},  {"sd", 0},  {"fu", 0}, {"fd", -1},
        {"nu", 0}, {"nd", 0},  {"1qf", 0}, {"3qf", -1}, {"1qs", 0}, {"3qs", 1}};
    const auto found = alters.find(accidental);
    return found == alters.end() ? std::nullopt : std::optional(found->second);
}

std::optional<KeySignature> meiKeyOf(pugi::xml_node node) {
    const pugi::xml_node element = isElement(node, "keySig") ? node : node.child("keySig");
    KeySignature key{};
    for (const pugi::xml_node sign : element.children("keyAccid")) {
        if (const std::optional<std::size_t> step = meiStepOf(attributeOf(sign, "pname")))
            key[*step] = meiAlterOf(attributeOf(sign, "accid")).value_or(0);
    }
    if (!element.child("keyAccid").empty())
        return key;
    // MEI 5 has "keysig", and earlier versions "key.sig".
    for (const pugi::xml_attribute signature :
         {element.attribute("sig"), node.attribute("keysig"), node.attribute("key.sig")}) {
        if (signature.empty())
            continue;
        const bool hasFlats = std::string_view(signature.value()).ends_with('f');
        // Sharps go up in fifths from F, and flats in fourths from B.
        for (int sign = 0; sign < std::min(signature.as_int(), 14); ++sign)
            key[static_cast<std::size_t>(hasFlats ? 6 + 3 * sign : 3 + 4 * sign) % 7] += hasFlats ? -1 : 1;
        return key;
    }
    return std::nullopt;
}

void MeiStaves::startScore(bool isFurtherPart) {
    awaitsStaves_ = !isFurtherPart;
    if (isFurtherPart) {
        staves_.clear();
        defaults_ = {};
    }
}

void MeiStaves::define(pugi::xml_node definition) {
    // A movement that lists no staves goes on with those before it.
    if (std::exchange(awaitsStaves_, false) && !definition.child("staffGrp").empty()) {
        staves_.clear();
        defaults_ = {};
        count_ = 0;
    }
    for (pugi::xml_node node = definition; !node.empty(); node = nextWithin(node, definition)) {
        if (isElement(node, "scoreDef")) {
            checkLimit(origin_.path(), Limit::Cells, definitions_ += std::ssize(staves_));
            const std::optional<KeySignature> key = meiKeyOf(node);
            applyDefinition(node, key, defaults_);
            for (auto& [name, each] : staves_)
                applyDefinition(node, key, each);
            readMeter(node);
        } else if (isElement(node, "staffDef")) {
            const pugi::xml_node named = node.attribute("n").empty() ? node.parent() : node;
            applyDefinition(node, meiKeyOf(node), staff(attributeOf(named, "n")));
            readMeter(node);
        }
    }
}

void MeiStaves::readMeter(pugi::xml_node node) {
    const auto ownOrChild = [&](const char* name) { return isElement(node, name) ? node : node.child(name); };
    const pugi::xml_node single = ownOrChild("meterSig");
    const pugi::xml_node group = ownOrChild("meterSigGrp");
    constexpr std::size_t mostMeters = 16;
    std::vector<Meter> meters;
    for (const pugi::xml_node part : group.children("meterSig")) {
        // Only mixed metres add up. Of those that take turns, the first gives the beat.
        if (meters.empty() || (attributeOf(group, "func") == "mixed" && meters.size() < mostMeters))
            meters.push_back(meterSignature(part, ""));
    }
    if (meters.empty())
        meters.push_back(single.empty() ? meterSignature(node, "meter.") : meterSignature(single, ""));
    const std::optional<Meter> sum = std::ranges::all_of(meters, &Meter::isValid) ? sumOf(meters) : std::nullopt;
    if (!sum && attributeOf(single, "sym") != "open" && attributeOf(node, "meter.sym") != "open")
        return;
    meter_ = sum.value_or(meter_);
    isUnmetred_ = !sum;
    hasNewMeter_ = true;
}

MeiStaff& MeiStaves::staff(std::string_view name) {
    if (const auto found = staves_.find(name); found != staves_.end())
        return found->second;
    checkLimit(origin_.path(), Limit::Parts, ++count_);
    MeiStaff& added = staves_.emplace(name, defaults_).first->second;
    added.rank = count_;
    return added;
}

std::optional<int> MeiStaves::rankOf(std::string_view name) const {
    const auto found = staves_.find(name);
    return found == staves_.end() ? std::nullopt : std::optional(found->second.rank);
}

bool MeiStaves::takeMeterChange() {
    return std::exchange(hasNewMeter_, false);
}

} // namespace agogic::formats
