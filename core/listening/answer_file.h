#pragma once

#include "core/formats/text/result_table.h"
#include "core/listening/trial.h"

#include <span>

namespace agogic::listening {

// Answers as CSV. The names of the columns and values are stored work. These throw `FileError`.

/// Adds it to the file at once, and makes the file if there is none.
void appendAnswer(const QString& path, const Answer& answer);

/// For a test away from the program: which trial is which, and a sheet that gives nothing away.
[[nodiscard]] formats::ResultTable keyTable(std::span<const Trial> trials);
[[nodiscard]] formats::ResultTable answerSheet(std::size_t trialCount);

/// From files of answers, and from filled-in sheets with their key.
[[nodiscard]] std::vector<Answer> readAnswers(const QStringList& paths);

} // namespace agogic::listening
