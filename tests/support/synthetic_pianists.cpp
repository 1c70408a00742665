#include "tests/support/synthetic_pianists.h"

namespace agogic::testing {

Pianists::Pianists(std::size_t count, std::size_t beats, std::uint64_t seed) {
    for (std::size_t i = 0; i < count; ++i) {
        names.push_back(QStringLiteral("Synthetic%1%2_%3")
                            .arg(QChar(static_cast<int>('A' + i % 26)))
                            .arg(i < 26 ? QString() : QString::number(i / 26) + 'x')
                            .arg(1990 - i % 90));
        Numbers& own =
            tempi.emplace_back(jittered(arcTempi(beats, i % 2 == 0 ? 12 : 24, 1000 * seed + i), 0.07, 5000 * seed + i));
        for (double& tempo : own)
            tempo *= 1 + 0.02 * static_cast<double>(i % 12);
    }
}

QByteArray Pianists::table() const {
    std::vector<Numbers> columns(tempi.size());
    std::ranges::transform(tempi, columns.begin(), [](const Numbers& each) { return timesOf(each); });
    return wideTable(names, columns);
}

} // namespace agogic::testing
