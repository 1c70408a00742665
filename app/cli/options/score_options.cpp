#include "app/cli/options/score_options.h"

#include "core/base/messages/text.h"

#include <limits>

namespace agogic::app {

void addScoreOptions(QCommandLineParser& parser) {
    parser.addOptions({
        {"colour",
         Text::tr("What the colour of the notes on the score says: %1.").arg(widgets::colouringNames().join(u", ")),
         "NAME"},
        {"hide", Text::tr("What to leave off the score, of findings, phrases, pedal and curves."), "pedal,curves"},
        {"time", Text::tr("Which time through a repeated or retried bar the score shows: a number, or last."), "N"},
    });
}

ScoreChoices readScoreChoices(const QCommandLineParser& parser) {
    ScoreChoices choices{{chosen<widgets::Colouring>(parser, "colour", widgets::colouringNames())}};
    using Options = widgets::ScoreOptions;
    const QMap<QString, bool Options::*> layers{{"findings", &Options::showsFindings},
                                                {"phrases", &Options::showsPhrases},
                                                {"pedal", &Options::showsPedal},
                                                {"curves", &Options::showsCurves}};
    for (const QString& name : parser.value("hide").split(u',', Qt::SkipEmptyParts)) {
        if (!layers.contains(name))
            throw UsageError(Text::tr("--hide takes findings, phrases, pedal and curves, not “%1”.").arg(name));
        choices.options.*layers[name] = false;
    }
    if (const QString time = parser.value("time"); parser.isSet("time")) {
        choices.time = time == u"last" ? std::numeric_limits<std::size_t>::max() : time.toUInt();
        if (choices.time == 0U)
            throw UsageError(Text::tr("--time takes a number from 1 up, or last, not “%1”.").arg(time));
    }
    return choices;
}

} // namespace agogic::app
