#include "app/cli/options/mark_options.h"

#include "app/cli/options/collection_options.h"
#include "core/document/model_settings.h"

#include <QRegularExpression>

#include <set>

namespace agogic::app {
namespace {

/// "9,17,25:3", and "2/25:3" in the second movement
std::optional<std::vector<BarBeat>> parsePlaces(const QString& text) {
    static const QRegularExpression form(
        QStringLiteral(R"(^\s*(?:([1-9]\d{0,4})/)?(\d{1,6})(?::([1-9]\d?(?:\.\d+)?))?\s*$)"));
    std::vector<BarBeat> places;
    for (const QString& word : text.split(u',')) {
        const QRegularExpressionMatch match = form.match(word);
        if (!match.hasMatch())
            return std::nullopt;
        places.push_back({match.captured(2).toInt(), match.hasCaptured(3) ? match.captured(3).toDouble() : 1, 1,
                          match.captured(1).toInt()});
    }
    return places;
}

std::vector<double> secondsOf(const Recording& recording, const std::vector<BarBeat>& places) {
    const Timeline& timeline = recording.knownTimeline();
    std::set<double> seconds;
    for (const BarBeat& place : places) {
        for (const int index : indicesOfBars(recording, {place.bar, place.bar, place.movement})) {
            if (place.beat - 1 >= timeline.bars().bar(index).beats)
                throw recording.error(Text::tr("its bar %1 has no beat %2.").arg(place.bar).arg(place.beat));
            seconds.insert(timeline.secondsAt(timeline.bars().startOf(index) + place.beat - 1));
        }
    }
    return {seconds.begin(), seconds.end()};
}

} // namespace

MarkOptions::MarkOptions(const QCommandLineParser& parser)
    : sections_(parsePlaces(parser.value("sections"))),
      forgetsSections_(sectionChoiceNames().contains(parser.value("sections"))) {
    if (parser.isSet("sections") && !sections_ && !forgetsSections_)
        throw UsageError(Text::tr("--sections takes %1, or bars such as 9,17,25:3, not “%2”.")
                             .arg(sectionChoiceNames().join(u", "), parser.value("sections")));
    for (const QString& text : parser.values("boundaries")) {
        const QString list = text.section(u'=', -1);
        const std::optional<std::vector<BarBeat>> places = list == u"none" ? std::vector<BarBeat>() : parsePlaces(list);
        if (!places || text.startsWith(u'='))
            throw UsageError(Text::tr("--boundaries takes none, or bars such as 9,17,25:3, not “%1”.").arg(text));
        boundaries_.push_back({text.left(std::max(qsizetype{0}, text.lastIndexOf(u'='))), *places});
    }
    for (const QString& text : parser.values("state")) {
        const std::optional<BarNumbers> bars = parseBars(text.section(u'=', 0, 0));
        const QString name = text.section(u'=', 1);
        if (!bars || !QStringList{"steady", "slowing", "speeding", "free"}.contains(name))
            throw UsageError(
                Text::tr("--state takes bars and steady, slowing, speeding or free, as 9-12=steady, not “%1”.")
                    .arg(text));
        const qsizetype state = formats::stateNames().indexOf(name);
        overrides_.push_back({*bars, state < 0 ? std::nullopt : std::optional(static_cast<models::TempoState>(state))});
    }
}

void MarkOptions::checkNames(std::span<const RecordingPtr> recordings) const {
    for (const Boundaries& each : boundaries_) {
        if (!each.name.isEmpty())
            std::ignore = indexCalled(recordings, each.name, "boundaries");
    }
}

Intentions MarkOptions::appliedTo(const Recording& recording) const {
    const Timeline& timeline = recording.knownTimeline();
    const auto secondsAtBar = [&](int index) { return timeline.secondsAt(timeline.bars().startOf(index)); };
    Intentions intentions = recording.intentions;
    for (const BarOverride& each : overrides_) {
        for (const int index : indicesOfBars(recording, each.bars))
            intentions.overrule({secondsAtBar(index), secondsAtBar(index + 1)}, each.state);
    }
    if (forgetsSections_)
        intentions.sectionStarts.reset();
    if (sections_)
        intentions.sectionStarts = secondsOf(recording, *sections_);
    for (const auto& [name, places] : boundaries_) {
        if (name.isEmpty() || recording.isCalled(name))
            intentions.phraseStarts = secondsOf(recording, places);
    }
    return intentions;
}

} // namespace agogic::app
