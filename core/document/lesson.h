#pragma once

#include "core/document/finding_kind.h"
#include "core/music/alignment.h"

#include "core/base/tolerances.h"
#include "core/document/id.h"
#include <QByteArray>
#include <QDate>

namespace agogic {
inline namespace document {

struct Comment {
    TimeRange seconds;
    QString text;
    /// The teacher has unticked it.
    bool isLeftOut = false;
    /// Among the findings and comments, once the teacher has ordered them.
    std::optional<int> order;

    bool operator==(const Comment&) const = default;
};

/// What the user made of a finding. It holds for any of that kind that overlaps its time.
struct FindingEdit {
    FindingKind kind = FindingKind::Slowing;
    TimeRange seconds;
    /// Empty keeps the program's words.
    QString wording;
    bool isDismissed = false;
    /// As `Finding::cause`. Empty holds for any.
    QString cause;
    /// The teacher has ticked it, so it is on the short list however slight it is.
    bool isKept = false;
    /// None keeps the program's, and empty leaves the finding without.
    std::optional<QString> advice;
    /// As `Comment::order`.
    std::optional<int> order;

    bool operator==(const FindingEdit&) const = default;
};

/// What a take is reviewed against.
struct ReferenceChoice {
    /// `Model` is the take that stands in for the score, if one does.
    enum class Kind { Model, Nobody, AllOthers, OneTake };

    Kind kind = Kind::Model;
    TakeId take;

    bool operator==(const ReferenceChoice&) const = default;
};

/// What a teacher says about one take. Times are seconds, so that they stay with the music when its beats are
/// corrected.
struct Lesson {
    static constexpr int slowestTarget = 10;
    static constexpr int fastestTarget = 400;

    /// Unless it is set, the date comes from the file.
    QDate date;
    ReferenceChoice reference;
    std::vector<Comment> comments;
    std::vector<FindingEdit> findingEdits;
    /// For blind listening.
    std::vector<TimeRange> excerpts;
    /// In beats a minute: what the teacher asks for.
    std::optional<double> targetTempo;
    /// As MP3, or empty. The sound itself is kept, so that no file can go missing.
    QByteArray spokenComment;

    /// They are kept in order of place.
    void addComment(const Comment& comment) {
        comments.insert(std::ranges::upper_bound(comments, comment.seconds.from, {},
                                                 [](const Comment& each) { return each.seconds.from; }),
                        comment);
    }
    bool operator==(const Lesson&) const = default;
};

[[nodiscard]] inline TimeRange secondsOf(const Timeline& timeline, BeatRange beats) {
    return {timeline.secondsAt(beats.from), timeline.secondsAt(beats.to)};
}

/// The whole bars that hold the notes struck in that time. A note may come a little before its bar line.
[[nodiscard]] inline BeatRange barsOfNotes(const Timeline& timeline, TimeRange seconds) {
    constexpr double earlyBeats = 0.1;
    const BarGrid& bars = timeline.bars();
    return {bars.startOf(bars.indexAt(timeline.beatAt(seconds.from) + earlyBeats)),
            bars.startOf(bars.indexAt(timeline.beatAt(seconds.to) + earlyBeats) + 1)};
}

[[nodiscard]] inline BeatRange beatsOf(const Timeline& timeline, TimeRange seconds) {
    // A bar line must not come back as the end of the bar before it.
    return {timeline.beatAt(seconds.from) + beatTolerance, timeline.beatAt(seconds.to)};
}

} // namespace document
} // namespace agogic
