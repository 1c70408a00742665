#pragma once

#include "widgets/scene.h"

namespace agogic {

enum class NumberExport {
    TempoCsv,
    SensitivityCsv,
    PhrasesCsv,
    MatchingCsv,
    DynamicsCsv,
    VoicesCsv,
    PredictionCsv,
    NotesCsv,
    MatchFile,
    Json
};

/// The numbers behind a scene, as the command line gives them. The scene must have an analysis. Throws `FileError`.
void saveNumbers(const QString& path, NumberExport kind, const Scene& scene, const Monitor& monitor = {});

} // namespace agogic
