#include "core/formats/scores/musicxml_timing.h"

#include "core/base/tolerances.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>
#include <span>

namespace agogic::formats {
namespace {

/// The quarter notes that a note's type, dots and tuplet make, whatever its duration says.
std::optional<double> printedValue(pugi::xml_node note, double duration) {
    static constexpr std::array<std::string_view, 13> types{"long",   "breve", "whole", "half", "quarter",
                                                            "eighth", "16th",  "32nd",  "64th", "128th",
                                                            "256th",  "512th", "1024th"};
    const pugi::xml_node tuplet = note.child("time-modification");
    const double ratio =
        tuplet.empty() ? 1
                       : xmlNumber(tuplet.child_value("normal-notes")) / xmlNumber(tuplet.child_value("actual-notes"));
    if (!(ratio > 0 && std::isfinite(ratio) && duration > 0))
        return std::nullopt;
    const auto halvings = std::ranges::find(types, note.child_value("type")) - types.begin();
    if (halvings == std::ssize(types))
        return tuplet.empty() ? std::nullopt
                              : std::optional(ratio * std::exp2(std::round(std::log2(duration / ratio))));
    const auto dots = std::distance(note.children("dot").begin(), note.children("dot").end());
    return ratio * std::exp2(static_cast<double>(4 - halvings)) * (2 - std::exp2(-static_cast<double>(dots)));
}

/// The place in a measure, both as it is meant and as the file's rounded durations add up.
class MeasureCursor {
public:
    [[nodiscard]] double place() const { return meant_; }

    /// Gives the note's length. `division` is the file's unit, in quarter notes.
    double passNote(pugi::xml_node note, double duration, double division) {
        const double length = lengthOf(note, duration, division);
        meant_ += length;
        summed_ += duration;
        meantBySum_.try_emplace(summed_, meant_);
        meantPlaces_.insert(meant_);
        return length;
    }

    [[nodiscard]] double lengthOf(pugi::xml_node note, double duration, double division) const {
        const double value = printedValue(note, duration).value_or(duration);
        const double drift = summed_ - meant_;
        const double lessThanOne = division - positionTolerance;
        const bool isRounded = hasChild(note, "time-modification") && std::abs(duration - value) < lessThanOne;
        const bool makesUp = std::abs(drift) > positionTolerance && std::abs(duration + drift - value) < division / 2;
        return isRounded || makesUp ? value : duration;
    }

    /// Some programs count a `backup` or a `forward` in rounded durations, and some in true ones.
    void move(double quarters) {
        const double summed = summed_ + quarters;
        const double meant = meant_ + quarters;
        const auto sameSum = meantBySum_.lower_bound(summed - positionTolerance);
        const auto samePlace = meantPlaces_.lower_bound(meant - positionTolerance);
        const bool isKnownSum = sameSum != meantBySum_.end() && sameSum->first < summed + positionTolerance;
        const bool isKnownPlace = samePlace != meantPlaces_.end() && *samePlace < meant + positionTolerance;
        if (std::min(summed, meant) < positionTolerance) {
            summed_ = meant_ = 0;
        } else if (std::abs(summed - meant_) < positionTolerance) {
            summed_ = meant_;
        } else if (isKnownSum && !isKnownPlace) {
            summed_ = summed;
            meant_ = sameSum->second;
        } else {
            summed_ = meant_ = meant;
        }
    }

private:
    double meant_ = 0;
    double summed_ = 0;
    /// Where the notes so far have ended.
    std::map<double, double> meantBySum_;
    std::set<double> meantPlaces_;
};

bool isNamed(const TimedElement& element, std::string_view name) {
    return element.node.name() == name;
}

/// A chord takes its time by its first note.
bool takesTime(const TimedElement& element) {
    return isNamed(element, "forward") || (isNamed(element, "note") && !hasChild(element.node, "chord"));
}

/// The elements from one `backup` to the next.
class Strand {
public:
    explicit Strand(std::span<TimedElement> elements) : elements_(elements), isHidden_(elements.size()) {
        // A chord is printed if any of its notes is.
        for (std::size_t index = 0, head = 0; index < elements.size(); ++index) {
            head = takesTime(elements[index]) ? index : head;
            if (isNamed(elements[index], "note"))
                isHidden_[head] = !isPrinted(elements[index].node) && (head == index || isHidden_[head]);
        }
        double hidden = 0;
        for (std::size_t index = 0; index < elements.size(); ++index) {
            if (!takesTime(elements[index]))
                continue;
            end_ = elements[index].start + elements[index].length;
            if (!isHidden_[index]) {
                printedEnd_ = end_;
                hiddenWithin_ = hidden;
                lastPrinted_ = index;
            } else if (!hasChild(elements[index].node, "rest")) {
                hidden += elements[index].length;
            }
        }
    }

    [[nodiscard]] double end() const { return end_; }
    [[nodiscard]] double printedEnd() const { return printedEnd_; }
    /// If its unprinted notes took no time. An unprinted rest holds the place of what follows it.
    [[nodiscard]] double leastEnd() const { return printedEnd_ - hiddenWithin_; }

    /// The unprinted notes move back under the note before them, which they usually spell out as a trill.
    void fitInto(double length) {
        if (end_ < length + positionTolerance)
            return;
        const double share = hiddenWithin_ > 0 ? std::clamp((printedEnd_ - length) / hiddenWithin_, 0.0, 1.0) : 0;
        double cut = 0;
        for (std::size_t index = 0; index < elements_.size();) {
            const std::size_t first = index;
            const auto isHiddenNote = [&](std::size_t at) {
                return isHidden_[at] && !hasChild(elements_[at].node, "rest");
            };
            double hidden = isHiddenNote(first) ? elements_[first].length : 0;
            for (++index;
                 hidden > 0 && index < elements_.size() && (isHiddenNote(index) || !takesTime(elements_[index]));
                 ++index)
                hidden += isHiddenNote(index) ? elements_[index].length : 0;
            cut += first < lastPrinted_ ? share * hidden : 0;
            const double from = elements_[first].start;
            const double to = std::min(from + hidden - cut, length);
            const double scale = hidden > 0 ? std::clamp(to / hidden, 0.0, 1.0) : 1;
            for (TimedElement& element : elements_.subspan(first, index - first)) {
                element.start = std::max(0.0, to - scale * (from + hidden - element.start));
                element.length *= scale;
            }
        }
    }

private:
    std::span<TimedElement> elements_;
    /// Set on the first note of a chord.
    std::vector<bool> isHidden_;
    double end_ = 0;
    double printedEnd_ = 0;
    double hiddenWithin_ = 0;
    std::size_t lastPrinted_ = 0;
};

/// Gives the measure's length.
double fitUnprinted(std::span<TimedElement> elements, std::optional<double> barQuarters) {
    std::vector<Strand> strands;
    double end = 0;
    double printedEnd = 0;
    double leastEnd = 0;
    for (auto first = elements.begin(); first != elements.end();) {
        const auto last =
            std::find_if(first + 1, elements.end(), [](const TimedElement& each) { return isNamed(each, "backup"); });
        const Strand& strand = strands.emplace_back(std::span(first, last));
        end = std::max(end, strand.end());
        printedEnd = std::max(printedEnd, strand.printedEnd());
        leastEnd = std::max(leastEnd, strand.leastEnd());
        first = last;
    }
    double length = printedEnd > 0 ? printedEnd : end;
    if (barQuarters && end > *barQuarters - positionTolerance)
        length = std::max(*barQuarters, leastEnd);
    for (Strand& strand : strands)
        strand.fitInto(length);
    return length;
}

} // namespace

double MeasureTimer::durationOf(pugi::xml_node node) const {
    constexpr double longestQuarters = 1e4;
    const double quarters = hasChild(node, "grace") ? 0 : quartersOf(node.child_value("duration"));
    if (!(quarters >= 0 && quarters < longestQuarters))
        throw origin_.error(node, Text::tr("this duration is impossible."));
    return quarters;
}

TimedMeasure MeasureTimer::time(pugi::xml_node content, std::optional<double> barQuarters) {
    TimedMeasure measure;
    MeasureCursor cursor;
    // The first note of the present chord, and its duration as written.
    TimedElement head;
    double headDuration = -1;
    for (const pugi::xml_node node : content.children()) {
        TimedElement element{node, cursor.place()};
        if (isNamed(element, "note") && hasChild(node, "chord")) {
            const double duration = durationOf(node);
            element = {node, head.start, duration == headDuration ? head.length : duration};
        } else if (isNamed(element, "note")) {
            headDuration = durationOf(node);
            element.length = cursor.passNote(node, headDuration, 1 / divisions_);
            head = element;
        } else if (isNamed(element, "forward")) {
            cursor.move(durationOf(node));
            element.length = cursor.place() - element.start;
        } else if (isNamed(element, "backup")) {
            cursor.move(-durationOf(node));
        } else if (isNamed(element, "attributes") && hasChild(node, "divisions")) {
            divisions_ = xmlNumber(node.child_value("divisions"));
            if (!(divisions_ > 0))
                throw origin_.error(node, Text::tr("the divisions of a quarter note must be above 0."));
        }
        measure.elements.push_back(element);
    }
    measure.length = fitUnprinted(measure.elements, barQuarters);
    return measure;
}

} // namespace agogic::formats
