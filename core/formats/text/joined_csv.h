#pragma once

#include <QByteArray>
#include <QIODevice>

#include <vector>

namespace agogic::formats {

/// The rows of several CSV texts under one header. They have the same columns, but that some end in further ones.
class JoinedCsv {
public:
    /// With its header, as `CsvWriter` makes it.
    void add(QByteArray csv) { parts_.push_back(std::move(csv)); }
    /// Under the longest header. Rows get empty cells for the columns that their own lacks.
    void writeTo(QIODevice& device) const;

private:
    std::vector<QByteArray> parts_;
};

} // namespace agogic::formats
