#include "core/formats/tables/row_places.h"

#include "core/base/statistics.h"
#include "core/formats/text/cell_values.h"

#include <algorithm>
#include <cmath>

namespace agogic::formats {
namespace {

constexpr double largestPlace = 1e6;
constexpr double mostBeatsInBar = 256;

class PlaceReader {
public:
    PlaceReader(const ClassifiedTable& text, OnsetTable& table) : text_(text), table_(table), rows_(table.rows) {}

    void run() {
        for (const TextRow& row : text_.rows)
            rows_.push_back({row.line, 1, static_cast<double>(rows_.size() + 1), {}});
        const auto bar = text_.find(ColumnRole::Bar);
        const auto beat = text_.find(ColumnRole::Beat);
        if (const auto marks = text_.find(ColumnRole::BeatMark))
            fromMarks(*marks);
        else if (const auto labels = text_.find(ColumnRole::BarBeatLabel))
            fromLabels(*labels);
        else if (bar && beat)
            fromBarAndBeat(*bar, *beat);
        else if (const auto quarters = text_.find(ColumnRole::Quarters))
            fromRunningCount(*quarters, Placing::Quarters);
        else if (beat)
            fromBeatsAlone(*beat);
        else if (bar)
            fromBarsAlone(*bar);
    }

private:
    [[nodiscard]] double numberAt(std::size_t row, qsizetype column, double largest = largestPlace) const {
        const double number = text_.column(column).numbers[row];
        if (std::abs(number) <= largest)
            return number;
        const QString cell = text_.rows[row].cell(column).left(40).toString();
        throw FileError(table_.path, rows_[row].line,
                        cell.isEmpty() ? Text::tr("the bar or the beat is missing.")
                                       : Text::tr("“%1” is not a bar or beat number.").arg(cell));
    }

    /// Spreadsheets often give a bar's number on its first row only.
    void readBars(qsizetype column) {
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const bool carriesOn = i > 0 && text_.rows[i].cell(column).isEmpty();
            const double bar = carriesOn ? rows_[i - 1].bar : numberAt(i, column);
            if (bar != std::floor(bar))
                throw FileError(table_.path, rows_[i].line, Text::tr("%1 is not a whole bar number.").arg(bar));
            rows_[i].bar = static_cast<int>(bar);
        }
    }

    void countBeatsFromOne() {
        const bool fromZero = std::ranges::any_of(rows_, [](const TableRow& row) { return row.beat == 0; });
        for (TableRow& row : rows_) {
            row.beat += fromZero ? 1 : 0;
            if (row.beat < 1 || row.beat > mostBeatsInBar)
                throw FileError(table_.path, row.line, Text::tr("a bar has no beat %1.").arg(row.beat));
        }
    }

    void fromBarAndBeat(qsizetype barColumn, qsizetype beatColumn) {
        readBars(barColumn);
        bool beatsRunOn = rows_.front().bar + 1 < rows_.back().bar;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            rows_[i].beat = numberAt(i, beatColumn);
            beatsRunOn = beatsRunOn && (i == 0 || rows_[i].beat > rows_[i - 1].beat);
        }
        if (beatsRunOn) {
            restartBeatsAtEachBar();
            return;
        }
        countBeatsFromOne();
        const bool onlyDownbeats = std::ranges::all_of(rows_, [](const TableRow& row) { return row.beat == 1; });
        table_.placing = onlyDownbeats ? Placing::Bars : Placing::BarAndBeat;
    }

    void restartBeatsAtEachBar() {
        double downbeat = 0;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            if (i == 0 || rows_[i].bar != rows_[i - 1].bar)
                downbeat = rows_[i].beat;
            rows_[i].beat -= downbeat - 1;
        }
        countBeatsFromOne();
        placePickup();
        table_.placing = Placing::BarAndBeat;
    }

    void fromLabels(qsizetype column) {
        const std::vector<std::optional<BarBeatLabel>> labels = parseBarBeatLabels(text_.cellsOf(column));
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const std::optional<BarBeatLabel>& label = labels[i];
            rows_[i].bar = label ? label->bar : 0;
            rows_[i].beat = label ? label->beat : NAN;
            rows_[i].resumes = parseBreak(text_.rows[i].cell(column));
        }
        countBeatsFromOne();
        table_.placing = Placing::BarAndBeat;
    }

    void fromMarks(qsizetype column) {
        int bar = 0;
        double beat = 0;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const std::optional<BeatMark> mark = parseBeatMark(text_.rows[i].cell(column));
            if (mark && mark->isDownbeat) {
                ++bar;
                beat = 0;
            }
            // Saved again with commas, the metre lands in the next cell.
            const std::optional<Meter> meter =
                mark && mark->meter ? mark->meter : parseMeter(text_.rows[i].cell(column + 1));
            rows_[i] = {rows_[i].line, bar, mark ? ++beat : NAN, meter};
        }
        table_.placing = bar > 0 ? Placing::CountedBeats : Placing::RunningBeats;
        placePickup();
    }

    void fromRunningCount(qsizetype column, Placing placing) {
        for (std::size_t i = 0; i < rows_.size(); ++i)
            rows_[i].beat = numberAt(i, column);
        table_.placing = placing;
    }

    /// The time from the row above to each row, in usual beats. NaN if the table has no times.
    [[nodiscard]] std::vector<double> stepsByTheClock(const std::vector<double>& beats) const {
        std::vector<double> steps(rows_.size(), NAN);
        const auto column = text_.find(ColumnRole::Time);
        std::vector<double> perBeat;
        for (std::size_t i = 1; i < rows_.size() && column; ++i) {
            steps[i] = text_.column(*column).numbers[i] - text_.column(*column).numbers[i - 1];
            if (beats[i] > beats[i - 1] && steps[i] > 0)
                perBeat.push_back(steps[i] / (beats[i] - beats[i - 1]));
        }
        const double usual = perBeat.empty() ? NAN : median(perBeat);
        for (double& step : steps)
            step /= usual;
        return steps;
    }

    /// The first bar stops short of the second's length, and the second follows at once.
    [[nodiscard]] bool opensWithShortBar(const std::vector<double>& steps) const {
        constexpr double longestStep = 1.7;
        const auto second = std::ranges::find(rows_, 2, &TableRow::bar);
        const auto third = std::ranges::find(rows_, 3, &TableRow::bar);
        return third != rows_.end() && std::floor((second - 1)->beat) < std::floor((third - 1)->beat) &&
               steps[static_cast<std::size_t>(second - rows_.begin())] < longestStep;
    }

    void fromBeatsAlone(qsizetype column) {
        // Two downbeats that are nearer than this are the notes of a chord, and not a bar of one beat.
        constexpr double shortestStep = 0.4;
        const std::vector<double>& beats = text_.column(column).numbers;
        const std::vector<double> steps = stepsByTheClock(beats);
        const bool cycles = std::ranges::adjacent_find(beats, std::greater()) != beats.end();
        const double downbeat = std::ranges::count(beats, 0.0) > 0 ? 0 : 1;
        int bar = 1;
        double last = NAN;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const bool isDownbeatAgain = cycles && beats[i] == downbeat && last == downbeat && steps[i] > shortestStep;
            bar += beats[i] < last || isDownbeatAgain ? 1 : 0;
            rows_[i].bar = bar;
            rows_[i].beat = std::isnan(beats[i]) ? NAN : numberAt(i, column);
            last = std::isnan(beats[i]) ? last : beats[i];
        }
        table_.placing = bar > 1 ? Placing::BarAndBeat : Placing::RunningBeats;
        if (bar == 1)
            return;
        countBeatsFromOne();
        const int pickupBars = rows_.front().beat > 1 || opensWithShortBar(steps) ? 1 : 0;
        for (TableRow& row : rows_)
            row.bar -= pickupBars;
    }

    void fromBarsAlone(qsizetype column) {
        readBars(column);
        for (std::size_t i = 0; i < rows_.size(); ++i)
            rows_[i].beat = i > 0 && rows_[i].bar == rows_[i - 1].bar ? rows_[i - 1].beat + 1 : 1;
        const bool oneRowEach = std::ranges::all_of(rows_, [](const TableRow& row) { return row.beat == 1; });
        table_.placing = oneRowEach ? Placing::Bars : Placing::CountedBeats;
        placePickup();
    }

    /// Beats that were counted from the first row belong at the end of a short first bar.
    void placePickup() {
        const auto endOfBar = [&](auto first) {
            return std::find_if(first, rows_.end(), [&](const TableRow& row) { return row.bar != first->bar; });
        };
        const auto second = endOfBar(rows_.begin());
        if (second == rows_.end())
            return;
        const double missing = std::floor((endOfBar(second) - 1)->beat) - std::floor((second - 1)->beat);
        for (auto row = rows_.begin(); row != second && missing > 0; ++row)
            row->beat += missing;
    }

    const ClassifiedTable& text_;
    OnsetTable& table_;
    std::vector<TableRow>& rows_;
};

} // namespace

void readRowPlaces(const ClassifiedTable& text, OnsetTable& table) {
    PlaceReader(text, table).run();
}

} // namespace agogic::formats
