#include "core/reports/provenance.h"

#include "core/document/project/settings_json.h"
#include "core/formats/tables/form_table.h"
#include "core/import/cache/result_cache.h"

#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>
#include <array>
#include <set>

namespace agogic::reports {
namespace {

// The paragraph is for journals, so none of it is translated.

constexpr auto gu2012 = "Gu, Y., and Raphael, C. (2012). Modeling piano interpretation using switching Kalman filter. "
                        "Proceedings of ISMIR 2012.";
constexpr auto mcDonald2021 =
    "McDonald, D. J., McBride, M., Gu, Y., and Raphael, C. (2021). Markov-switching state "
    "space models for uncovering musical interpretation. Annals of Applied Statistics, 15(3).";
constexpr auto guichaoua2024 =
    "Guichaoua, C., Lascabettes, P., and Chew, E. (2024). End-to-end Bayesian segmentation and similarity assessment "
    "of performed music tempo and dynamics without score information. Music & Science, 7. "
    "doi:10.1177/20592043241233411";
constexpr auto grachten2014 =
    "Grachten, M., Cancino Chacón, C. E., and Widmer, G. (2014). Analysis and prediction of expressive dynamics using "
    "Bayesian linear models. Proceedings of the 1st International Workshop on Computer and Robotic Systems for "
    "Automatic Music Performance.";
constexpr auto peperkamp2017 = "Peperkamp, J., Hildebrandt, K., and Liem, C. C. S. (2017). A formalization of relative "
                               "local tempo variations in collections of performances. Proceedings of ISMIR 2017.";
constexpr auto sapp2007 =
    "Sapp, C. S. (2007). Comparative analysis of multiple musical performances. Proceedings of ISMIR 2007, 497–500.";
constexpr auto tibshirani2001 =
    "Tibshirani, R., Walther, G., and Hastie, T. (2001). Estimating the number of clusters in a data set via the gap "
    "statistic. Journal of the Royal Statistical Society, Series B, 63(2), 411–423.";
constexpr auto hennig2007 = "Hennig, C. (2007). Cluster-wise assessment of cluster stability. Computational Statistics "
                            "& Data Analysis, 52(1), 258–271.";

struct Methods {
    QStringList sentences;
    QStringList references;
};

QString timingSentence(std::span<const RecordingPtr> recordings) {
    const std::array<std::pair<QString, bool (*)(const Recording&)>, 4> origins{
        {{"taken from the files", [](const Recording& each) { return each.beatOrigin == BeatOrigin::File; }},
         {"found by aligning MIDI notes to the score",
          [](const Recording& each) { return each.beatOrigin == BeatOrigin::Score && !each.sound; }},
         {"found by aligning audio to the score",
          [](const Recording& each) { return each.beatOrigin == BeatOrigin::Score && each.sound; }},
         {"estimated without a score",
          [](const Recording& each) { return each.beatOrigin == BeatOrigin::Estimated; }}}};
    QStringList parts;
    for (const auto& origin : origins) {
        const auto count =
            std::ranges::count_if(recordings, [&](const RecordingPtr& each) { return origin.second(*each); });
        if (count > 0)
            parts << (count == std::ssize(recordings) ? origin.first
                                                      : QStringLiteral("%1 (%2)").arg(origin.first).arg(count));
    }
    return "Beat times were " + parts.join(u" or ") + u'.';
}

/// The one that was chosen is used only where it can be had.
Feature featureUsedFor(std::span<const RecordingPtr> recordings, const ProjectSettings& settings) {
    const auto hasLoudness = [](const RecordingPtr& each) {
        return comparison::hasDimension(*each, analysis::Dimension::Loudness);
    };
    const bool cannotJoin = settings.feature == Feature::Both && settings.models.priors == Priors::Paper;
    return cannotJoin || std::ranges::none_of(recordings, hasLoudness) ? Feature::Tempo : settings.feature;
}

void addModels(std::span<const RecordingPtr> recordings, const ProjectSettings& settings, Methods& methods) {
    const ModelSettings& models = settings.models;
    const bool isOfIntervals = models.tempoModel() == models::TempoModel::Intervals;
    methods.sentences << (isOfIntervals
                              ? QStringLiteral("Tempo was modelled by the switching Kalman filter of Gu and "
                                               "Raphael (2012).")
                              : QStringLiteral("Tempo was divided into steady stretches, slowings, speedings "
                                               "and stresses by the %1 switching model of McDonald et al. (2021).")
                                    .arg(tempoModelNames()[static_cast<int>(models.tempoModel())]));
    methods.references << (isOfIntervals ? gu2012 : mcDonald2021) << guichaoua2024;
    const std::array features{"tempo", "loudness", "tempo and loudness"};
    methods.sentences
        << QStringLiteral("Phrase boundaries were inferred from %1 by the arc model of Guichaoua et al. (2024)%2.")
               .arg(features[static_cast<std::size_t>(featureUsedFor(recordings, settings))],
                    models.phraseBars
                        ? QStringLiteral(", with an expected phrase length of %1 bars").arg(*models.phraseBars)
                        : QString());
    methods.sentences << (models.priors == Priors::Paper
                              ? "The priors were the published ones."
                              : "The priors were scaled to each recording (the program's adaptive priors).");
    if (models.tempo.edits != models::PriorEdits{} || !models.tempo.given.rows.empty())
        methods.sentences << "The tempo model's priors or parameters were changed, as the recorded settings state.";
    if (std::ranges::any_of(
            recordings, [](const RecordingPtr& each) { return each->hasVelocities() && each->hasAlignedNotes(); })) {
        methods.sentences
            << "Articulation is the time for which a key was held, over the time of its written length. "
               "Melody lead, chord spread and voicing were measured over the written chords of two or "
               "more matched notes. Dynamics were fitted by the linear basis model of Grachten et al. (2014).";
        methods.references << grachten2014;
    }
    if (std::ranges::any_of(recordings, [](const RecordingPtr& each) {
            return each->hasEstimatedVelocities() && each->hasAlignedNotes();
        }))
        methods.sentences << "In piano audio, each note's velocity and the end of its sound were estimated by a "
                             "convolutional network that was trained on synthetic performances.";
}

QString scopeWords(const comparison::Scope& scope) {
    if (scope.bars)
        return QStringLiteral(", within bars %1").arg(formats::sectionBarsText(*scope.bars).replace(u'-', u'–'));
    return scope.isWhole() ? QString() : QStringLiteral(", within the section “%1”").arg(scope.section);
}

void addComparison(comparison::DistanceMetric by, const comparison::Scope& scope, Priors priors, Methods& methods) {
    QString distance =
        QStringLiteral("one minus Pearson's correlation of their curves of %1")
            .arg(analysis::nameOf(comparison::dimensionOf(by).value_or(comparison::Dimension::Tempo))
                     .replace(u'_', u' ')
                     .prepend(by == comparison::DistanceMetric::Curve && priors == Priors::Adaptive ? "log " : ""));
    if (by == comparison::DistanceMetric::Phrasing)
        distance = "the cost of matching their phrase boundaries (Guichaoua et al., 2024)";
    if (by == comparison::DistanceMetric::Style) {
        distance = "that of their fitted parameters (McDonald et al., 2021)";
        methods.references << mcDonald2021;
    }
    methods.sentences
        << "The distance between two recordings is " + distance + ", over the bars that both play" + scopeWords(scope) +
               u'.'
        << QStringLiteral(
               "Recordings were clustered by Ward's method, with the number of clusters chosen by "
               "the gap statistic (Tibshirani et al., 2001), and neighbours and clusters were tested on 100 bootstrap "
               "resamples of %1 (Hennig, 2007).")
               .arg(by == comparison::DistanceMetric::Style ? "the parameters" : "blocks of bars")
        << "Modes of relative tempo variation follow Peperkamp et al. (2017), and scape plots Sapp (2007)."
        << "Trends over the years are least-squares lines, with a level for each piece; their 95% intervals "
           "come from a jackknife that leaves out one pianist at a time.";
    methods.references << tibshirani2001 << hennig2007 << peperkamp2017 << sapp2007;
}

} // namespace

QJsonObject provenanceOf(std::span<const Source> sources, std::span<const RecordingPtr> recordings,
                         const ProjectSettings& settings) {
    std::set<FileId> used;
    for (const RecordingPtr& recording : recordings) {
        const std::vector<FileId> files = recording->files();
        used.insert(files.begin(), files.end());
    }
    QJsonArray inputs;
    for (const Source& source : sources) {
        if (used.contains(source.id) || source.discography() != nullptr)
            inputs.push_back(
                QJsonObject{{"file", QFileInfo(source.path).fileName()},
                            {"sha256", QString::fromLatin1(digestOf(source).value_or(formats::FileDigest{}).sha256)}});
    }
    QJsonObject chosen = jsonOfSettings(settings);
    for (const char* ofView : {"shown", "partner"})
        chosen.remove(ofView);
    return {{"program", "Agogic"},
            {"version", AGOGIC_VERSION},
            {"methods", importing::methodVersion()},
            {"settings", chosen},
            {"inputs", inputs}};
}

QString methodsText(std::span<const RecordingPtr> recordings, const ProjectSettings& settings,
                    std::optional<comparison::DistanceMetric> by, const comparison::Scope& scope) {
    constexpr qsizetype shownDigits = 8;
    std::set<PieceId> pieces;
    for (const RecordingPtr& recording : recordings)
        pieces.insert(recording->piece);
    const QString subject =
        recordings.size() == 1
            ? QStringLiteral("One recording was")
            : QStringLiteral("%1 recordings of %2 were")
                  .arg(recordings.size())
                  .arg(pieces.size() == 1 ? "one piece" : QStringLiteral("%1 pieces").arg(pieces.size()));
    Methods methods{{QStringLiteral("%1 analysed with Agogic %2 (methods %3).")
                         .arg(subject, AGOGIC_VERSION, QString(importing::methodVersion()).left(shownDigits)),
                     timingSentence(recordings)}};
    addModels(recordings, settings, methods);
    if (by)
        addComparison(*by, scope, settings.models.priors, methods);
    methods.references.removeDuplicates();
    methods.references.sort();
    return methods.sentences.join(u' ') + "\n\n" + methods.references.join(u'\n') + u'\n';
}

} // namespace agogic::reports
