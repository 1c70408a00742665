#include "app/cli/commands.h"
#include "app/cli/summaries.h"
#include "core/formats/files/file_access.h"
#include "core/formats/tables/form_table.h"
#include "core/import/manifests.h"

namespace agogic::app {

Outcome runPieces(Session& session) {
    std::ignore = session.openRecordings();
    Outcome outcome;
    outcome.report.table.columns = {"piece", "performer", "file", "score"};
    formats::ResultTable pieces{{"piece", "performers", "scores", "warnings"}, {}};
    for (const PieceGroup& piece : groupsOf(session.project().pieces, session.allRecordings())) {
        const QStringList scores = piece.scorePaths();
        outcome.summary += (scores.isEmpty() ? Text::tr("%1, with no score").arg(piece.title)
                                             : Text::tr("%1, with the score %2").arg(piece.title, scores.join(u", "))) +
                           u'\n';
        QJsonArray names;
        for (const RecordingPtr& recording : piece.recordings) {
            names.push_back(recording->name);
            outcome.report.table.rows.push_back(
                {piece.title, recording->name, recording->path, recording->referencePath + recording->scorePath});
            outcome.summary += "  " + recording->name + u'\n';
        }
        pieces.rows.push_back({piece.title, names, QJsonArray::fromStringList(scores), englishTexts(piece.warnings)});
        outcome.summary += warningLines(piece.warnings);
    }
    outcome.report.fields.insert(u"pieces", pieces.toJson());
    return outcome;
}

Outcome runManifest(Session& session) {
    const QString& path = session.invocation().outputPath;
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    const std::vector<PieceGroup> pieces = groupsOf(session.project().pieces, recordings);
    // What the user has typed into a manifest can be had from nowhere else.
    if (importing::isManifestFile(path))
        throw FileError(path, Text::tr("there is such a manifest already. Choose another name."));
    formats::writeManifest(path, importing::manifestOf(session.project(), pieces, path));
    return {{{{"output", path}, {"entries", static_cast<qint64>(recordings.size())}}, {}},
            Text::tr("Wrote %1. Recordings: %2.\n").arg(path).arg(recordings.size())};
}

Outcome runForm(Session& session) {
    const std::vector<RecordingPtr> recordings = session.openRecordings();
    formats::FormTable table;
    QString summary;
    for (const PieceGroup& piece : groupsOf(session.project().pieces, recordings)) {
        const Form& form = table.forms[piece.title] = piece.recordings.front()->form;
        summary += piece.title + u'\n' + (form.empty() ? Text::tr("  No section has a name.\n") : QString());
        for (const FormSection& section : form)
            summary += QStringLiteral("  %1 %2\n")
                           .arg(formats::sectionBarsText(section), -12)
                           .arg(QString::fromStdString(section.name));
    }
    const formats::ResultTable rows = formats::rowsOfForms(table);
    if (const QString& path = session.invocation().outputPath; !path.isEmpty()) {
        if (rows.rows.empty())
            throw FileError(path, Text::tr("it was not written, since no section has a name."));
        formats::writeFile(path, rows.toCsv());
    }
    return {{{{"sections", rows.toJson()}}, {}}, summary};
}

} // namespace agogic::app
