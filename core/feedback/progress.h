#pragma once

#include "core/analysis/analysis.h"
#include "core/formats/text/result_table.h"

namespace agogic::feedback {

/// Something that came up in at least one take of a piece: a fault at one place, or a misreading or habit at several.
struct TroubleSpot {
    /// From the first take that had it to the last that played those bars.
    enum class Trend { Gone, Less, Same, More, New, Untried };

    struct InTake {
        /// In that take's own beats; none if it did not play them, or is in doubt there.
        std::optional<BeatRange> beats;
        /// 0 if it did not come up.
        double size = 0;
        /// That take could not show it: it is audio and the spot needs MIDI, or it is a practice session.
        bool isUnknown = false;
    };

    analysis::Finding::Kind kind = analysis::Finding::Kind::Hesitation;
    /// The take that names its bars: the first that had it.
    std::size_t firstTake = 0;
    /// Just where it was found in that take.
    BeatRange firstBeats;
    std::vector<InTake> takes;
    Trend trend = Trend::Same;
    double weight = 0;
    /// Wherever it came up in any take, in the beats of the first that had it.
    std::vector<BeatRange> places;
    /// Of a misreading or a habit: what it is, as the first take's review says it.
    Message text;
};

/// What is followed of a whole take from week to week.
struct TakeMeasures {
    /// In beats a minute, counted as the first take counts them.
    double tempo = 0;
    /// Of the written notes in the passages that were played. Only a MIDI take with a score has it.
    std::optional<double> rightShare;
    /// Stops, restarts and hesitations.
    int stops = 0;
    /// How many different bars were played.
    int bars = 0;
    /// A practice session, whose stops are meant.
    bool isSession = false;
};

/// One student's takes of one piece over the weeks.
struct TakeHistory {
    /// The oldest first; those with no date come before them.
    std::vector<analysis::AnalysisPtr> takes;
    /// In the order of the piece.
    std::vector<TroubleSpot> spots;
    /// One for each take.
    std::vector<TakeMeasures> measures;

    /// "Bars 3, 7 and 11"
    [[nodiscard]] QString barsOf(const TroubleSpot& spot) const;
};

/// Whether it is a model, or one of the others is reviewed against it. Such a take is no week of the student's.
[[nodiscard]] bool isTeachersTake(const Recording& take, std::span<const RecordingPtr> others);

/// Of the student's takes, those of the same piece from days before this one, the oldest first. `takes` must
/// hold this one too.
[[nodiscard]] std::vector<analysis::AnalysisPtr> takesBefore(const Recording& take,
                                                             std::vector<analysis::AnalysisPtr> takes);

/// The teacher's takes are left out. What the score asks for is no trouble, nor what the teacher has dismissed.
[[nodiscard]] TakeHistory historyOf(std::vector<analysis::AnalysisPtr> takes);

/// The same bars of the page, in another take. None if that did not play them, or is in doubt there.
[[nodiscard]] std::optional<BeatRange> sameBarsIn(const Recording& take, const Timeline& from, BeatRange beats);

/// For a slowing, a speeding up or a change of tempo: the share by which the tempo, as it was played, has changed by
/// the end of those beats. None for another kind, or if that cannot be measured.
[[nodiscard]] std::optional<double> tempoChangeOver(const analysis::Analysis& take, FindingKind kind, BeatRange beats);
/// A finding's size at each of its places: the length of each wait, or each place's share of a count.
[[nodiscard]] std::vector<double> sizesByPlace(const analysis::Analysis& take, const analysis::Finding& finding);
/// Its size counts notes or places, so that those of two findings add up.
[[nodiscard]] bool isCounted(FindingKind kind);
/// A smaller change of tempo is not heard.
constexpr double audibleTempoChange = 0.1;
/// A size is more or less than another only if they differ by this factor.
constexpr double clearSizeRatio = 1.3;

} // namespace agogic::feedback
