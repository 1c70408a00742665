#pragma once

#include "core/document/beat_editing.h"
#include "widgets/scene.h"
#include "widgets/theme.h"

#include <QObject>

namespace agogic::widgets {

enum class PhraseMap { Expanded, ByStart, Matrix };
enum class DynamicsView { Markings, Voices, Prediction };

struct ViewOptions {
    bool inSeconds = false;
    PhraseMap phraseMap = PhraseMap::Expanded;
    bool showLattice = true;
    /// Over the tempo.
    bool showBand = true;
    bool showArcs = false;
    bool showSplines = false;
    DynamicsView dynamics = DynamicsView::Markings;

    bool operator==(const ViewOptions&) const = default;
};

struct DraggedPoint {
    std::size_t onset = 0;
    double seconds = 0;

    bool operator==(const DraggedPoint&) const = default;
};

/// What all lanes share: the scene, the zoom, the cursors. Lanes talk to it and never to each other.
/// Places are running beats; the "axis" is the same in bars, and the recording's clock in seconds.
class ViewState : public QObject {
    Q_OBJECT

public:
    /// Null while nothing is open.
    [[nodiscard]] const ScenePtr& scene() const { return scene_; }
    /// Keeps the zoom and the selection if the new scene is of the same piece.
    void setScene(ScenePtr scene);

    [[nodiscard]] const Theme& theme() const { return theme_; }
    void setTheme(const Theme& theme);
    [[nodiscard]] const ViewOptions& options() const { return options_; }
    void setOptions(const ViewOptions& options);

    /// Changes with the scene, the theme and the options, but not with the zoom or the cursors.
    [[nodiscard]] unsigned revision() const { return revision_; }

    [[nodiscard]] bool showsSeconds() const {
        return scene_ && (options_.inSeconds || isEditing_ || !scene_->hasBars());
    }
    [[nodiscard]] double axisAt(double beat) const;
    [[nodiscard]] double beatAt(double axis) const;

    [[nodiscard]] BeatRange visible() const { return visible_; }
    void setVisible(BeatRange range);
    /// A factor above 1 zooms in. The anchor stays where it is on the screen.
    void zoom(double factor, double anchorBeat);
    /// By a share of the visible width.
    void pan(double share);
    void fitAll();
    /// Scrolls only if the beat is out of sight.
    void reveal(double beat);

    [[nodiscard]] double playhead() const { return playhead_; }
    /// The view turns the page when the playhead runs off it.
    void setPlayhead(double beat);
    [[nodiscard]] std::optional<double> hover() const { return hover_; }
    void setHover(std::optional<double> beat);
    [[nodiscard]] std::optional<BeatRange> selection() const { return selection_; }
    void setSelection(std::optional<BeatRange> range);
    /// By a bar: first the one at the playhead, and then its end moves. From one bar, going back takes the one before.
    void stretchSelection(int bars);
    void selectAndPlay(BeatRange range);
    void selectAndLoop(BeatRange range);

    /// While beats are edited the axis is in seconds, so that the notes stay put and the beats move.
    [[nodiscard]] bool isEditing() const { return isEditing_; }
    void setEditing(bool isEditing);
    [[nodiscard]] std::optional<DraggedPoint> dragged() const { return dragged_; }
    void setDragged(std::optional<DraggedPoint> point);
    /// That of the scene's analysis, unless a draft stands in for it until the next scene.
    [[nodiscard]] const analysis::TempoAnalysis& tempo() const { return draft_ ? *draft_ : scene_->analysis->tempo; }
    void setDraft(std::optional<analysis::TempoAnalysis> draft);
    /// The run of taps that is under way, in seconds.
    [[nodiscard]] const std::vector<double>& taps() const { return taps_; }
    void setTaps(std::vector<double> seconds);

signals:
    /// Anything but the cursors: the lanes must be drawn again.
    void pictureChanged();
    void sceneChanged();
    void themeChanged();
    void optionsChanged();
    void cursorsChanged();
    void selectionChanged();
    void editingChanged();
    void dragChanged();
    void editRequested(const agogic::RecordingPtr& shown, const agogic::BeatEdit& edit);
    void seekRequested(double beat);
    void loopRequested();
    void playRequested(agogic::BeatRange range);

private:
    void showAxis(double from, double to);

    ScenePtr scene_;
    Theme theme_ = Theme::light();
    ViewOptions options_;
    unsigned revision_ = 0;
    BeatRange visible_{0, 1};
    double playhead_ = 0;
    std::optional<double> hover_;
    std::optional<BeatRange> selection_;
    bool isEditing_ = false;
    std::optional<DraggedPoint> dragged_;
    std::optional<analysis::TempoAnalysis> draft_;
    std::vector<double> taps_;
};

} // namespace agogic::widgets
