#pragma once

#include "core/reports/comparison_tables.h"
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

/// One of the tables that a batch writes, by its name. Those across pieces need `across`. Throws `FileError`.
void saveComparisonTable(const QString& path, const QString& name, const comparison::Comparison& comparison,
                         const comparison::AcrossPieces* across);

} // namespace agogic::app
