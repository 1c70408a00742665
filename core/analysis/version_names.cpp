#include "core/analysis/version_names.h"

#include "core/analysis/smoothing_amount.h"
#include "core/analysis/wording.h"

#include <map>

namespace agogic {

const QStringList& remakeNames() {
    static const QStringList names{"smoothed", "dynamics", "both", "predicted"};
    return names;
}

const QStringList& recipeNames() {
    static const QStringList names{"average", "exaggerated", "mix", "mode"};
    return names;
}

QString nameOfVersion(Remake remake, double smoothing, Recipe::Kind recipe) {
    if (remake == Remake::Synthesis)
        return recipeNames()[static_cast<int>(recipe)];
    if (!smoothsTiming(remake) || smoothing == usualSmoothing)
        return remakeNames()[static_cast<int>(remake)];
    QString timing = "smoothing " + QString::number(smoothing);
    if (smoothing == 0 || smoothing == mostSmoothing)
        timing = smoothing == 0 ? "original" : "metronomic";
    return remake == Remake::Both ? timing + " + dynamics" : timing;
}

QString versionText(const QString& name) {
    if (name.endsWith(u" + dynamics"))
        return versionText(name.section(" + ", 0, 0)) + " + " + remakeText(Remake::Dynamics);
    if (name.startsWith(u"smoothing "))
        return smoothingText(name.section(u' ', 1).toDouble());
    const std::map<QString, QString> texts{{"original", smoothingText(0)},
                                           {"smoothed", smoothingText(usualSmoothing)},
                                           {"metronomic", smoothingText(mostSmoothing)},
                                           {"dynamics", remakeText(Remake::Dynamics)},
                                           {"both", remakeText(Remake::Both)},
                                           {"predicted", remakeText(Remake::Predicted)},
                                           {"average", Text::tr("the average")},
                                           {"exaggerated", Text::tr("exaggerated")},
                                           {"mix", Text::tr("a mix of pianists")},
                                           {"mode", Text::tr("along a mode")}};
    return texts.contains(name) ? texts.at(name) : name;
}

} // namespace agogic
