#include "core/analysis/tempo_cache.h"

#include "core/analysis/hesitation.h"
#include "core/document/project/settings_json.h"
#include "core/import/cache/cached.h"
#include <QCryptographicHash>
#include <QJsonDocument>

namespace agogic::importing {

template <>
inline constexpr int fieldCount<StateOverride> = 2;
template <>
inline constexpr int fieldCount<Intentions> = 3;
template <>
inline constexpr int fieldCount<models::TempoParameters> = 6;
template <>
inline constexpr int fieldCount<models::IntervalParameters> = 7;
template <>
inline constexpr int fieldCount<analysis::TempoSection> = 7;
template <>
inline constexpr int fieldCount<analysis::TempoAnalysis> = 10;
template <>
inline constexpr int fieldCount<analysis::TempoEvent> = 14;

} // namespace agogic::importing

namespace agogic::analysis {
namespace {

QByteArray tempoKeyOf(const Recording& recording, const ModelSettings& settings) {
    QByteArray grounds =
        importing::packed(recording.timeline, recording.performance, recording.intentions, recording.name,
                          recording.title, recording.beatOrigin, recording.areBarsUnsure, recording.estimate,
                          QJsonDocument(jsonOfSettings({settings})).toJson());
    if (recording.alignment)
        importing::pack(*recording.alignment, grounds);
    // The grounds run to megabytes, and the cache hashes its keys with a slower method.
    return "tempo" + QCryptographicHash::hash(grounds, QCryptographicHash::Md5);
}

} // namespace

TempoFits tempoFitsOf(const Recording& recording, const ModelSettings& settings, const importing::ResultCache& cache,
                      const Monitor& monitor) {
    return importing::cached(
        cache, cache.isOn() && !recording.hasVelocities() ? tempoKeyOf(recording, settings) : QByteArray(), [&] {
            TempoAnalysis own = analyseTempo(recording, settings, UncertaintyMode::Weighed, monitor);
            std::optional<TempoAnalysis> heard = fitForRendering(recording, settings, own, monitor.withListener({}));
            return TempoFits(std::move(own), std::move(heard));
        });
}

TempoAnalysis plainTempoFitOf(const Recording& recording, const ModelSettings& settings,
                              const importing::ResultCache& cache, const Monitor& monitor) {
    const bool isKept = cache.isOn() && !recording.hasOwnNotes();
    return importing::cached(cache, isKept ? "plain " + tempoKeyOf(recording, settings) : QByteArray(),
                             [&] { return analyseTempo(recording, settings, UncertaintyMode::Ignored, monitor); });
}

} // namespace agogic::analysis
