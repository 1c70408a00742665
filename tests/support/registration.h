#pragma once

#include "tests/support/layers.h"
#include <QTest>
#include <functional>
#include <map>

namespace agogic::testing {

using TestRunner = std::function<int(const QStringList& arguments)>;

/// The test classes of this program, by the names of their files.
inline std::map<QString, TestRunner>& registeredTests() {
    static std::map<QString, TestRunner> tests;
    return tests;
}

/// Makes a test class known to the program. Tests share programs, since each program takes long to compile.
template <class Test>
struct Registration {
    explicit Registration(const char* name) {
        registeredTests()[name] = [](const QStringList& arguments) {
            Test test;
            return QTest::qExec(&test, arguments);
        };
    }
};

} // namespace agogic::testing
