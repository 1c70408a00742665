#include "app/window/controls/preferences.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace agogic::app::preferences {

namespace {

widgets::ScoreOptions scoreOptions() {
    const QSettings settings;
    const qsizetype colouring = widgets::colouringNames().indexOf(settings.value("score/colouring").toString());
    widgets::ScoreOptions options{
        colouring < 0 ? std::nullopt : std::optional(static_cast<widgets::Colouring>(colouring)),
        settings.value("score/phrases", true).toBool(), settings.value("score/findings", true).toBool(),
        settings.value("score/pedal", true).toBool(), settings.value("score/curves", true).toBool()};
    if (const double stored = settings.value("score/staffSpace").toDouble(); stored > 0)
        options.zoom(stored / options.staffSpace);
    return options;
}

QString keyOf(RecordingAid aid) {
    return QStringList{"record/countIn", "record/metronome", "record/wrongNotes"}[static_cast<qsizetype>(aid)];
}

} // namespace

bool wants(RecordingAid aid) {
    return QSettings().value(keyOf(aid)).toBool();
}

void setWants(RecordingAid aid, bool isWanted) {
    QSettings().setValue(keyOf(aid), isWanted);
}

QList<QStringList> recentFiles() {
    QList<QStringList> recent;
    for (const QVariant& paths : QSettings().value("recent").toList())
        recent.push_back(paths.toStringList());
    recent.removeAll(QStringList());
    return recent;
}

void addRecentFiles(const QStringList& paths) {
    constexpr qsizetype mostKept = 8;
    QStringList files;
    for (const QString& path : paths) {
        if (!path.startsWith(u":/"))
            files.push_back(QFileInfo(path).absoluteFilePath());
    }
    if (files.isEmpty())
        return;
    QVariantList stored{files};
    for (const QStringList& older : recentFiles()) {
        const bool isPartOfNew = std::ranges::all_of(older, [&](const QString& path) { return files.contains(path); });
        if (!isPartOfNew && stored.size() < mostKept)
            stored.push_back(older);
    }
    QSettings().setValue("recent", stored);
}

QString labelOf(const QStringList& paths) {
    const QFileInfo first(paths.front());
    const QString name = first.dir().dirName() + u'/' + first.fileName();
    return paths.size() == 1 ? name : Text::tr("%1 and %2 more").arg(name, QString::number(paths.size() - 1));
}

QString lastFolder() {
    const QList<QStringList> recent = recentFiles();
    return recent.isEmpty() ? QDir::homePath() : QFileInfo(recent.front().front()).absolutePath();
}

QString midiPort() {
    return QSettings().value("midiPort").toString();
}

void setMidiPort(const QString& name) {
    QSettings().setValue("midiPort", name);
}

QString inputPort() {
    return QSettings().value("inputPort").toString();
}

void setInputPort(const QString& name) {
    QSettings().setValue("inputPort", name);
}

QString takesFolder() {
    return QSettings()
        .value("takesFolder", QStandardPaths::writableLocation(QStandardPaths::MusicLocation) + "/Agogic")
        .toString();
}

void setTakesFolder(const QString& folder) {
    QSettings().setValue("takesFolder", folder);
}

std::optional<bool> prefersDark() {
    const QVariant dark = QSettings().value("dark");
    return dark.isValid() ? std::optional(dark.toBool()) : std::nullopt;
}

void setPrefersDark(bool dark) {
    QSettings().setValue("dark", dark);
}

QString language() {
    return QSettings().value("language").toString();
}

void setLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

widgets::Paper paper() {
    return QSettings().value("letterPaper", widgets::usualPaper() == widgets::Paper::Letter).toBool()
               ? widgets::Paper::Letter
               : widgets::Paper::A4;
}

void setPaper(widgets::Paper paper) {
    QSettings().setValue("letterPaper", paper == widgets::Paper::Letter);
}

QString answersPath() {
    return QSettings().value("answersPath", takesFolder() + "/answers.csv").toString();
}

void setAnswersPath(const QString& path) {
    QSettings().setValue("answersPath", path);
}

widgets::ViewOptions viewOptions() {
    const QSettings settings;
    const int map =
        std::clamp(settings.value("view/phraseMap").toInt(), 0, static_cast<int>(widgets::PhraseMap::Matrix));
    return {settings.value("view/seconds").toBool(),
            static_cast<widgets::PhraseMap>(map),
            settings.value("view/lattice", true).toBool(),
            settings.value("view/band", true).toBool(),
            settings.value("view/arcs").toBool(),
            settings.value("view/splines").toBool(),
            settings.value("view/voices").toBool() ? widgets::DynamicsView::Voices : widgets::DynamicsView::Markings,
            settings.value("view/notation", true).toBool(),
            scoreOptions(),
            static_cast<widgets::TouchView>(std::clamp(settings.value("view/touch").toInt(), 0,
                                                       static_cast<int>(widgets::TouchView::SoundingLength)))};
}

void setViewOptions(const widgets::ViewOptions& options) {
    QSettings settings;
    settings.setValue("view/seconds", options.inSeconds);
    settings.setValue("view/phraseMap", static_cast<int>(options.phraseMap));
    settings.setValue("view/lattice", options.showLattice);
    settings.setValue("view/band", options.showBand);
    settings.setValue("view/notation", options.showNotation);
    settings.setValue("view/arcs", options.showArcs);
    settings.setValue("view/splines", options.showSplines);
    settings.setValue("view/touch", static_cast<int>(options.touch));
    // A prediction needs other pieces, which the next window will not have.
    settings.setValue("view/voices", options.dynamics == widgets::DynamicsView::Voices);
}

void setScoreOptions(const widgets::ScoreOptions& options) {
    QSettings settings;
    settings.setValue("score/colouring", options.colouring
                                             ? widgets::colouringNames()[static_cast<qsizetype>(*options.colouring)]
                                             : QString());
    settings.setValue("score/phrases", options.showsPhrases);
    settings.setValue("score/findings", options.showsFindings);
    settings.setValue("score/pedal", options.showsPedal);
    settings.setValue("score/curves", options.showsCurves);
    settings.setValue("score/staffSpace", options.staffSpace);
}

bool opensOnScore() {
    return QSettings().value("score/inFront").toBool();
}

void setOpensOnScore(bool opens) {
    QSettings().setValue("score/inFront", opens);
}

Layout layout() {
    const QSettings settings;
    return {settings.value("layout/window").toByteArray(), settings.value("layout/panels").toByteArray(),
            settings.value("layout/lanes").toByteArray()};
}

void setLayout(const Layout& layout) {
    QSettings settings;
    settings.setValue("layout/window", layout.window);
    settings.setValue("layout/panels", layout.panels);
    settings.setValue("layout/lanes", layout.lanes);
}

} // namespace agogic::app::preferences
