#include "core/fit/table/decimal_mark.h"

#include <algorithm>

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

}  // namespace

DecimalMark detectDecimalMark(const Grid& rows, Separator separator) {
    const std::size_t points = countNeeding(rows, DecimalMark::Point);
    const std::size_t commas = countNeeding(rows, DecimalMark::Comma);
    const bool comma = points == commas ? separator == Separator::Semicolon : commas > points;
    return comma ? DecimalMark::Comma : DecimalMark::Point;
}

const Cell* findAmbiguousNumber(const Grid& rows, std::size_t column, Separator separator, DecimalMark mark) {
    const char grouping = mark == DecimalMark::Point ? ',' : '.';
    const Cell* asDecimal = nullptr;
    const Cell* asThousands = nullptr;
    bool hasIntegers = false;
    bool hasDecimals = false;
    bool hasGroups = false;
    for (const Row& row : rows) {
        const Cell& cell = row[column];
        const bool grouped = cell.text.find(grouping) != std::string::npos;
        if (needsMark(cell, mark)) {
            (grouped ? hasGroups : hasDecimals) = true;
        } else if (cell.value(mark) && cell.withPoint == cell.withComma) {
            hasIntegers = true;
        } else if (const Cell*& first = grouped ? asThousands : asDecimal; cell.value(mark) && !first) {
            first = &cell;
        }
    }
    if (!asDecimal && !asThousands) {
        return nullptr;
    }
    const bool proven = countNeeding(rows, mark) > 0;
    // Among decimals, 1,234 may be one more, typed with the wrong mark.
    const bool surelyThousands = hasGroups || (!hasDecimals && !asDecimal &&
                                               (proven || (separator == Separator::Comma && hasIntegers)));
    if (asThousands && !surelyThousands) {
        return asThousands;
    }
    // 980 followed by 3.010 looks like a count that has passed a thousand.
    return proven || separator == Separator::Comma || !hasIntegers ? nullptr : asDecimal;
}

}  // namespace phasescope::table
