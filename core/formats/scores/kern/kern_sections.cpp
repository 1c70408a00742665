#include "core/formats/scores/kern/kern_sections.h"

#include "core/base/messages/limits.h"
#include "core/formats/scores/form_signs.h"

#include <QList>

#include <algorithm>
#include <map>

namespace agogic::formats {

void KernSections::read(const QByteArray& text) {
    const qsizetype bracket = text.indexOf('[');
    if (bracket < 0 || !text.endsWith(']')) {
        if (sections_.size() == reached_ || sections_.back().label != text)
            sections_.push_back({text});
        return;
    }
    // The list with no name is the usual way to play it, and "norep" says least.
    const int rank = bracket == 0 ? 3 : (text.startsWith("norep") ? 1 : 2);
    if (rank > rankOfList_) {
        rankOfList_ = rank;
        list_ = text.mid(bracket + 1).chopped(1);
    }
}

void KernSections::reach(std::size_t measure, bool isItsStart) {
    for (; reached_ < sections_.size(); ++reached_) {
        sections_[reached_].first = measure;
        splitsMeasure_ = splitsMeasure_ || !isItsStart;
    }
}

void KernSections::markEndings(Notation& notation) const {
    for (std::size_t index = 0; index < sections_.size();) {
        const QByteArray& stem = sections_[index].label;
        const auto passOf = [&](const Section& section) {
            return section.label.startsWith(stem) ? section.label.mid(stem.size()).toInt() : 0;
        };
        const std::size_t first = ++index;
        while (index < sections_.size() && passOf(sections_[index]) > 0)
            ++index;
        // Without a repeat sign they are only sections with like names.
        if (index == first || sections_[first].end == sections_[first].first ||
            notation[sections_[first].end - 1].signs.timesPlayed == 0)
            continue;
        for (std::size_t ending = first; ending < index; ++ending) {
            const Section& section = sections_[ending];
            // The last section runs on to the next label, which its bracket does not.
            const bool isLast = ending + 1 == index && ending > first;
            for (std::size_t at = section.first; at < std::min(section.end, isLast ? section.first + 1 : section.end);
                 ++at)
                notation[at].signs.endings = {std::min(passOf(section), mostPasses)};
        }
    }
}

std::optional<StatedRoute> KernSections::finish(const QString& path, Notation& notation) {
    reach(notation.size(), true);
    if (sections_.empty() || sections_.front().first == notation.size())
        return std::nullopt;
    std::map<QByteArray, const Section*> byLabel;
    for (std::size_t index = 0; index < sections_.size(); ++index) {
        sections_[index].end = index + 1 < sections_.size() ? sections_[index + 1].first : notation.size();
        byLabel.try_emplace(sections_[index].label.trimmed(), &sections_[index]);
    }
    markEndings(notation);
    if (list_.isEmpty())
        return std::nullopt;
    StatedRoute stated{sections_.front().first, notation.size()};
    for (const QByteArray& label : list_.split(',')) {
        const auto found = byLabel.find(label.trimmed());
        if (found == byLabel.end() || splitsMeasure_)
            return StatedRoute{};
        for (std::size_t index = found->second->first; index < found->second->end; ++index)
            stated.route.push_back(index);
        checkLimit(path, Limit::Bars, std::ssize(stated.route));
    }
    return stated;
}

} // namespace agogic::formats
