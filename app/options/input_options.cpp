#include "app/options/input_options.h"

#include "app/options/console.h"
#include "app/options/language.h"
#include "core/formats/text/cell_values.h"
#include "core/reports/phrase_report.h"

namespace agogic::app {
namespace {

MeterChoice readMeterChoice(const QCommandLineParser& parser) {
    MeterChoice choice;
    if (parser.isSet("meter") && !(choice.meter = formats::parseMeter(parser.value("meter"))))
        throw UsageError(Text::tr("--meter takes a time signature such as 3/4, not “%1”.").arg(parser.value("meter")));
    if (parser.isSet("pickup")) {
        choice.pickupBeats = formats::parseNumber(parser.value("pickup"));
        if (choice.pickupBeats.value_or(-1) < 0 || (choice.meter && choice.pickupBeats >= choice.meter->numerator))
            throw UsageError(Text::tr("--pickup takes the number of beats before the first bar line, not “%1”.")
                                 .arg(parser.value("pickup")));
    }
    return choice;
}

} // namespace

QStringList InputOptions::paths() const {
    QStringList all;
    for (const SourceRequest& request : requests)
        all.push_back(request.path);
    return all;
}

importing::ResultCache InputOptions::cacheFor(bool areOpenedAgain) const {
    if (!cacheFolder.isEmpty())
        return cacheFolder == u"none" ? importing::ResultCache() : importing::ResultCache(cacheFolder);
    const auto namesProject = [](const SourceRequest& request) {
        return request.path.endsWith(u".agogic", Qt::CaseInsensitive);
    };
    return areOpenedAgain || std::ranges::any_of(requests, namesProject) ? importing::ResultCache::usual()
                                                                         : importing::ResultCache();
}

ProjectSettings InputOptions::overruling(ProjectSettings settings) const {
    settings.models = models.overruling(settings.models);
    settings.feature = feature.value_or(settings.feature);
    return settings;
}

void useUtf8Locale() {
    if (std::ranges::all_of(std::array{"LC_ALL", "LC_CTYPE", "LANG"},
                            [](const char* name) { return qgetenv(name).size() <= 1; }))
        qputenv("LC_ALL", "C.UTF-8");
}

void printOnlyUsefulMessages() {
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith(u"This plugin does not support") && !message.startsWith(u"QStandardPaths:"))
            print(stderr, message + u'\n');
    });
}

void addInputOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"beats", Text::tr("Beat times that belong to a MIDI or audio take. May be repeated."), "FILE"},
        {"score",
         Text::tr("A score (MusicXML, MEI, Humdrum kern, MuseScore or MIDI), or another take, to align takes to. It "
                  "gives a table of onsets its notes."),
         "FILE"},
        {"no-score", Text::tr("Estimate the beats of the takes, even if a score is open.")},
        {"locate", Text::tr("A folder that holds the files of a project that have moved."), "FOLDER"},
        {"cache",
         Text::tr("Where to keep the results for audio, or none. By default, the window, save and projects use your "
                  "cache folder."),
         "FOLDER"},
        {"loudness", Text::tr("A loudness table with the same performers, joined on bar and beat."), "FILE"},
        {"performer", Text::tr("One column of a wide table. May be repeated. Without it, every column."), "NAME"},
        {"meter", Text::tr("The metre, where the input does not say or says wrongly."), "3/4"},
        {"pickup", Text::tr("The number of beats before the first bar line."), "BEATS"},
        {"tempo-hint", Text::tr("Roughly the beats a minute of a take that has no score."), "BPM"},
        {"language", Text::tr("en, de, fr or zh_CN, in place of the system's. JSON and CSV are always in English."),
         "CODE"},
        {"feature",
         Text::tr("What phrases are found in: tempo, loudness or both. The default is both in the window, and tempo "
                  "for agogic-cli."),
         "NAME"},
    });
    addModelOptions(parser);
}

InputOptions readInputOptions(const QCommandLineParser& parser, const QStringList& files, bool takesBars) {
    InputOptions options{{},
                         readModelOptions(parser, takesBars),
                         chosen<Feature>(parser, "feature", featureNames()),
                         parser.value("locate"),
                         parser.value("cache")};
    const Corrections corrections{.beats = {.beatsAMinute = formats::parseNumber(parser.value("tempo-hint"))},
                                  .ignoresScores = parser.isSet("no-score")};
    if (parser.isSet("tempo-hint") && corrections.beats.beatsAMinute.value_or(0) <= 0)
        throw UsageError(Text::tr("--tempo-hint takes beats a minute, not “%1”.").arg(parser.value("tempo-hint")));

    std::ignore = choiceOf(parser, "language", languageCodes());

    const MeterChoice meter = readMeterChoice(parser);
    const auto request = [&](const QStringList& paths, SourceRole role) {
        for (const QString& path : paths)
            options.requests.push_back({path, role, meter, parser.values("performer"), corrections});
    };
    request(files, SourceRole::Detect);
    request(parser.values("beats"), SourceRole::Beats);
    request(parser.values("score"), SourceRole::Score);
    request(parser.values("loudness"), SourceRole::Loudness);
    return options;
}

} // namespace agogic::app
