#pragma once

#include "core/formats/text/result_table.h"
#include "core/listening/trial.h"
#include "core/models/statistics/binomial.h"

#include <span>

namespace agogic::listening {

/// How a version fared against a baseline, over all answers or over some.
struct Tally {
    enum class Scope { All, Excerpt, Listener };

    BlindTest test = BlindTest::Preference;
    QString baseline;
    QString version;
    Scope scope = Scope::All;
    /// The excerpt with its recording, or the listener.
    QString name;
    /// In ABX, `worse` counts the wrong answers and `better` the right ones.
    int worse = 0;
    int similar = 0;
    int better = 0;

    /// These three leave out the answers that found the two similar.
    [[nodiscard]] int decided() const { return worse + better; }
    [[nodiscard]] models::ShareBounds bounds() const { return models::shareBounds(better, decided()); }
    /// Two-sided for a preference; one-sided for ABX, where only more right answers than chance mean anything.
    [[nodiscard]] double p() const {
        return test == BlindTest::Abx ? models::binomialTail(better, decided(), 0.5)
                                      : models::signTest(better, decided());
    }
};

/// For each test and pair of versions: all answers, then each excerpt's, then each listener's.
[[nodiscard]] std::vector<Tally> tallyOf(std::span<const Answer> answers);

/// "“smoothed” against “as played”"
[[nodiscard]] QString pairText(const Tally& tally);
/// What the numbers show, in a sentence that needs no statistics.
[[nodiscard]] QString conclusionOf(const Tally& tally);
/// The headings, and the cells, of a table for people.
[[nodiscard]] QStringList tallyHeadings(BlindTest test);
[[nodiscard]] QStringList tallyCells(const Tally& tally);

} // namespace agogic::listening
