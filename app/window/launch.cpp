#include "app/window/launch.h"

#include "app/options/console.h"
#include "app/session/example.h"
#include "widgets/lanes/figure.h"

namespace agogic::app {
namespace {

QSize parseSize(const QString& text) {
    constexpr int largest = 10000;
    const QStringList sides = text.toLower().split(u'x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || size.width() < 640 || size.height() < 480 ||
        std::max(size.width(), size.height()) > largest)
        throw UsageError(
            Text::tr("--size takes a width and a height from 640x480 to %1x%1, not “%2”.").arg(largest).arg(text));
    return size;
}

widgets::ViewOptions parseShown(const QString& text) {
    widgets::ViewOptions options{.showBand = false};
    for (const QString& name : text.split(u',')) {
        if (name == u"band")
            options.showBand = true;
        else if (name == u"arcs")
            options.showArcs = true;
        else if (name == u"splines")
            options.showSplines = true;
        else if (name == u"voices" || name == u"prediction")
            options.dynamics = name == u"voices" ? widgets::DynamicsView::Voices : widgets::DynamicsView::Prediction;
        else if (name != u"none")
            throw UsageError(
                Text::tr("--show takes band, arcs, splines, and voices or prediction; or none; not “%1”.").arg(name));
    }
    return options;
}

} // namespace

Launch parseLaunch() {
    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Shows and plays back how a piece was performed."));
    parser.addPositionalArgument(
        "FILE...", Text::tr("Audio, MIDI takes, scores, match files, tables of onsets, folders, or a project."));
    addInputOptions(parser);
    QStringList sheets;
    std::ranges::transform(widgets::sheetLayouts(), std::back_inserter(sheets), &widgets::SheetLayout::name);
    parser.addOptions(
        {{"page",
          Text::tr("analysis, lesson, practice, progress, listen, compare, or one of its sheets: %1.")
              .arg(sheets.join(u", ")),
          "NAME"},
         {"by", Text::tr("The distance on the Compare page: %1.").arg(comparison::metricNames().join(u", ")), "NAME"}});
    parser.addOptions(
        {{"example", Text::tr("Open the built-in synthetic example.")},
         {"export", Text::tr("Write the figure as .png, .pdf or .svg, and exit."), "FILE"},
         {"screenshot", Text::tr("Write the whole window as .png, and exit."), "FILE"},
         {"colour",
          Text::tr("What the colour of the notes on the score says: %1.").arg(widgets::colouringNames().join(u", ")),
          "NAME"},
         {"size", Text::tr("The size of the figure or the window."), "1600x1000"},
         {"show", Text::tr("What to draw, of band, arcs, splines, and voices or prediction; or none."), "band,arcs"},
         {{"h", "help"}, Text::tr("Show this help.")},
         {"version", Text::tr("Show the version.")}});
    if (!parser.parse(QCoreApplication::arguments()))
        throw UsageError(parser.errorText());
    if (parser.isSet("help"))
        parser.showHelp();
    if (parser.isSet("version"))
        parser.showVersion();

    Launch launch{
        readInputOptions(parser, parser.positionalArguments()), parser.value("export"), parser.value("screenshot"), {}};
    if (parser.isSet("example") || (parser.isSet("export") && launch.input.requests.empty()))
        std::ranges::copy(exampleRequests(), std::back_inserter(launch.input.requests));
    const QStringList pages{"performance", "compare", "progress", "listen", "score", "practice"};
    const QMap<QString, QString> synonyms{{"analysis", "performance"}, {"lesson", "score"}};
    if (const QString name = choiceOf(parser, "page", synonyms.keys() + pages + sheets); parser.isSet("page")) {
        const QString page = synonyms.value(name, name);
        launch.page = pages.contains(page) ? static_cast<PageKind>(pages.indexOf(page)) : PageKind::Compare;
        launch.sheet =
            sheets.contains(page) ? std::optional(static_cast<widgets::Sheet>(sheets.indexOf(page))) : std::nullopt;
    }
    launch.by = chosen<comparison::DistanceMetric>(parser, "by", comparison::metricNames())
                    .value_or(comparison::DistanceMetric::Phrasing);
    if (parser.isSet("show"))
        launch.view = parseShown(parser.value("show"));
    launch.colouring = chosen<widgets::Colouring>(parser, "colour", widgets::colouringNames());
    if (parser.isSet("size"))
        launch.size = parseSize(parser.value("size"));
    if (parser.isSet("export") && !widgets::isFigurePath(launch.figurePath))
        throw UsageError(Text::tr("--export takes a name that ends in .png, .pdf or .svg."));
    if (parser.isSet("screenshot") && !launch.screenshotPath.endsWith(u".png", Qt::CaseInsensitive))
        throw UsageError(Text::tr("--screenshot takes a name that ends in .png."));
    return launch;
}

void complain(const QString& message) {
    print(stderr, "agogic: " + message + u'\n');
}

void openInput(Workspace& workspace, const Launch& launch) {
    const InputOptions& input = launch.input;
    // A figure of loose files leaves nothing behind but the figure.
    workspace.document.useCache(input.cacheFor(launch.figurePath.isEmpty() && launch.screenshotPath.isEmpty()));
    widgets::ViewOptions options = launch.view.value_or(workspace.view.options());
    options.score = workspace.view.options().score;
    options.score.colouring = launch.colouring ? launch.colouring : options.score.colouring;
    workspace.view.setOptions(options);
    // A figure of the whole page has all its sheets.
    const bool wantsAcross = launch.sheet ? widgets::needsAllPieces(*launch.sheet)
                                          : launch.page == PageKind::Compare && !launch.figurePath.isEmpty();
    workspace.comparer.setOptions({launch.by, {}, wantsAcross});
    // The figure is the first recording's unless another page is asked for.
    if (const std::optional<PageKind> page =
            launch.figurePath.isEmpty() ? launch.page : launch.page.value_or(PageKind::Performance))
        QObject::connect(&workspace.document, &DocumentStore::entriesReplaced, &workspace.comparer,
                         [&workspace, page, isFirst = true](int firstNewRow) mutable {
                             if (firstNewRow >= 0 && std::exchange(isFirst, false))
                                 workspace.pages.setPage(*page);
                         });
    const auto apply = [&workspace, input](const ProjectOrigin& /*origin*/, const ProjectSettings& stored) {
        workspace.document.setSettings(input.overruling(stored).models);
        workspace.focus.setFeature(input.overruling(stored).feature);
    };
    apply({}, {.feature = workspace.focus.feature()});
    if (std::ranges::any_of(input.paths(), isProjectFile))
        QObject::connect(&workspace.document, &DocumentStore::projectOpened, &workspace.focus, apply,
                         Qt::SingleShotConnection);
    if (!input.requests.empty())
        workspace.document.open(input.requests, input.searchFolder);
}

} // namespace agogic::app
