#pragma once

#include "widgets/charts/chart.h"

namespace agogic::widgets {

/// One entry of the key.
struct NoteStyle {
    /// What says the same as the colour, for those who cannot see that.
    enum class Cue : std::uint8_t {
        None,
        Early,
        Late,
        Flat,
        Sharp,
        Size,
        Length,
        Wrong,
        Extra,
        Missed,
        StateBand,
        Column
    };

    QString label;
    QColor colour;
    Cue cue = Cue::None;
    /// For `Size` the notehead's scale, for `Length` the sample's share of its room, and for `Column` its height from
    /// -1 to 1.
    double amount = 1;
};

/// "Early or late"
[[nodiscard]] QString colouringTitle(Colouring colouring);
/// Why the view's scene cannot be coloured so, or empty. It must have a played score.
[[nodiscard]] QString colouringAbsence(const ViewState& view, Colouring colouring);
/// That of the options, unless that is absent or none was chosen.
[[nodiscard]] Colouring shownColouring(const ViewState& view);

/// Sorts the notes of a view's scene into the few classes of its colouring. It must not outlive that scene.
class NoteColours {
public:
    explicit NoteColours(const ViewState& view);

    [[nodiscard]] Colouring colouring() const { return colouring_; }
    [[nodiscard]] const NoteStyle& of(std::optional<analysis::PlayedNoteIndex> note) const;
    /// For a colouring that goes by the place and not by the note.
    [[nodiscard]] const NoteStyle& at(double beat) const;
    [[nodiscard]] Caption key() const;

private:
    [[nodiscard]] const NoteStyle& ofClass(std::optional<double> value, std::initializer_list<double> limits) const;
    [[nodiscard]] const NoteStyle& ofTiming(analysis::PlayedNoteIndex note) const;
    [[nodiscard]] const NoteStyle& ofCorrectness(analysis::PlayedNoteIndex note) const;

    const ViewState& view_;
    const Scene& scene_;
    Colouring colouring_;
    std::vector<NoteStyle> styles_;
    /// For a note of which the colouring has nothing to say, and for one that was not played.
    NoteStyle plain_;
    NoteStyle unplayed_;
};

/// Draws the sign that goes with a notehead of that style, if it has one there.
void drawCue(QPainter& painter, const NoteStyle& style, const QRectF& head);
/// Up or down from the middle of the band.
void drawColumn(QPainter& painter, const NoteStyle& style, const QRectF& band);

} // namespace agogic::widgets
