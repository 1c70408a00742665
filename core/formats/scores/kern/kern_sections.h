#pragma once

#include "core/formats/scores/stated_route.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace agogic::formats {

/// The labelled sections of one piece in a kern file, and the list that gives their order.
class KernSections {
public:
    /// What follows `*>`: a label or a list.
    void read(const QByteArray& text);
    /// A label that has been read holds from this line of data on.
    void reach(std::size_t measure, bool isItsStart);

    /// Makes endings of sections such as "A1" and "A2" after "A". The piece ends with the notation. Gives the route of
    /// its list, if it has one. Throws `FileError`.
    [[nodiscard]] std::optional<StatedRoute> finish(const QString& path, Notation& notation);

private:
    struct Section {
        QByteArray label;
        std::size_t first = 0;
        std::size_t end = 0;
    };

    void markEndings(Notation& notation) const;

    std::vector<Section> sections_;
    std::size_t reached_ = 0;
    bool splitsMeasure_ = false;
    QByteArray list_;
    int rankOfList_ = 0;
};

} // namespace agogic::formats
