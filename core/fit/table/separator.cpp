#include "core/fit/table/separator.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <ranges>

#include "core/fit/table/grid.h"
#include "core/fit/table/numeral.h"
#include "core/fit/table/series.h"

namespace phasescope::table {
namespace {

/// The first lines, whole if possible.
std::string_view sampleOf(std::string_view text) {
    constexpr std::size_t kSampleBytes = 50'000;
    return text.size() <= kSampleBytes
               ? text
               : text.substr(0, std::min(text.rfind('\n', kSampleBytes), kSampleBytes));
}

Grid splitSample(std::string_view sample, Separator separator) {
    return splitCells(sample, separator).value_or(Grid());
}

struct SeparatorMerit {
    std::size_t dataRows = 0;
    std::size_t cleanRows = 0;   ///< data rows without a garbled cell
    std::size_t spacedRows = 0;  ///< data rows with a space inside a number
    std::size_t splitRows = 0;

    auto rank() const { return std::pair(dataRows + cleanRows, splitRows); }
};

bool isSpacedNumber(const Cell& cell) {
    return cell.kind == CellKind::Number && cell.text.find(' ') != std::string::npos;
}

SeparatorMerit meritOf(std::string_view sample, Separator separator) {
    SeparatorMerit merit;
    for (const Row& row : splitSample(sample, separator)) {
        if (row.holdsData()) {
            ++merit.dataRows;
            merit.cleanRows += std::ranges::count(row.cells, CellKind::Garbled, &Cell::kind) == 0 ? 1U : 0U;
            merit.spacedRows += std::ranges::any_of(row.cells, isSpacedNumber) ? 1U : 0U;
        }
        merit.splitRows += row.cells.size() > 1 && row.numericCount() > 0 ? 1U : 0U;
    }
    return merit;
}

/// A text seen as whole lines, before commas or spaces cut them.
struct Uncut {
    Row heading;                ///< the line above the first number, if there is one
    std::vector<Cell> numbers;  ///< one for each line; none unless every line that looks like a number is one
};

Uncut uncutLines(std::string_view sample) {
    Uncut uncut;
    for (const Row& row : splitSample(sample, Separator::Tab)) {
        const Cell& line = row.label();
        if (row.comment || !line.isNumeric()) {
            uncut.heading = uncut.numbers.empty() ? row : uncut.heading;
        } else if (line.kind == CellKind::Number) {
            uncut.numbers.push_back(line);
        } else {
            return {uncut.heading, {}};
        }
    }
    return uncut;
}

/// Whether the separator makes two headings or more of the line. In prose, a space follows a comma.
bool partsHeadings(const std::string& line, Separator separator, const Headings& headings) {
    if (separator == Separator::Comma && line.find(',') != std::string::npos &&
        line.find(", ") == std::string::npos) {
        return true;
    }
    const Grid rows = splitSample(line, separator);
    return !rows.empty() && std::ranges::count_if(rows[0].cells, [&](const Cell& cell) {
                                return headings.isKnown(cell.text);
                            }) > 1;
}

/// No table of two columns has the 05 of 12,05.
bool endsWithPaddedNumber(const Row& row) {
    return row.holdsData() && row[1].text.size() > 1 && row[1].text[0] == '0' && isDigit(row[1].text[1]);
}

enum class ColumnCount { One, Unsure, Two };

/// For lines that are each one number, and that the separator cuts into `rows`.
ColumnCount countColumns(const Uncut& uncut, const Grid& rows, Separator separator,
                         const Headings& headings) {
    if (std::ranges::any_of(rows, endsWithPaddedNumber)) {
        return ColumnCount::One;
    }
    std::vector<double> firsts;
    for (const Row& row : rows | std::views::filter(&Row::holdsData)) {
        firsts.push_back(row[0].withPoint.value_or(NAN));
    }
    const std::string& heading = uncut.heading.label().text;
    const Grid parted = splitSample(heading, separator);
    const bool singleHeading = !uncut.heading.comment && !parted.empty() && parted[0].cells.size() == 1;
    if (isRising(firsts) && looksLikeYears(firsts)) {
        return singleHeading ? ColumnCount::Unsure : ColumnCount::Two;
    }
    if (singleHeading &&
        std::max(headings.variable(heading).likeness, headings.time(heading)) >= Likeness::Meaning) {
        return ColumnCount::One;
    }
    // Above rising times, a single heading may be a title.
    const bool hasUncutLine = uncut.numbers.size() > firsts.size();
    const bool lone =
        isRising(firsts) ? hasUncutLine && !hasEvenSteps(firsts) : singleHeading || hasUncutLine;
    return lone ? ColumnCount::One : ColumnCount::Unsure;
}

/// Commas and spaces also occur within numbers, so they need checking.
SeparatorGuess checkedGuess(std::string_view sample, Separator separator, bool rivalled,
                            const Headings& headings, std::optional<DecimalMark> mark) {
    const Uncut uncut = uncutLines(sample);
    const std::string& heading = uncut.heading.label().text;
    const Grid rows = splitSample(sample, separator);
    const auto first = std::ranges::find_if(rows, &Row::holdsData);
    if (first == rows.end() || partsHeadings(heading, separator, headings)) {
        return {separator};
    }
    if (rivalled && partsHeadings(heading, Separator::Spaces, headings)) {
        return {Separator::Spaces};
    }
    const TableProblem remark = problemAt(TableProblemCode::SplitNumber, (*first)[1]);
    if (uncut.numbers.empty()) {
        return {separator, rivalled ? std::optional(remark) : std::nullopt};
    }
    const bool cutsAtTheMark = separator == Separator::Comma && mark == DecimalMark::Comma;
    const ColumnCount count =
        cutsAtTheMark ? ColumnCount::One : countColumns(uncut, rows, separator, headings);
    if (count == ColumnCount::One) {
        return {Separator::Semicolon};
    }
    return {separator, count == ColumnCount::Unsure ? std::optional(remark) : std::nullopt};
}

}  // namespace

SeparatorGuess guessSeparator(std::string_view text, const Headings& headings,
                              std::optional<DecimalMark> mark) {
    const std::string_view sample = sampleOf(text);
    const SeparatorMerit commas = meritOf(sample, Separator::Comma);
    const SeparatorMerit spaces = meritOf(sample, Separator::Spaces);
    // These two are never within a number, so they need less proof.
    for (const Separator separator : {Separator::Tab, Separator::Semicolon}) {
        const SeparatorMerit merit = meritOf(sample, separator);
        const std::size_t rivalRows = std::max(commas.dataRows, spaces.dataRows);
        if (merit.splitRows > 0 && (2 * merit.dataRows > rivalRows || merit.splitRows >= rivalRows)) {
            return {separator};
        }
    }
    // 1 234,5 is as well 1 and 234,5 as 1 234 and 5.
    const bool rivalled = spaces.rank() == commas.rank() && commas.spacedRows == commas.dataRows;
    return checkedGuess(sample, spaces.rank() > commas.rank() ? Separator::Spaces : Separator::Comma,
                        rivalled, headings, mark);
}

}  // namespace phasescope::table
