#include "app/cli/commands.h"
#include "app/cli/summaries.h"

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

} // namespace agogic::app
