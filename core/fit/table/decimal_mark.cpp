#include "core/fit/table/decimal_mark.h"

#include <algorithm>

#include "core/fit/table/numeral.h"

namespace phasescope::table {
namespace {

/// Whether the cell is a number under this mark alone.
bool needsMark(const Cell& cell, DecimalMark mark) {
    return cell.value(mark) && !(cell.withPoint && cell.withComma);
}

std::size_t countNeeding(const Grid& rows, DecimalMark mark) {
    std::size_t count = 0;
    for (const Row& row : rows) {
        count += static_cast<std::size_t>(
            std::ranges::count_if(row.cells, [&](const Cell& cell) { return needsMark(cell, mark); }));
    }
    return count;
}

/// `proven` says that some cell of the table needs the mark.
const Cell* findUnsettled(const Grid& rows, std::size_t column, Separator separator, DecimalMark mark,
                          bool proven) {
    const char grouping = mark == DecimalMark::Point ? ',' : '.';
    const Cell* asDecimal = nullptr;
    const Cell* asThousands = nullptr;
    bool hasIntegers = false;
    double largestInteger = 0;
    bool hasDecimals = false;
    bool hasGroups = false;
    for (const Row& row : rows) {
        const Cell& cell = row[column];
        const bool grouped = cell.text.find(grouping) != std::string::npos;
        if (needsMark(cell, mark)) {
            (grouped ? hasGroups : hasDecimals) = true;
        } else if (cell.value(mark) && cell.withPoint == cell.withComma) {
            hasIntegers = true;
            largestInteger = std::max(largestInteger, *cell.value(mark));
        } else if (const Cell*& first = grouped ? asThousands : asDecimal; cell.value(mark) && !first) {
            first = &cell;
        }
    }
    if (!asDecimal && !asThousands) {
        return nullptr;
    }
    // Among decimals, 1,234 may be one more, typed with the wrong mark; so may 5,125 after a 3.
    const bool surelyThousands =
        hasGroups ||
        (!hasDecimals && !asDecimal && (proven || (separator == Separator::Comma && largestInteger >= 10)));
    if (asThousands && !surelyThousands) {
        return asThousands;
    }
    // 980 followed by 3.010 looks like a count that has passed a thousand.
    return proven || separator == Separator::Comma || !hasIntegers ? nullptr : asDecimal;
}

}  // namespace

DecimalMark detectDecimalMark(const Grid& rows, Separator separator) {
    const std::size_t points = countNeeding(rows, DecimalMark::Point);
    const std::size_t commas = countNeeding(rows, DecimalMark::Comma);
    const bool comma = points == commas ? separator == Separator::Semicolon : commas > points;
    return comma ? DecimalMark::Comma : DecimalMark::Point;
}

const Cell* findAmbiguousNumber(const Grid& rows, const std::vector<std::size_t>& columns,
                                Separator separator, DecimalMark mark) {
    const bool proven = countNeeding(rows, mark) > 0;
    for (const std::size_t column : columns) {
        if (const Cell* cell = findUnsettled(rows, column, separator, mark, proven)) {
            return cell;
        }
    }
    return nullptr;
}

const Cell* findSplitNumber(const Grid& rows, const std::vector<std::size_t>& columns, Separator separator) {
    if (separator != Separator::Comma && separator != Separator::Spaces) {
        return nullptr;
    }
    const auto isGroup = [](const Cell& cell) {
        return !cell.text.empty() && cell.text.size() <= 3 && std::ranges::all_of(cell.text, isDigit);
    };
    for (const Row& row : rows) {
        for (const std::size_t column : columns) {
            const Cell& cell = row[column];
            if (column > 1 && isGroup(cell) && cell.text.size() == 3 && cell.text[0] == '0' &&
                isGroup(row[column - 1]) && row[column - 1].text[0] != '0' &&
                row[column - 1].line == cell.line) {
                return &cell;
            }
        }
    }
    return nullptr;
}

}  // namespace phasescope::table
