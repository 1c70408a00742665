#pragma once

#include "core/base/messages/applicable.h"
#include "core/document/recording.h"
#include "core/models/pitch/note_pitch.h"

namespace agogic::analysis {

/// How one line of melody was pitched, note by note.
struct Intonation {
    struct PitchedNote {
        /// For as long as it sounds.
        BeatRange beats;
        TimeRange seconds;
        /// Into the performance's notes.
        std::size_t played = 0;
        /// As written. With no score, the nearest in the player's own tuning.
        int pitch = 60;
        models::NotePitch heard;
        /// Above the equal-tempered pitch in the player's own tuning at that time.
        double cents = 0;
        /// Of that tuning, since the start.
        double driftCents = 0;
        /// It is nearer to another note than to the written one.
        bool isWrong = false;

        /// The pitch of a shorter note is neither heard nor measured finely.
        [[nodiscard]] bool isLongEnoughToJudge() const { return seconds.to - seconds.from >= 0.2; }
    };

    /// In order. Those with no clear pitch are left out, and so are ornaments.
    std::vector<PitchedNote> notes;
    /// How far above the written pitch at A = 440 the player's tuning sets out.
    double openingSemitones = 0;

    /// Null if that note was not measured.
    [[nodiscard]] const PitchedNote* ofPlayed(std::size_t played) const;
    /// The median distance from the player's own tuning.
    [[nodiscard]] double usualCentsOff() const;
    /// The medians over the notes that have one.
    [[nodiscard]] std::optional<models::Vibrato> usualVibrato() const;
};

/// Of however few notes. It has none unless the recording is audio of one voice or instrument. Needs its beats.
[[nodiscard]] Intonation intonationOf(const Recording& recording);

/// Needs audio of one voice or instrument. Throws `FileError` if the recording cannot be analysed.
[[nodiscard]] Applicable<Intonation> analyseIntonation(const Recording& recording);

} // namespace agogic::analysis
