#include "core/reports/report.h"

#include "tests/support/registration.h"
#include <QJsonDocument>
#include <QTest>

namespace agogic::testing::report_test {

namespace {

QByteArray textOf(const Report& report) {
    std::string text;
    report.writeJson([&](std::string_view piece) { text += piece; });
    return QByteArray::fromStdString(text);
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void printedJsonReadsBackAsTheSameValues() {
        const Cells awkward{0.1,
                            -1e-300,
                            1.0 / 3,
                            1e15,
                            123456789012345678.0,
                            1e300,
                            7,
                            -2.0,
                            true,
                            false,
                            QJsonValue(),
                            "",
                            "a \"b\" \\ \n\t\x01",
                            "Dvořák 傅聪 🎹",
                            QJsonArray{},
                            QJsonObject{},
                            QJsonArray{1, QJsonArray{"x,"}}};
        Report inner{{{"näme \"", "comma,"}}};
        ResultTable table{{"value", "twice"}, {}};
        inner.lists["empty"] = jsonText(table);
        for (const QJsonValue& value : awkward)
            table.rows.push_back({value, QJsonObject{{"inside", value}}});
        inner.lists["cells"] = jsonText(table);
        const Report whole{.fields = {{"skipped", QJsonArray()}}, .recordings = {inner, {}}};
        const QJsonObject read = QJsonDocument::fromJson(textOf(whole)).object();
        QCOMPARE(read, QJsonDocument::fromJson(QJsonDocument(whole.toJson()).toJson()).object());
        QCOMPARE(read["recordings"][0]["cells"].toArray().toVariantList(), table.toJson().toVariantList());
    }

    void wholeNumbersHaveNoPointAndOthersThanNumbersAreNull() {
        QCOMPARE(textOf({{{"a", QJsonArray{100000.0, 0.5, INFINITY, NAN}}}}), R"({"a":[100000,0.5,null,null]})");
        QCOMPARE(textOf({}), "{}");
        QCOMPARE(jsonText({"a", "b"}, std::array{1.0, 2.5, 3.0, 4.0}).c_str(), R"([{"a":1,"b":2.5},{"a":3,"b":4}])");
    }
};

const Registration<ReportTest> registration("report_test");

} // namespace agogic::testing::report_test

#include "report_test.moc"
