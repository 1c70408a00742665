#include "app/cli/options/figure_options.h"

#include "core/formats/text/cell_values.h"

#include <QRegularExpression>

namespace agogic::app {
namespace {

QStringList panelNames() {
    QStringList names;
    std::ranges::transform(widgets::figurePanels(), std::back_inserter(names), &widgets::FigurePanel::name);
    return names;
}

void readFigureSize(const QString& text, widgets::FigureLook& look) {
    using Look = widgets::FigureLook;
    const QMap<QString, double> presets{{"one-column", Look::oneColumn}, {"two-columns", Look::twoColumns}};
    const QStringList sides = text.toLower().remove("mm").split(QRegularExpression(QStringLiteral("[x×]")));
    look.width = presets.value(sides.front(), formats::parseNumber(sides.front()).value_or(0));
    if (sides.size() > 1)
        look.height = formats::parseNumber(sides.back()).value_or(0);
    const auto [least, most] = std::minmax({look.width, look.height.value_or(look.width)});
    if (sides.size() > 2 || least < Look::leastLength || most > Look::mostLength)
        throw UsageError(Text::tr("--size takes one-column, two-columns, or a width and maybe a height from %1 to %2 "
                                  "mm, as 85x60, not “%3”.")
                             .arg(Look::leastLength)
                             .arg(Look::mostLength)
                             .arg(text));
}

widgets::FigureLook readFigureLook(const QCommandLineParser& parser) {
    using Look = widgets::FigureLook;
    Look look{.isGrey = parser.isSet("grey"), .showsLegend = !parser.isSet("no-legend")};
    if (parser.isSet("size"))
        readFigureSize(parser.value("size"), look);
    if (parser.isSet("title"))
        look.title = parser.value("title");
    if (parser.isSet("type-size"))
        look.points = formats::parseNumber(parser.value("type-size")).value_or(0);
    if (look.points < Look::leastPoints || look.points > Look::mostPoints)
        throw UsageError(Text::tr("--type-size takes a number of points from %1 to %2, not “%3”.")
                             .arg(Look::leastPoints)
                             .arg(Look::mostPoints)
                             .arg(parser.value("type-size")));
    return look;
}

} // namespace

QStringList figureOptionNames() {
    return {"panel", "measure", "show",      "in-piece", "theme", "sort",
            "even",  "size",    "type-size", "grey",     "title", "no-legend"};
}

void addFigureOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"panel", Text::tr("For figure: what to draw, of %1.").arg(panelNames().join(u", ")), "NAME"},
        {"measure",
         Text::tr("For figure: one of %1. For sections and years also one with _variability after it, or a parameter "
                  "of the tempo model.")
             .arg(analysis::dimensionNames().join(u", ")),
         "NAME"},
        {"show", Text::tr("For figure: a recording to draw or to name. May be repeated."), "NAME"},
        {"in-piece", Text::tr("For figure: the piece, if several are open."), "TITLE"},
        {"theme", Text::tr("For figure: the theme or section whose returns are overlaid."), "NAME"},
        {"sort", Text::tr("For figure: the rows by name (the default), year, cluster or group."), "NAME"},
        {"even", Text::tr("For figure: bring the curves to one overall level.")},
        {"size", Text::tr("For figure: one-column (85 mm; the default), two-columns (175 mm), or millimetres."),
         "85x60"},
        {"type-size", Text::tr("For figure: the size of its smallest type, from 7 (the default)."), "POINTS"},
        {QStringList{"grey", "gray"}, Text::tr("For figure: greyscale, with dashes and markers.")},
        {"title", Text::tr("For figure: its title. An empty one leaves it out."), "TEXT"},
        {"no-legend", Text::tr("For figure: leave out the legend and the notes.")},
    });
}

FigureChoices readFigureChoices(const QCommandLineParser& parser) {
    QStringList measures;
    std::ranges::transform(comparison::allDescriptors(), std::back_inserter(measures), &comparison::Descriptor::name);
    FigureChoices choices{widgets::figurePanels()[chosen<std::size_t>(parser, "panel", panelNames()).value_or(0)],
                          readFigureLook(parser),
                          {.order = chosen<widgets::RowOrder>(parser, "sort", {"name", "year", "cluster", "group"})
                                        .value_or(widgets::RowOrder::Name),
                           .evensLevels = parser.isSet("even"),
                           .descriptor = *comparison::descriptorNamed(choiceOf(parser, "measure", measures)),
                           .theme = parser.value("theme")},
                          parser.values("show"),
                          parser.value("in-piece")};
    const bool isSummary = choices.options.descriptor.kind != comparison::Descriptor::Kind::Level;
    if (parser.isSet("measure") &&
        (choices.panel.measures == widgets::FigurePanel::Measures::None ||
         (isSummary && choices.panel.measures != widgets::FigurePanel::Measures::Descriptors) ||
         (choices.panel.chart != nullptr && !widgets::touchViewOf(choices.options.descriptor.dimension))))
        throw UsageError(Text::tr("--%1 does not go with “%2”.")
                             .arg("measure " + parser.value("measure"), "--panel " + choices.panel.name));
    return choices;
}

} // namespace agogic::app
