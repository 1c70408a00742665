#pragma once

#include "widgets/engraving/engraving.h"

#include <string>
#include <unordered_map>

namespace agogic::widgets {

/// What leads from the ids in Verovio's SVG to a score's notation. The score must outlive it.
class ScoreLinks {
public:
    explicit ScoreLinks(const formats::ScoreFile& score);

    [[nodiscard]] const Notation& notation() const { return notation_; }
    [[nodiscard]] std::optional<NoteIndex> noteOf(const std::string& id) const;

private:
    const Notation& notation_;
    std::unordered_map<std::string, NoteIndex> notes_;
};

/// The systems on a page of Verovio's SVG. `firstMeasure` is taken for its first bar if nothing there says which that
/// is. Throws `engraving::EngravingError`.
[[nodiscard]] std::vector<EngravedSystemPtr> readSvgPage(const QByteArray& svg, const ScoreLinks& links,
                                                         std::size_t firstMeasure, const Monitor& monitor = {});

} // namespace agogic::widgets
