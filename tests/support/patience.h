#pragma once

#include <QTest>

namespace agogic::testing {

/// Only a hang may run out of it: a short wait would be a test of speed, which a sanitizer on a busy machine fails.
constexpr int patienceMs = 200000;

} // namespace agogic::testing

#define WAIT_UNTIL(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, agogic::testing::patienceMs)
#define WAIT_UNTIL_EQUAL(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, agogic::testing::patienceMs)
