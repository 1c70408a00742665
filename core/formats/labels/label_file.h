#pragma once

#include "core/formats/text/text_rows.h"
#include "core/models/tempo/tempo_model.h"
#include "core/music/alignment.h"

#include <optional>
#include <span>

namespace agogic::formats {

/// An instant, if it has no length; else a region.
struct Label {
    TimeRange seconds;
    QString text;
};

/// As JSON, CSV and labels name them, in the order of `TempoState`.
[[nodiscard]] const QStringList& stateNames();
/// "phrase 3"
[[nodiscard]] QString phraseLabel(std::size_t number);

/// By the path's extension: a Sonic Visualiser layer for .svl, else Audacity's labels. Throws `FileError`.
void writeLabels(const QString& path, const QString& name, std::span<const Label> labels, int sampleRate);

/// Labels that say what was meant, and not where the beats are.
struct MarksFile {
    std::vector<std::pair<TimeRange, models::TempoState>> states;
    std::vector<double> phraseStarts;
};

/// Nothing unless most rows are a time or two and then a state or a phrase. Throws `FileError`.
[[nodiscard]] std::optional<MarksFile> readMarks(const QString& path, const std::vector<TextRow>& rows);

/// The rows that are a time or two and then a name, in order of time. Throws `FileError` if there are none.
[[nodiscard]] std::vector<Label> readNamedLabels(const QString& path, const std::vector<TextRow>& rows);

} // namespace agogic::formats
