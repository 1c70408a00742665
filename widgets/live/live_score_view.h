#pragma once

#include "core/align/live/live_trace.h"
#include "widgets/engraving/score_geometry.h"
#include "widgets/view_state.h"

#include <QAbstractScrollArea>
#include <QImage>
#include <QVariantAnimation>

#include <map>

namespace agogic::widgets {

/// What is drawn on a score while it is played. Measures are those of the whole score.
struct LivePlaying {
    /// None while the player is not in the score.
    std::optional<align::ScorePlace> cursor;
    align::LiveTrace trace;
    bool showsWrongNotes = false;
    /// In beats a minute. It lies in the middle of the strip under each system.
    double middleTempo = 80;
    /// The line to keep to: `middleTempo` itself, or else these, if there are any.
    bool hasTarget = false;
    align::MeasureTempi referenceTempi;
    /// The first of the measures that are being practised, and how many they are.
    std::size_t firstPractised = 0;
    std::size_t practisedCount = 0;
};

/// The score with a cursor that follows a player, and their tempo under each system. It turns its own pages.
class LiveScoreView : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// Both must outlive it. The view gives only the theme and the size of the staves.
    LiveScoreView(const ViewState& view, const LivePlaying& playing, QWidget* parent = nullptr);

    /// Until one of the wanted width comes, it is scaled to fit. It may be null.
    void setEngraving(ScoreGeometryPtr geometry);
    /// In staff spaces.
    [[nodiscard]] int wantedSystemWidth() const;
    /// To be called when the playing has changed.
    void showPlaying();
    /// In the viewport. None without a cursor, or before its measure has been engraved.
    [[nodiscard]] std::optional<QRectF> cursorBox() const;

signals:
    void wantedWidthChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    /// The system that the player is in or is to begin in.
    [[nodiscard]] std::optional<std::size_t> currentSystem() const;
    /// The scroll position that shows a system, and the next if there is room.
    [[nodiscard]] int positionShowing(std::size_t system, int from) const;
    [[nodiscard]] QRect rowOf(std::size_t system) const;
    /// Of the engraving's coordinates, in the viewport.
    [[nodiscard]] QPointF originOf(std::size_t system) const;
    [[nodiscard]] QRectF stripOf(std::size_t system) const;
    /// The measure must have been engraved.
    [[nodiscard]] double xOf(std::size_t measure, double offset) const;
    [[nodiscard]] double yOfTempo(const QRectF& strip, double tempo) const;
    [[nodiscard]] const QImage& tileOf(std::size_t system);
    void paintPractised(QPainter& painter, std::size_t system) const;
    void paintStrip(QPainter& painter, std::size_t system) const;
    void paintTempi(QPainter& painter, std::size_t system, const align::MeasureTempi& tempi) const;
    void paintWrongNote(QPainter& painter, std::size_t system, const align::FollowedNote& note) const;
    void paintCursor(QPainter& painter) const;

    const ViewState& view_;
    const LivePlaying& playing_;
    ScoreGeometryPtr geometry_;
    /// Pixels for each staff space.
    double scale_ = 1;
    /// One for each system, and one for the end.
    std::vector<double> tops_;
    std::map<std::size_t, QImage> tiles_;
    std::optional<std::size_t> shownSystem_;
    QVariantAnimation glide_;
};

} // namespace agogic::widgets
