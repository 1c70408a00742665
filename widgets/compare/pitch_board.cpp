#include "core/analysis/dynamics/pitch_profile.h"
#include "core/base/messages/number_text.h"
#include "core/document/wording.h"
#include "widgets/charts/loudness_charts.h"
#include "widgets/charts/markers.h"
#include "widgets/compare/board_parts.h"
#include "widgets/compare/plane.h"

#include <set>

namespace agogic::widgets {
namespace {

Applicable<analysis::PitchProfile> profileOf(const CompareState& state, std::size_t row) {
    return analysis::pitchProfileOf(state.comparison()->performances->recording(row));
}

Plane pitchPlaneOf(const Viewport& viewport) {
    std::vector<double> pitches;
    std::vector<double> velocities;
    for (const std::size_t row : viewport.state.highlightedRows()) {
        const Applicable<analysis::PitchProfile> profile = profileOf(viewport.state, row);
        for (std::size_t index = 0; profile && index < profile->keys.size(); ++index) {
            const analysis::PitchProfile::Key& key = profile->keys[index];
            pitches.push_back(key.pitch);
            velocities.push_back(key.fitted);
            velocities.insert(velocities.end(), key.velocities.begin(), key.velocities.end());
        }
    }
    return {Plane::withinAxes(viewport.box), pitches, velocities};
}

MarkedLine cubicOf(const CompareState& state, std::size_t row) {
    return {state.axis().theme(), *state.colourOf(row), *state.numberOf(row), 1.8};
}

class PitchBoard : public Board {
public:
    [[nodiscard]] QString title() const override { return Text::tr("Velocity by pitch"); }

    [[nodiscard]] QString help() const override {
        return Text::tr("Each dot is a note of the take in view, and the line is the cubic that predicts its velocity "
                        "from its pitch alone, as Grachten et al. draw it.");
    }

    [[nodiscard]] QString absence(const CompareState& state) const override {
        if (!state.shownRow())
            return pianistAbsence(state);
        return profileOf(state, *state.shownRow()) ? QString()
                                                   : Text::tr("This needs a MIDI take whose velocities vary.");
    }

    [[nodiscard]] Caption caption(const CompareState& state) const override {
        const comparison::PerformanceSet& performances = *state.comparison()->performances;
        Caption caption{{},
                        {dotLegend(Text::tr("notes of %1").arg(performances.recording(*state.shownRow()).title),
                                   state.axis().theme().faintInk)}};
        for (const std::size_t row : state.highlightedRows()) {
            if (const Applicable<analysis::PitchProfile> profile = profileOf(state, row))
                caption.legend.push_back(
                    cubicOf(state, row)
                        .legend(
                            Text::tr("%1, r = %2").arg(performances.recording(row).title, decimalText(profile->r, 2))));
        }
        return caption;
    }

    void paint(const Viewport& viewport, QPainter& painter, bool isVector) const override {
        constexpr int octave = 12;
        const Plane plane = pitchPlaneOf(viewport);
        const Canvas canvas({viewport.state.axis(), plane.area(), 0, 1}, painter, isVector);
        Plane::Axis across{Text::tr("pitch")};
        for (int pitch = octave * static_cast<int>(std::ceil(plane.xRange().first / octave));
             pitch <= plane.xRange().second; pitch += octave)
            across.ticks.push_back({static_cast<double>(pitch), pitchName(pitch).shown()});
        plane.paintAxes(painter, viewport.theme(), across, {Text::tr("velocity")});
        paintNotes(canvas, plane, *profileOf(viewport.state, *viewport.state.shownRow()));
        for (const std::size_t row : viewport.state.highlightedRows()) {
            const Applicable<analysis::PitchProfile> profile = profileOf(viewport.state, row);
            QPolygonF points;
            for (std::size_t index = 0; profile && index < profile->keys.size(); ++index)
                points << plane.point(profile->keys[index].pitch, profile->keys[index].fitted);
            cubicOf(viewport.state, row).paint(canvas, points);
        }
    }

    [[nodiscard]] BoardHit hitAt(const Viewport& viewport, QPointF point) const override {
        const Plane plane = pitchPlaneOf(viewport);
        if (!plane.area().contains(point))
            return {};
        const Applicable<analysis::PitchProfile> profile = profileOf(viewport.state, *viewport.state.shownRow());
        const auto key = std::ranges::min_element(profile->keys, {}, [&](const analysis::PitchProfile::Key& each) {
            return std::abs(plane.point(each.pitch, 0).x() - point.x());
        });
        return {Text::tr("%1. Notes: %2; fitted velocity: %3")
                    .arg(pitchName(key->pitch).shown())
                    .arg(key->velocities.size())
                    .arg(std::lround(key->fitted))};
    }

private:
    static void paintNotes(const Canvas& canvas, const Plane& plane, const analysis::PitchProfile& profile) {
        RectangleBatch batch(canvas);
        for (const analysis::PitchProfile::Key& key : profile.keys) {
            for (const double velocity : std::set(key.velocities.begin(), key.velocities.end()))
                batch.add({plane.point(key.pitch, velocity) - QPointF(1, 1), QSizeF(1.6, 1.6)},
                          canvas.theme().faintInk.rgb());
        }
    }
};

} // namespace

const Board& pitchBoard() {
    static const PitchBoard board;
    return board;
}

} // namespace agogic::widgets
