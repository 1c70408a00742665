#pragma once

#include "app/cli/options/bar_option.h"
#include "app/options/usage.h"
#include "core/document/model_settings.h"
#include "core/feedback/lesson_edits.h"
#include "core/listening/trial.h"
#include "widgets/print/paper.h"

namespace agogic::app {

void addLessonOptions(QCommandLineParser& parser);

/// What a teacher says about takes, and what they want of a review or of a blind test.
class LessonOptions {
public:
    LessonOptions() = default;
    /// Throws `UsageError`.
    LessonOptions(const QCommandLineParser& parser, bool takesReference);

    [[nodiscard]] bool saysAnything() const {
        return date_.isValid() || !reference.isEmpty() || !comments_.empty() || !excerpts_.empty() || targetTempo_ ||
               editsPoints() || !spokenPath_.isEmpty() || isOfLatest;
    }
    /// Whether `reference` names it, by its name or its file.
    [[nodiscard]] bool isReference(const Recording& recording) const;
    /// Its own lesson, with all this laid over it. Throws `FileError` if it lacks one of the bars or findings.
    [[nodiscard]] Lesson appliedTo(Recording recording, std::span<const RecordingPtr> open,
                                   const ModelSettings& settings) const;

    QString reference;
    bool listsAll = false;
    widgets::Paper paper = widgets::Paper::A4;
    QString clipsFolder;
    /// The takes are one student's, and all this is said only of the latest.
    bool isOfLatest = false;
    QString student;

    listening::BlindTest test = listening::BlindTest::Preference;
    /// A plain version's name, or else the name or file of another take.
    QString baseline;
    bool namesVersion = false;
    int rounds = 2;
    std::optional<std::uint64_t> seed;

private:
    [[nodiscard]] ReferenceChoice referenceAmong(std::span<const RecordingPtr> open) const;

    [[nodiscard]] bool editsPoints() const {
        return !rewordings_.empty() || !advice_.empty() || !kept_.empty() || !order_.empty();
    }
    void editPoints(Recording& recording, const feedback::Review& review) const;

    QDate date_;
    QString spokenPath_;
    std::optional<double> targetTempo_;
    std::vector<std::pair<std::size_t, QString>> advice_;
    std::vector<feedback::Point> kept_;
    std::vector<feedback::Point> order_;
    std::vector<std::pair<BarNumbers, QString>> comments_;
    /// By rank. No words dismiss it.
    std::vector<std::pair<std::size_t, QString>> rewordings_;
    std::vector<BarNumbers> excerpts_;
};

} // namespace agogic::app
