#include "app/cli/invocation.h"

#include "app/cli/command_list.h"
#include "app/cli/options/edit_option.h"
#include "app/options/language.h"
#include "core/formats/files/file_access.h"
#include "core/formats/files/folder_listing.h"
#include "core/formats/text/cell_values.h"
#include "core/versions/derivation.h"

#include <QFileInfo>
#include <QMap>

namespace agogic::app {
namespace {

void addOutputOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"state",
         Text::tr("Say that bars were meant to be steady, slowing or speeding, or are free again. May be repeated."),
         "9-12=steady"},
        {"boundaries",
         Text::tr("Where phrases begin, as bar or bar:beat, to learn the arc priors from; or none. With NAME= in "
                  "front, only in that recording; otherwise in all. May be repeated."),
         "[NAME=]1,9,16:3"},
        {"uncertainty", Text::tr("For tempo: add a 95% band, each state's probability, and bounds on the parameters.")},
        {"splines", Text::tr("For tempo: add splines with even knots, and with knots at the phrase boundaries.")},
        {"train", Text::tr("For predict and render: a take, score or project to learn dynamics from. May be repeated."),
         "FILE"},
        {"version",
         Text::tr(
             "For render and listen: smoothed (its timing; the default), dynamics (smoothed), both, predicted "
             "(dynamics) or "
             "original; or of several recordings: average, exaggerated, mix or mode. Alone, the program's version."),
         "NAME"},
        {"smoothing",
         Text::tr("For render and listen: from 0 (as played) through 1 (smoothed; the default) to 2 (metronomic)."),
         "N"},
        {"speed", Text::tr("For render: from 0.25 to 2, at the same pitch."), "FACTOR"},
        {"clicks", Text::tr("For render: add a click on each beat.")},
        {{"o", "output"},
         Text::tr("For render, align, review, progress, practice, score, figure, manifest, form, record and save: the "
                  "file to write. For onsets, tempo and phrases: labels for Sonic Visualiser (.svl) or Audacity "
                  "(.txt). For batch and listen: the folder."),
         "FILE"},
        {"edit",
         Text::tr("Correct the beats of one recording: double, triple, halve, third, confirm, clear, downbeat=BEATS, "
                  "move=FROM,TO, add=TIME, delete=TIME, tap=TIME,TIME,... or bar=NUMBER,TIME. May be repeated."),
         "EDIT"},
        {"port", Text::tr("For record: the instrument or microphone, if there are several."), "NAME"},
        {"seconds", Text::tr("For record: stop after this long."), "N"},
        {"json", Text::tr("Print one JSON object in place of the summary.")},
        {"csv", Text::tr("Write the table of results."), "FILE"},
        {"strict", Text::tr("Exit with 1 if any recording was skipped.")},
        {"threads", Text::tr("How many recordings to work on at once. The results do not depend on it."), "N"},
        {{"h", "help"}, Text::tr("Show this help.")},
    });
}

void checkOptionsFit(const QCommandLineParser& parser, const QString& command) {
    const QStringList ofRendering{"render", "listen"};
    const QStringList ofLessons{"review", "score", "progress", "save"};
    const QStringList ofFits =
        QStringList{"tempo", "sensitivity", "compare", "figure", "methods"} + ofRendering + ofLessons;
    const QStringList ofEach{"onsets",  "align", "tempo",  "sensitivity", "phrases", "dynamics", "voices",
                             "predict", "worm",  "review", "practice",    "follow",  "touch",    "intonation"};
    const QStringList ofSets{"compare", "batch", "figure", "methods"};
    const std::vector<std::pair<QStringList, QStringList>> commandsOfOptions{
        {PieceOptions::names(), ofSets + QStringList{"pieces", "save", "variation", "progress", "review", "score",
                                                     "predict", "manifest", "form"}},
        {{"by"}, ofSets},
        {{"table"}, {"compare"}},
        {{"bars", "section"}, ofSets + QStringList{"variation", "touch"}},
        {{"where"}, ofSets + QStringList{"variation"}},
        {{"group-by"}, {"compare", "batch", "figure"}},
        {{"form", "name"}, ofSets + QStringList{"variation", "touch", "form", "save", "score"}},
        {{"exclude", "credit"}, ofSets + QStringList{"variation", "manifest"} + ofRendering + ofLessons},
        {{"reference"}, {"variation", "review", "score", "save", "progress"}},
        {{"derivative"}, {"variation", "batch"}},
        {{"basis", "share-weights"}, QStringList{"dynamics", "predict", "save", "figure", "methods"} + ofRendering},
        {{"model", "sections", "prior", "parameters", "parameters-of", "lilt"},
         ofFits + QStringList{"record", "batch"}},
        {{"state"}, ofFits},
        {{"phrase-length"}, ofSets + QStringList{"phrases", "tempo", "save", "review", "score"}},
        {{"boundaries"}, {"score", "phrases", "compare", "tempo", "save", "figure"}},
        {{"uncertainty", "splines"}, {"tempo", "record"}},
        {{"train"}, ofRendering + QStringList{"predict"}},
        {{"feature"}, ofSets + QStringList{"score", "phrases", "save"}},
        {{"version", "smoothing"}, ofRendering},
        {{"speed", "clicks"}, {"render"}},
        {{"output"},
         ofRendering + QStringList{"onsets", "tempo", "phrases", "align", "review", "practice", "score", "record",
                                   "save", "batch", "progress", "figure", "manifest", "form"}},
        {{"csv"},
         ofEach + QStringList{"inspect", "pieces", "compare", "variation", "record", "progress", "tally", "figure",
                              "verify"}},
        {{"edit"}, ofEach + ofRendering + QStringList{"save", "score"}},
        {{"port", "seconds"}, {"record"}},
        {{"all", "clips"}, {"review"}},
        {{"latest", "spoken-comment"}, {"review", "save"}},
        {{"student"}, {"progress"}},
        {figureOptionNames(), {"figure"}},
        {{"paper"}, {"review", "score", "progress"}},
        {{"colour", "hide", "time"}, {"review", "score"}},
        {{"comment", "reword", "dismiss", "keep", "advice", "order", "target-tempo", "date"},
         {"review", "score", "save"}},
        {{"excerpt"}, {"listen", "save"}},
        {{"against", "abx", "rounds", "seed"}, {"listen"}}};
    for (const auto& [options, commands] : commandsOfOptions) {
        for (const QString& option : options) {
            if (parser.isSet(option) && !commands.contains(command))
                throw UsageError(Text::tr("--%1 does not go with “%2”.").arg(option, command));
        }
    }
    if (parser.isSet("seconds") && formats::parseNumber(parser.value("seconds")).value_or(0) <= 0)
        throw UsageError(Text::tr("--seconds takes a number above 0, not “%1”.").arg(parser.value("seconds")));
}

/// A command that writes only one kind of file adds its suffix.
QString outputPathOf(const QCommandLineParser& parser, const QString& command) {
    static const QMap<QString, QString> suffixes{
        {"save", "agogic"}, {"align", "match"}, {"review", "pdf"}, {"progress", "pdf"}};
    const QString path = parser.value("output");
    return suffixes.contains(command) && !QFileInfo(path).fileName().isEmpty()
               ? formats::withSuffix(path, suffixes[command])
               : path;
}

void checkOutputFits(const QCommandLineParser& parser, const QString& command) {
    const QString output = outputPathOf(parser, command);
    const auto needsOutput = [&](const QStringList& suffixes) {
        const auto endsIn = [&](const QString& suffix) { return output.endsWith(suffix, Qt::CaseInsensitive); };
        if (std::ranges::none_of(suffixes, endsIn))
            throw UsageError(Text::tr("For %1, -o takes a file name that ends in %2.")
                                 .arg(command, suffixes.join(Text::tr(" or "))));
    };
    if ((command == u"batch" || command == u"listen") && parser.value("output").isEmpty())
        throw UsageError(Text::tr("%1 needs -o and a folder for its results.").arg(command));
    if (command == u"record")
        needsOutput({".mid", ".wav"});
    if (command == u"score" || command == u"figure" || (command == u"practice" && parser.isSet("output")))
        needsOutput({".pdf", ".svg", ".png"});
    if (command == u"manifest" || (command == u"form" && parser.isSet("output")))
        needsOutput({".csv"});
    if (command == u"save")
        needsOutput({".agogic"});
    if (command == u"align" && parser.isSet("output"))
        needsOutput({".match"});
    if (QStringList{"onsets", "tempo", "phrases"}.contains(command) && parser.isSet("output"))
        needsOutput({".svl", ".txt"});
    if (parser.isSet("csv") && formats::isSameFile(parser.value("csv"), output))
        throw UsageError(Text::tr("--csv and -o name the same file."));
    if ((command == u"review" || command == u"progress") && parser.isSet("output"))
        needsOutput({".pdf", ".html"});
    if (command == u"render" && !versions::soundFormatOf(parser.value("output")))
        throw UsageError(Text::tr("render needs -o and a file name that ends in .mid, .wav or .flac."));
}

double readSmoothing(const QCommandLineParser& parser, std::optional<versions::VersionKind> versionKind) {
    if (!parser.isSet("smoothing"))
        return versions::usualSmoothing;
    const double amount = formats::parseNumber(parser.value("smoothing")).value_or(-1);
    if (amount < 0 || amount > versions::mostSmoothing)
        throw UsageError(Text::tr("--smoothing takes a number from 0 to 2, not “%1”.").arg(parser.value("smoothing")));
    if (!versionKind || !versions::smoothsTiming(*versionKind))
        throw UsageError(
            Text::tr("--%1 goes with --version %2.").arg("smoothing", "smoothed" + Text::tr(" or ") + "both"));
    return amount;
}

std::optional<versions::VersionKind> readVersionKind(const QCommandLineParser& parser) {
    const QString name =
        choiceOf(parser, "version", versions::versionKindNames() + versions::recipeNames() + QStringList{"original"});
    if (versions::recipeNames().contains(name))
        return versions::VersionKind::Synthesis;
    return name == u"original"
               ? std::nullopt
               : std::optional(static_cast<versions::VersionKind>(versions::versionKindNames().indexOf(name)));
}

versions::Rendering readRendering(const QCommandLineParser& parser) {
    const double speed = parser.isSet("speed") ? formats::parseNumber(parser.value("speed")).value_or(0) : 1;
    if (speed < versions::slowestSpeed || speed > versions::fastestSpeed)
        throw UsageError(Text::tr("--speed takes a number from %1 to %2, not “%3”.")
                             .arg(versions::slowestSpeed)
                             .arg(versions::fastestSpeed)
                             .arg(parser.value("speed")));
    return {versions::soundFormatOf(parser.value("output")).value_or(versions::SoundFormat::Midi), speed,
            parser.isSet("clicks")};
}

} // namespace

Invocation parseInvocation(const QStringList& arguments) {
    if (arguments.mid(1) == QStringList{"--version"})
        return {.reply = "agogic-cli " AGOGIC_VERSION "\n"};
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Text::tr("Shows how a piece was performed: tempo, phrasing, and how players differ."));
    parser.addPositionalArgument("COMMAND", Text::tr("One of the commands below."));
    parser.addPositionalArgument(
        "FILE...", Text::tr("Audio, videos, MIDI takes, scores, match files, tables of onsets, projects and folders."));
    addInputOptions(parser);
    addCollectionOptions(parser);
    addLessonOptions(parser);
    addScoreOptions(parser);
    addFigureOptions(parser);
    addPieceOptions(parser);
    addOutputOptions(parser);
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText());
    if (parser.isSet("help") || parser.positionalArguments() == QStringList{"help"})
        return {.reply = parser.helpText() + commandHelp()};

    const QStringList words = parser.positionalArguments();
    QStringList commands;
    std::ranges::transform(commandList(), std::back_inserter(commands), &Command::name);
    if (words.isEmpty() || !commands.contains(words.front()))
        throw UsageError(Text::tr("Start with a command: %1.").arg(commands.join(u", ") + ", library"));
    const bool records = words.front() == u"record";
    if (records && words.size() > 1)
        throw UsageError(Text::tr("“record” takes no file but those that its options name."));
    if (!records && words.size() < 2)
        throw UsageError(Text::tr("“%1” needs a file.").arg(words.front()));
    checkOptionsFit(parser, words.front());
    checkOutputFits(parser, words.front());
    for (const QString& output : {parser.value("csv"), outputPathOf(parser, words.front())})
        formats::refuseToOverwrite(output, parser.values("parameters") + parser.values("spoken-comment") +
                                               FormOptions(parser).paths());
    if (parser.isSet("threads") && parser.value("threads").toUInt() == 0)
        throw UsageError(Text::tr("--threads takes a number from 1 up, not “%1”.").arg(parser.value("threads")));

    std::vector<BeatEdit> edits;
    std::ranges::transform(parser.values("edit"), std::back_inserter(edits), parseEdit);
    const LessonOptions lesson(parser, words.front() != u"variation");
    QStringList files = records ? QStringList{parser.value("output")} : words.mid(1);
    const auto isReference = [&](const QString& path) { return formats::isSameFile(path, lesson.reference); };
    if (QFileInfo(lesson.reference).isFile() && std::ranges::none_of(files + parser.values("score"), isReference))
        files << lesson.reference;
    const auto isBaseline = [&](const QString& path) { return formats::isSameFile(path, lesson.baseline); };
    if (!versions::plainVersionNames().contains(lesson.baseline) && QFileInfo(lesson.baseline).isFile() &&
        std::ranges::none_of(files + parser.values("score"), isBaseline))
        files << lesson.baseline;
    const PieceOptions pieces(parser);
    files += pieces.scorePaths();
    return {.command = words.front(),
            .input = readInputOptions(parser, files, words.front() != u"batch"),
            .json = parser.isSet("json"),
            .strict = parser.isSet("strict"),
            .threads = parser.value("threads").toUInt(),
            .csvPath = parser.value("csv"),
            .outputPath = outputPathOf(parser, words.front()),
            .versionKind = readVersionKind(parser),
            .smoothing = readSmoothing(parser, readVersionKind(parser)),
            .rendering = readRendering(parser),
            .uncertainty =
                parser.isSet("uncertainty") ? analysis::UncertaintyMode::Weighed : analysis::UncertaintyMode::Ignored,
            .withSplines = parser.isSet("splines"),
            .trainingPaths = parser.values("train"),
            .marks = MarkOptions(parser),
            .collection = CollectionOptions(parser),
            .lesson = lesson,
            .score = readScoreChoices(parser),
            .figure = readFigureChoices(parser),
            .pieces = pieces,
            .edits = std::move(edits),
            .portName = parser.value("port"),
            .seconds = formats::parseNumber(parser.value("seconds")),
            .language = parser.isSet("language") ? parser.value("language") : systemLanguage()};
}

} // namespace agogic::app
