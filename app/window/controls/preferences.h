#pragma once

#include "widgets/print/paper.h"
#include "widgets/view_state.h"

// What is remembered from one run to the next. The keys are stored work: add, never rename.
namespace agogic::app::preferences {

/// Newest first. Files that go together stay together.
[[nodiscard]] QList<QStringList> recentFiles();
void addRecentFiles(const QStringList& paths);
[[nodiscard]] QString labelOf(const QStringList& paths);
[[nodiscard]] QString lastFolder();

/// Empty for the built-in piano.
[[nodiscard]] QString midiPort();
void setMidiPort(const QString& name);

/// The instrument or microphone to record from.
[[nodiscard]] QString inputPort();
void setInputPort(const QString& name);
[[nodiscard]] QString takesFolder();
void setTakesFolder(const QString& folder);

/// What helps a player who records with a score. Each is off until it is chosen.
enum class RecordingAid : std::uint8_t { CountIn, Metronome, WrongNotes };
[[nodiscard]] bool wants(RecordingAid aid);
void setWants(RecordingAid aid, bool isWanted);

[[nodiscard]] std::optional<bool> prefersDark();
void setPrefersDark(bool dark);

/// Empty for the system's.
[[nodiscard]] QString language();
void setLanguage(const QString& code);

[[nodiscard]] widgets::Paper paper();
void setPaper(widgets::Paper paper);

/// Where the answers of blind tests go.
[[nodiscard]] QString answersPath();
void setAnswersPath(const QString& path);

[[nodiscard]] widgets::ViewOptions viewOptions();
void setViewOptions(const widgets::ViewOptions& options);
void setScoreOptions(const widgets::ScoreOptions& options);

/// Whether a take was last seen on the Score page, and not in the lanes.
[[nodiscard]] bool opensOnScore();
void setOpensOnScore(bool opens);

struct Layout {
    QByteArray window;
    QByteArray panels;
    QByteArray lanes;
};

[[nodiscard]] Layout layout();
void setLayout(const Layout& layout);

} // namespace agogic::app::preferences
