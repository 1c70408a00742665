#include "app/session/corrections.h"
#include "app/session/document_store.h"
#include "tests/support/patience.h"
#include "tests/support/registration.h"
#include "tests/support/synthetic.h"
#include <QTest>

namespace agogic::testing::history_test {

class HistoryTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        store_.emplace();
        store_->open({{file(0)}});
        settle();
    }

    void cleanup() { store_.reset(); }

    void anEditIsInTheDocumentAndTheHistoryAtOnce() {
        setYear(1950);
        QCOMPARE(store_->state().takes.at(0).year, 1950);
        QCOMPARE(store_->history().undoText(), "Change of Name or Year");
    }

    void undoFollowedByCancelStaysUndone() {
        setYear(1950);
        settle();
        store_->history().undo();
        store_->cancel();
        settle();
        QCOMPARE(shownYear(), std::nullopt);
        store_->history().redo();
        settle();
        QCOMPARE(shownYear(), 1950);
    }

    void undoFollowedByAnEditMakesOneStep() {
        setYear(1950);
        settle();
        store_->history().undo();
        setYear(1960);
        settle();
        QCOMPARE(shownYear(), 1960);
        store_->history().undo();
        settle();
        QCOMPARE(shownYear(), std::nullopt);
    }

    void anEditDuringAnImportLosesNeither() {
        store_->open({{file(1)}});
        setYear(1950);
        settle();
        QCOMPARE(shown(), (Years{{file(0), 1950}, {file(1), std::nullopt}}));
    }

    void anEditThatSpoilsARecordingIsWithdrawn() {
        QStringList problems;
        connect(&*store_, &DocumentStore::problemsFound, this, [&](const QStringList& found) { problems = found; });
        const int steps = store_->history().count();
        store_->edit("Spoiling", [](Document& document) { document.sources.at(0).performers = {"Nobody"}; });
        settle();
        QVERIFY(problems.at(0).contains("no column “Nobody”"));
        QCOMPARE(store_->history().count(), steps);
        QVERIFY(store_->state().sources.at(0).performers.isEmpty() && store_->entries().size() == 2);
        store_->disconnect(this);
    }

    /// A list of states stands for the history. Jobs get a random number of turns between the steps.
    void racingStepsEndWhereAPlainHistoryWould() {
        Noise noise(5);
        std::vector<Years> states{{}, shown()};
        std::size_t now = 1;
        const auto push = [&](const Years& next) {
            states.resize(++now);
            states.push_back(next);
        };
        for (int round = 0; round < 150; ++round) {
            Years next = states[now];
            const auto step = static_cast<int>(6 * noise.uniform());
            if (step == 0 && now > 1) {
                store_->history().undo();
                --now;
            } else if (step == 1 && now + 1 < states.size()) {
                store_->history().redo();
                ++now;
            } else if (step == 2) {
                // It is cancelled before it can have been delivered.
                store_->open({{file(2)}});
                store_->cancel();
            } else if (step == 3 && next.erase(file(1)) > 0) {
                store_->closeFiles({store_->state().sources.back().id});
                push(next);
            } else if (step == 3) {
                store_->open({{file(1)}});
                settle();
                next[file(1)] = std::nullopt;
                push(next);
            } else {
                next[file(0)] = 1900 + round;
                setYear(1900 + round);
                push(next);
            }
            for (auto turns = static_cast<int>(30 * noise.uniform()); turns > 0; --turns) {
                QThread::yieldCurrentThread();
                QCoreApplication::processEvents();
            }
            QCOMPARE(store_->history().index(), static_cast<int>(now));
            if (round % 5 == 4) {
                settle();
                QCOMPARE(shown(), states[now]);
            }
        }
    }

private:
    /// Of the first recording in each open file.
    using Years = std::map<QString, std::optional<int>>;

    [[nodiscard]] QString file(int number) const { return paths_[number]; }

    [[nodiscard]] QString table(std::size_t beats) const {
        return scratch_.write(
            QString::number(beats) + ".csv",
            wideTable({"A", "B"}, {timesOf(arcTempi(beats, 12, 1)), timesOf(arcTempi(beats, 12, 2))}));
    }

    void setYear(int year) { setCredit(*store_, *store_->entries().at(0).recording, {"A", year}); }
    void settle() { WAIT_UNTIL(!store_->isBusy()); }

    [[nodiscard]] Years shown() const {
        Years years;
        for (const Entry& entry : store_->entries())
            years.insert({entry.recording->path, entry.recording->credit.year});
        return years;
    }

    [[nodiscard]] std::optional<int> shownYear() const { return shown().at(file(0)); }

    Scratch scratch_;
    QStringList paths_{table(24), table(48), table(72)};
    std::optional<DocumentStore> store_;
};

const Registration<HistoryTest> registration("history_test");

} // namespace agogic::testing::history_test

#include "history_test.moc"
