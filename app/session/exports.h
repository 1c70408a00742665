#pragma once

#include "widgets/scene.h"

namespace agogic::app {

enum class NumberExport {
    FindingsCsv,
    TempoCsv,
    SensitivityCsv,
    PhrasesCsv,
    MatchingCsv,
    DynamicsCsv,
    VoicesCsv,
    TouchCsv,
    IntonationCsv,
    PredictionCsv,
    WormCsv,
    NotesCsv,
    MatchFile,
    Json
};

/// The numbers behind a scene, as the command line gives them. The scene must have an analysis. Throws `FileError`.
void saveNumbers(const QString& path, NumberExport kind, const widgets::Scene& scene, const Monitor& monitor = {});

/// A or B, as it is heard. Throws `FileError`.
void saveSound(const QString& path, const versions::Rendering& rendering, const widgets::Scene& scene,
               versions::Version version, const Monitor& monitor);

} // namespace agogic::app
