#pragma once

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <vector>

namespace agogic {

struct FuzzTarget {
    QString name;
    /// A `FileError` is the right answer to most inputs; anything else that it throws is a fault.
    std::function<void(const QByteArray&)> read;
    /// Sound inputs to start from.
    QByteArrayList seeds;
};

/// One for each parser of ours.
[[nodiscard]] std::vector<FuzzTarget> fuzzTargets();

} // namespace agogic
