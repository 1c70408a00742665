#include "core/formats/scores/kern/kern_spines.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

namespace agogic::formats {

void SpinePaths::start(const QByteArrayList& fields) {
    if (spines_.empty()) {
        spines_.resize(static_cast<std::size_t>(fields.size()));
        kernTracks_ = 0;
    }
    // The top staff is on the right.
    for (std::size_t index = spines_.size(); index-- > 0;) {
        const QByteArray& field = fields[static_cast<qsizetype>(index)];
        Spine& spine = spines_[index];
        if (field == "**kern") {
            constexpr int mostTracks = 10'000;
            kernTracks_ = std::min(kernTracks_ + 1, mostTracks);
            spine = {Spine::Kind::Kern, kernTracks_, kernTracks_};
        } else if (field.startsWith("**")) {
            spine = {field == "**dynam" || field == "**dyn" ? Spine::Kind::Dynamics : Spine::Kind::Other,
                     --otherTracks_};
        }
    }
}

void SpinePaths::numberVoices() {
    std::map<int, int> voices;
    for (Spine& spine : spines_)
        spine.voice = voicesInTrack * (spine.track - 1) + ++voices[spine.track];
}

void SpinePaths::follow(const QByteArrayList& fields) {
    start(fields);
    std::vector<Spine> next;
    std::optional<std::size_t> exchanged;
    for (qsizetype index = 0; index < fields.size(); ++index) {
        const QByteArray& field = fields[index];
        Spine& spine = spines_[static_cast<std::size_t>(index)];
        spine.hasJustSplit = spine.hasJustSplit || field == "*^";
        if (field == "*v" && index > 0 && fields[index - 1] == "*v") {
            next.back().end = std::max(next.back().end, spine.end);
            continue;
        }
        if (field != "*-")
            next.push_back(spine);
        if (field == "*^")
            next.push_back(spine);
        else if (field == "*+")
            next.emplace_back();
        else if (field == "*x" && !exchanged)
            exchanged = next.size() - 1;
        else if (field == "*x")
            std::swap(next[std::exchange(exchanged, std::nullopt).value_or(0)], next.back());
    }
    spines_ = std::move(next);
    numberVoices();
}

} // namespace agogic::formats
