#include "app/cli/invocation.h"

#include "app/cli/edit_option.h"
#include "core/io/cell_values.h"

namespace agogic {
namespace {

QString commandHelp() {
    return Text::tr(R"(
Commands, each with an example:
  inspect      What a file is, and its notes
                 agogic-cli inspect take.mid
  onsets       Each onset's time, bar and beat, and its loudness in audio
                 agogic-cli onsets lesson.m4a --score piece.musicxml
                 agogic-cli onsets take.mid --meter 3/4 --tempo-hint 120
  align        Each note as matched, extra or missed
                 agogic-cli align take.mid --score piece.musicxml -o take.match
  tempo        Where the tempo is steady, slows, speeds up or is stressed
                 agogic-cli tempo times.csv --performer Cortot_1951 --csv cortot.csv
                 agogic-cli tempo take.mid --model intervals --uncertainty --state 9-12=steady
  sensitivity  How far the tempo fit depends on its priors
                 agogic-cli sensitivity times.csv --performer Richter_1976 --priors paper
  phrases      How sure it is that a phrase ends at each beat
                 agogic-cli phrases times.csv --loudness loudness.csv --feature loudness
                 agogic-cli phrases take.mid --score piece.musicxml --boundaries 1,5,9
  dynamics     How far the loudness follows the score's markings, and the pitch
                 agogic-cli dynamics take.mid --score piece.musicxml --basis dyn,pit
  voices       The velocities of each voice, as new values and smooth runs
                 agogic-cli voices take.mid --score piece.musicxml --csv voices.csv
  predict      Each take's dynamics, as the other pieces would predict them
                 agogic-cli predict waltz.mid waltz.musicxml etude.mid etude.musicxml
  worm         Tempo and loudness together, through the piece
                 agogic-cli worm take.mid --score piece.musicxml --csv worm.csv
  compare      The distance between each two recordings, their clusters, and where each departs from the rest
                 agogic-cli compare times.csv --by style --json
  variation    The mean relative tempo variation, and its principal modes
                 agogic-cli variation times.csv --reference pairs --csv modes.csv
  batch        Compare the recordings of each piece in a folder, and write all tables and figures
                 agogic-cli batch mazurkas -o results
  render       Write a version as MIDI, WAV or FLAC
                 agogic-cli render take.mid --meter 3/4 --version smoothed -o smooth.wav
                 agogic-cli render lesson.m4a --score piece.musicxml --speed 0.7 --clicks -o slow.flac
                 agogic-cli render times.csv --score piece.mid --version average -o average.mid
  record       Record a MIDI instrument (.mid) or a microphone (.wav), and then do as tempo does
                 agogic-cli record -o take.mid --score piece.musicxml
  save         Write the files, with their corrections, as a project
                 agogic-cli save take.mid --edit halve --edit downbeat=1 -o lesson.agogic

Exit status: 0 done, 1 bad input, 2 wrong usage.
)");
}

void addOutputOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"state",
         Text::tr("Say that bars were meant to be steady, slowing or speeding, or are free again. May be repeated."),
         "9-12=steady"},
        {"boundaries", Text::tr("Where phrases begin, as bar or bar:beat, to learn the arc priors from; or none."),
         "1,9,16:3"},
        {"uncertainty", Text::tr("For tempo: add a 95% band, each state's probability, and bounds on the parameters.")},
        {"splines", Text::tr("For tempo: add splines with even knots, and with knots at the phrase boundaries.")},
        {"train", Text::tr("For predict and render: a take, score or project to learn dynamics from. May be repeated."),
         "FILE"},
        {"version",
         Text::tr(
             "For render: smoothed (its timing; the default), dynamics (smoothed), both, predicted (dynamics) or "
             "original; or of several recordings: average, exaggerated, mix or mode. Alone, the program's version."),
         "NAME"},
        {"speed", Text::tr("For render: from 0.25 to 2, at the same pitch."), "FACTOR"},
        {"clicks", Text::tr("For render: add a click on each beat.")},
        {{"o", "output"},
         Text::tr("For render, align, record and save: the file to write. For batch: the folder."),
         "FILE"},
        {"edit",
         Text::tr("Correct the beats of one recording: double, triple, halve, third, clear, downbeat=BEATS, "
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
    const auto onlyFor = [&](const QString& option, const QStringList& commands) {
        if (parser.isSet(option) && !commands.contains(command))
            throw UsageError(Text::tr("--%1 does not go with “%2”.").arg(option, command));
    };
    const QStringList ofFits{"tempo", "sensitivity", "render", "compare", "save"};
    const QStringList ofEach{"onsets",   "align",  "tempo",   "sensitivity", "phrases",
                             "dynamics", "voices", "predict", "worm"};
    onlyFor("by", {"compare", "batch"});
    for (const char* option : {"exclude", "credit"})
        onlyFor(option, {"compare", "variation", "batch", "render", "save"});
    onlyFor("reference", {"variation"});
    onlyFor("derivative", {"variation", "batch"});
    for (const char* option : {"basis", "share-weights"})
        onlyFor(option, {"dynamics", "predict", "render", "save"});
    for (const char* option : {"model", "sections", "prior"})
        onlyFor(option, ofFits + QStringList{"record", "batch"});
    onlyFor("state", ofFits);
    onlyFor("phrase-length", {"phrases", "compare", "tempo", "save", "batch"});
    onlyFor("boundaries", {"phrases", "compare", "tempo", "save"});
    for (const char* option : {"uncertainty", "splines"})
        onlyFor(option, {"tempo", "record"});
    onlyFor("train", {"predict", "render"});
    onlyFor("feature", {"phrases", "compare", "save", "batch"});
    for (const char* option : {"version", "speed", "clicks"})
        onlyFor(option, {"render"});
    onlyFor("output", {"render", "align", "record", "save", "batch"});
    onlyFor("csv", ofEach + QStringList{"inspect", "compare", "variation", "record"});
    onlyFor("edit", ofEach + QStringList{"render", "save"});
    onlyFor("port", {"record"});
    onlyFor("seconds", {"record"});
    const auto needsOutput = [&](const QStringList& suffixes) {
        const auto endsIn = [&](const QString& suffix) {
            return parser.value("output").endsWith(suffix, Qt::CaseInsensitive);
        };
        if (std::ranges::none_of(suffixes, endsIn))
            throw UsageError(Text::tr("For %1, -o takes a file name that ends in %2.")
                                 .arg(command, suffixes.join(Text::tr(" or "))));
    };
    if (command == u"batch" && parser.value("output").isEmpty())
        throw UsageError(Text::tr("batch needs -o and a folder for its results."));
    if (command == u"record")
        needsOutput({".mid", ".wav"});
    if (command == u"save")
        needsOutput({".agogic"});
    if (command == u"align" && parser.isSet("output"))
        needsOutput({".match"});
    if (parser.isSet("seconds") && parseNumber(parser.value("seconds")).value_or(0) <= 0)
        throw UsageError(Text::tr("--seconds takes a number above 0, not “%1”.").arg(parser.value("seconds")));
    if (command == u"render" && !soundFormatOf(parser.value("output")))
        throw UsageError(Text::tr("render needs -o and a file name that ends in .mid, .wav or .flac."));
}

std::optional<Remake> readRemake(const QCommandLineParser& parser) {
    const QString name = choiceOf(parser, "version", remakeNames() + recipeNames() + QStringList{"original"});
    if (recipeNames().contains(name))
        return Remake::Synthesis;
    return name == u"original" ? std::nullopt : std::optional(static_cast<Remake>(remakeNames().indexOf(name)));
}

Rendering readRendering(const QCommandLineParser& parser) {
    const double speed = parser.isSet("speed") ? parseNumber(parser.value("speed")).value_or(0) : 1;
    if (speed < slowestSpeed || speed > fastestSpeed)
        throw UsageError(Text::tr("--speed takes a number from %1 to %2, not “%3”.")
                             .arg(slowestSpeed)
                             .arg(fastestSpeed)
                             .arg(parser.value("speed")));
    return {soundFormatOf(parser.value("output")).value_or(SoundFormat::Midi), speed, parser.isSet("clicks")};
}

} // namespace

const QStringList& remakeNames() {
    static const QStringList names{"smoothed", "dynamics", "both", "predicted"};
    return names;
}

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
    addOutputOptions(parser);
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText());
    if (parser.isSet("help"))
        return {.reply = parser.helpText() + commandHelp()};

    const QStringList words = parser.positionalArguments();
    const QStringList commands{"inspect",  "onsets", "align",   "tempo", "sensitivity", "phrases",
                               "dynamics", "voices", "predict", "worm",  "compare",     "variation",
                               "batch",    "render", "record",  "save"};
    if (words.isEmpty() || !commands.contains(words.front()))
        throw UsageError(Text::tr("Start with a command: %1.").arg(commands.join(u", ")));
    const bool records = words.front() == u"record";
    if (records && words.size() > 1)
        throw UsageError(Text::tr("“record” takes no file but those that its options name."));
    if (!records && words.size() < 2)
        throw UsageError(Text::tr("“%1” needs a file.").arg(words.front()));
    checkOptionsFit(parser, words.front());
    if (parser.isSet("threads") && parser.value("threads").toUInt() == 0)
        throw UsageError(Text::tr("--threads takes a number from 1 up, not “%1”.").arg(parser.value("threads")));

    std::vector<BeatEdit> edits;
    std::ranges::transform(parser.values("edit"), std::back_inserter(edits), parseEdit);
    return {.command = words.front(),
            .input = readInputOptions(parser, records ? QStringList{parser.value("output")} : words.mid(1),
                                      words.front() != u"batch"),
            .json = parser.isSet("json"),
            .strict = parser.isSet("strict"),
            .threads = parser.value("threads").toUInt(),
            .csvPath = parser.value("csv"),
            .outputPath = parser.value("output"),
            .remake = readRemake(parser),
            .rendering = readRendering(parser),
            .doubt = parser.isSet("uncertainty") ? Doubt::Weighed : Doubt::Ignored,
            .withSplines = parser.isSet("splines"),
            .trainingPaths = parser.values("train"),
            .marks = MarkOptions(parser),
            .collection = CollectionOptions(parser),
            .edits = std::move(edits),
            .portName = parser.value("port"),
            .seconds = parseNumber(parser.value("seconds"))};
}

} // namespace agogic
