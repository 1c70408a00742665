#pragma once

#include "core/document/beat_editing.h"
#include "widgets/notation_axis.h"
#include "widgets/scene.h"
#include "widgets/score_options.h"
#include "widgets/shown_times.h"
#include "widgets/theme.h"

#include <QObject>

namespace agogic::widgets {

enum class PhraseMap { Expanded, ByStart, Matrix };
enum class DynamicsView { Markings, Voices, Prediction };
enum class TouchView { Articulation, Asynchrony, ChordSpread, Voicing, PedalDepth, PedalDelay, SoundingLength };

struct ViewOptions {
    bool inSeconds = false;
    PhraseMap phraseMap = PhraseMap::Expanded;
    bool showLattice = true;
    /// Over the tempo.
    bool showBand = true;
    bool showArcs = false;
    bool showSplines = false;
    DynamicsView dynamics = DynamicsView::Markings;
    /// In the notes lane, once it is close enough to be read.
    bool showNotation = true;
    ScoreOptions score;
    TouchView touch = TouchView::Articulation;

    bool operator==(const ViewOptions&) const = default;
};

struct DraggedPoint {
    std::size_t onset = 0;
    double seconds = 0;

    bool operator==(const DraggedPoint&) const = default;
};

/// What all lanes share: the scene, the zoom, the cursors. Lanes talk to it and never to each other.
/// Places are running beats. The "axis" is the same in bars, the recording's clock in seconds, and staff spaces
/// along the score while that is shown as one line.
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

    /// The score as one line; null until it has been engraved.
    [[nodiscard]] const NotationAxis* line() const { return line_ ? &*line_ : nullptr; }
    /// It is kept for as long as the scenes have its score.
    void setLine(ScoreGeometryPtr geometry);
    /// The size of the notes lane's picture, on which it depends whether notation can be read there.
    void setLineRoom(QSizeF pixels);
    /// Whether the line takes the place of the piano roll, and gives the lanes their spacing.
    [[nodiscard]] bool showsNotation() const { return showsNotation_; }
    /// From the playhead on, at a size that is read with ease. Does nothing without a line.
    void zoomToNotation();

    /// Of the collection that the scene's recording is in; null unless that has been compared.
    [[nodiscard]] const comparison::Agreement* agreement() const { return agreement_ ? &*agreement_ : nullptr; }
    [[nodiscard]] const comparison::ComparisonPtr& comparison() const { return comparison_; }
    void setComparison(comparison::ComparisonPtr comparison);

    /// They follow the playhead. Needs a scene with a played score.
    [[nodiscard]] const ShownTimes& shownTimes() const { return shownTimes_; }
    void setShownTimes(ShownTimes times);
    /// Moves the playhead from a beat to the same place at a later or an earlier time through.
    void stepTime(double beat, int steps);

    /// The note that the keyboard has chosen. Moving the playhead elsewhere lets it go.
    [[nodiscard]] std::optional<analysis::PlayedNoteIndex> chosenNote() const { return chosenNote_; }
    void stepOnset(int steps);
    void stepInChord(bool goesDown);
    /// Leaves a selection that does not hold the beat.
    void playFrom(double beat);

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
    void playFromRequested(double beat);
    /// For a view that scrolls by itself.
    void revealRequested(double beat);
    void lineChanged();
    void shownTimesChanged();
    void noteChosen();

private:
    void showAxis(double from, double to);
    void scrollTo(double beat);
    /// Under notation the page turns early and by degrees, so that the eye keeps its place.
    void glideAlong();
    void adoptScore(const Scene* old);
    /// It is not decided while the view is panned, or the spacing would jump wherever the notes are dense.
    void chooseAxis();
    void chooseNote(std::optional<analysis::PlayedNoteIndex> note);
    void followTime();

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
    ScoreGeometryPtr lineGeometry_;
    std::optional<NotationAxis> line_;
    QSizeF lineRoom_;
    bool showsNotation_ = false;
    bool isGliding_ = false;
    comparison::ComparisonPtr comparison_;
    std::optional<comparison::Agreement> agreement_;
    ShownTimes shownTimes_;
    std::optional<analysis::PlayedNoteIndex> chosenNote_;
};

} // namespace agogic::widgets
