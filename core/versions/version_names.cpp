#include "core/versions/version_names.h"

#include "core/document/wording.h"
#include "core/versions/smoothing_amount.h"

#include <map>

namespace agogic::versions {

const QStringList& versionKindNames() {
    static const QStringList names{"smoothed", "dynamics", "both", "predicted"};
    return names;
}

const QStringList& recipeNames() {
    static const QStringList names{"average", "exaggerated", "mix", "mode"};
    return names;
}

QString nameOfVersion(VersionKind versionKind, double smoothing, Recipe::Kind recipe) {
    if (versionKind == VersionKind::Synthesis)
        return recipeNames()[static_cast<int>(recipe)];
    if (!smoothsTiming(versionKind) || smoothing == usualSmoothing)
        return versionKindNames()[static_cast<int>(versionKind)];
    QString timing = "smoothing " + QString::number(smoothing);
    if (smoothing == 0 || smoothing == mostSmoothing)
        timing = smoothing == 0 ? "original" : "metronomic";
    return versionKind == VersionKind::Both ? timing + " + dynamics" : timing;
}

QString versionText(const QString& name) {
    if (name.endsWith(u" + dynamics"))
        return versionText(name.section(" + ", 0, 0)) + " + " + versionKindText(VersionKind::Dynamics);
    if (name.startsWith(u"smoothing "))
        return smoothingText(name.section(u' ', 1).toDouble());
    const std::map<QString, QString> texts{{"original", smoothingText(0)},
                                           {"smoothed", smoothingText(usualSmoothing)},
                                           {"metronomic", smoothingText(mostSmoothing)},
                                           {"dynamics", versionKindText(VersionKind::Dynamics)},
                                           {"both", versionKindText(VersionKind::Both)},
                                           {"predicted", versionKindText(VersionKind::Predicted)},
                                           {"average", Text::tr("the average")},
                                           {"exaggerated", Text::tr("exaggerated")},
                                           {"mix", Text::tr("a mix of performers")},
                                           {"mode", Text::tr("along a mode")}};
    return texts.contains(name) ? texts.at(name) : name;
}

QString versionKindText(VersionKind versionKind) {
    const std::array names{Text::tr("smoothed"), Text::tr("dynamics smoothed"),
                           Text::tr("timing and dynamics smoothed"), Text::tr("dynamics predicted"),
                           Text::tr("synthetic timing")};
    return names[static_cast<std::size_t>(versionKind)];
}

} // namespace agogic::versions
