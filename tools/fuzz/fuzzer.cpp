#include "core/base/messages/file_error.h"
#include "core/formats/files/file_access.h"
#include "tests/fuzz/targets.h"

#include "tests/support/layers.h"
#include <iostream>

using namespace agogic;

namespace {

/// The one that AGOGIC_FUZZ names. Without that, their names are printed.
const FuzzTarget& target() {
    static const std::vector<FuzzTarget> all = fuzzTargets();
    static const auto chosen = std::ranges::find(all, qEnvironmentVariable("AGOGIC_FUZZ"), &FuzzTarget::name);
    if (chosen != all.end())
        return *chosen;
    for (const FuzzTarget& each : all)
        std::cout << each.name.toStdString() << '\n';
    std::exit(0); // NOLINT(concurrency-mt-unsafe): there is no other thread yet
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    formats::makeFolder(target().name);
    for (int number = 0; const QByteArray& seed : target().seeds)
        formats::writeFile(target().name + "/seed-" + QString::number(number++), seed);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    try {
        target().read(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const FileError&) {
        return 0;
    }
    return 0;
}
// NOLINTEND(readability-identifier-naming)
