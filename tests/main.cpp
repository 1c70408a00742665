// Runs the test class that the first argument names. The other arguments go to Qt Test.
#include "tests/support/registration.h"

#include <QApplication>
#include <iostream>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QStringList arguments = QApplication::arguments();
    const auto& tests = agogic::testing::registeredTests();
    const auto test = tests.find(arguments.value(1));
    if (test == tests.end()) {
        std::cerr << "Name one of these tests:\n";
        for (const auto& [name, run] : tests)
            std::cerr << "  " << name.toStdString() << '\n';
        return 2;
    }
    arguments.removeAt(1);
    return test->second(arguments);
}
