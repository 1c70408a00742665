#pragma once

#include "tests/support/synthetic.h"

// Made-up files as other programs save them, built without the product's writers.
namespace agogic::testing {

struct InstantsLayer {
    QString name;
    Numbers times;
    /// 0 for points with no label.
    int beatsInBar = 0;
};

/// Unpacked, at 48 kHz, with the recording and a curve of tempo before the layers.
QByteArray sonicVisualiserSession(const std::vector<InstantsLayer>& layers);
QByteArray bzipped(QByteArray bytes);

/// In 3/4, after an annotation of chords.
QByteArray jamsOf(const Numbers& times);

/// Each sheet has a name, and its cells as CSV. A number after "@" is shown as a clock, and one after "#" as a date.
QByteArray workbookOf(const std::vector<std::pair<QString, QByteArray>>& sheets);

} // namespace agogic::testing
