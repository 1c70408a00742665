#include "core/formats/tables/parameter_table.h"
#include "tests/support/synthetic.h"

#include "tests/support/registration.h"
#include <QTest>

namespace agogic::testing::parameter_table_test {

namespace {

QByteArray tableOf(const QByteArray& rows) {
    return "performer,noise_variance,tempo_mean,acceleration_mean,stress_mean,tempo_variance,p11,p12,p22,p31,p13,p21,"
           "p32\n" +
           rows;
}

constexpr auto goodRow = "Ann,400,130,-10,-30,380,0.5,0.25,0.625,0.375,0.125,0.25,0.125\n";

} // namespace

class ParameterTableTest : public QObject {
    Q_OBJECT

private slots:
    void bothLayoutsGiveEachStateItsRest() {
        const std::vector<NamedParameters> expected{
            {"Ann",
             {400,
              130,
              -10,
              -30,
              380,
              {{{0.5, 0.25, 0.125, 0.125}, {0.25, 0.625, 0.125, 0}, {0.375, 0.125, 0.5, 0}, {1, 0, 0, 0}}}}}};
        const QByteArray ofBatch =
            "piece,performer,noise_variance,tempo_mean,acceleration_mean,stress_mean,tempo_variance,steady_to_steady,"
            "steady_to_slowing,steady_to_speeding,slowing_to_steady,slowing_to_slowing,speeding_to_steady,"
            "speeding_to_slowing\nWaltz,Ann,400,130,-10,-30,380,0.5,0.25,0.125,0.25,0.625,0.375,0.125\n";
        for (const QByteArray& bytes :
             {tableOf(goodRow), tableOf(goodRow).replace(',', ';').replace('.', ','), ofBatch})
            QVERIFY(readParameterTable(scratch_.write("given.csv", bytes)) == expected);
    }

    void aBadTableIsNamedWithItsCause_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const auto with = [](const char* before, const char* after) { return tableOf(goodRow).replace(before, after); };
        QTest::newRow("no header") << QByteArray(goodRow) << "needs a column “performer”";
        QTest::newRow("no rows") << tableOf({}) << "no row of parameters";
        QTest::newRow("no column") << with("p21", "x") << "needs a column “p21”";
        QTest::newRow("no number") << with("130", "fast") << "line 2: “fast” under “tempo_mean”";
        QTest::newRow("no name") << with("Ann", "") << "names no performer";
        QTest::newRow("no noise") << with("400", "0") << "must be above 0";
        QTest::newRow("wrong sign") << with("-10", "10") << "must be below 0";
        QTest::newRow("too deep") << with("-30", "-130") << "leave some of the tempo";
        QTest::newRow("too likely") << with("0.5,", "0.9,") << "add up to 1 at most";
        QTest::newRow("twice") << tableOf(goodRow) + goodRow << "line 3: “Ann” has a row already";
    }

    void aBadTableIsNamedWithItsCause() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        try {
            std::ignore = readParameterTable(scratch_.write("bad.csv", bytes));
            QFAIL("It was read.");
        } catch (const FileError& error) {
            QVERIFY2(error.message().contains("bad.csv") && error.message().contains(words), error.what());
        }
    }

private:
    Scratch scratch_;
};

const Registration<ParameterTableTest> registration("parameter_table_test");

} // namespace agogic::testing::parameter_table_test

#include "parameter_table_test.moc"
