#pragma once

#include <QTest>

namespace agogic::testing {

/// How long a test waits for a job or a program. Only a hang may run out of it, and a sanitizer slows all work.
constexpr int patienceMs = IS_SANITIZED ? 90000 : 20000;

} // namespace agogic::testing

#define WAIT_UNTIL(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, agogic::testing::patienceMs)
#define WAIT_UNTIL_EQUAL(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, agogic::testing::patienceMs)
