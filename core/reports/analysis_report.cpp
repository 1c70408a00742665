#include "core/reports/analysis_report.h"

#include "core/reports/dynamics_report.h"
#include "core/reports/phrase_report.h"
#include "core/reports/recording_report.h"
#include "core/reports/tempo_report.h"
#include "core/reports/touch_report.h"

namespace agogic::reports {

QJsonObject analysisJson(const analysis::Analysis& analysis) {
    const Recording& recording = *analysis.recording;
    QJsonObject phrases{{"tempo", phrasesReport(recording, analysis.tempoPhrases).toJson()}};
    if (analysis.loudnessPhrases)
        phrases.insert(u"loudness", phrasesReport(recording, *analysis.loudnessPhrases).toJson());
    if (analysis.bothPhrases)
        phrases.insert(u"both", phrasesReport(recording, *analysis.bothPhrases).toJson());
    QJsonObject json = tempoReport(recording, analysis.tempo, &analysis.baselines).toJson();
    json.insert(u"phrases", phrases);
    if (analysis.dynamics)
        json.insert(u"dynamics", dynamicsReport(recording, *analysis.dynamics).toJson());
    if (analysis.voices)
        json.insert(u"voices", voicesReport(recording, *analysis.voices).toJson());
    if (analysis.touch)
        json.insert(u"touch", touchReport(recording, *analysis.touch).toJson());
    return json;
}

} // namespace agogic::reports
