#include "core/fit/data_table.h"

#include <algorithm>
#include <array>

#include "core/fit/table/decimal_mark.h"
#include "core/fit/table/roles.h"
#include "core/model/decode_text.h"

namespace phasescope {
namespace {

using table::Cell;
using table::CellKind;
using table::Grid;
using table::Row;
using MaybeProblem = std::optional<TableProblem>;

/// A zip archive (xlsx, ods, numbers) or a compound file (xls), in whichever encoding it was taken to be.
bool isSpreadsheet(std::string_view text) {
    for (const std::string_view signature : {"PK\x03\x04", "\xD0\xCF\x11\xE0"}) {
        for (const std::string orderMark : {"", "\xFF\xFE", "\xFE\xFF"}) {
            if (text.starts_with(decodeText(orderMark + std::string(signature)))) {
                return true;
            }
        }
    }
    return false;
}

TableProblem pastLimit(TableProblemCode code, std::size_t limit) {
    return {code, {std::to_string(limit)}};
}

MaybeProblem checkText(std::string_view text) {
    if (isSpreadsheet(text)) {
        return TableProblem{TableProblemCode::Spreadsheet, {}};
    }
    if (text.size() > limits::kTableBytes) {
        return pastLimit(TableProblemCode::TooManyBytes, limits::kTableBytes);
    }
    if (text.starts_with("%PDF") ||
        std::ranges::any_of(text, [](unsigned char byte) { return byte < '\t'; })) {
        return TableProblem{TableProblemCode::NotText, {}};
    }
    if (static_cast<std::size_t>(std::ranges::count(text, '\n')) > limits::kTableLines) {
        return pastLimit(TableProblemCode::TooManyLines, limits::kTableLines);
    }
    return std::nullopt;
}

TableProblem notANumber(const Cell& cell) {
    return problemAt(cell.kind == CellKind::Date ? TableProblemCode::Date : TableProblemCode::NotANumber,
                     cell);
}

/// For a text in which no row has two numbers.
TableProblem whyNoData(const Grid& grid) {
    const auto numbered =
        std::ranges::find_if(grid, [](const Row& row) { return !row.comment && row.numericCount() > 0; });
    if (numbered == grid.end()) {
        return {TableProblemCode::NoNumbers, {}};
    }
    const auto word = std::ranges::find_if(numbered->cells, [](const Cell& cell) {
        return cell.kind == CellKind::Text && table::hasDigit(cell.text);
    });
    return word == numbered->cells.end() ? TableProblem{TableProblemCode::OneColumn, {}} : notANumber(*word);
}

std::vector<TableColumn> columnsOf(const table::Sheet& sheet, DecimalMark mark) {
    std::vector<TableColumn> columns;
    columns.reserve(sheet.headers.size());
    for (const std::string& header : sheet.headers) {
        columns.push_back({header, {}});
    }
    for (const Row& row : sheet.rows) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            columns[i].values.push_back(row[i].value(mark));
        }
    }
    return columns;
}

/// Drops the notes and totals below the last row that has a time, or a slip for one.
void dropNotes(Grid& rows, const TableChoices& choices) {
    const auto isNote = [&](const Row& row) {
        const Cell& time = row[*choices.timeColumn];
        bool hasValue = false;
        for (std::size_t i = 0; i < choices.variables->size(); ++i) {
            hasValue = hasValue || ((*choices.variables)[i] && row[i].isNumeric());
        }
        const bool labelled = std::ranges::any_of(row.cells, [](const Cell& cell) {
            return cell.kind == CellKind::Text && !table::hasDigit(cell.text);
        });
        const bool isTotal = labelled && !table::hasDigit(time.text);
        return time.kind != CellKind::Number && (!hasValue || isTotal);
    };
    if (const auto last = std::find_if_not(rows.rbegin(), rows.rend(), isNote); last != rows.rend()) {
        rows.erase(last.base(), rows.end());
    }
}

MaybeProblem collect(const Grid& rows, const TableChoices& choices, Observations& observations) {
    const DecimalMark mark = *choices.decimalMark;
    for (const Row& row : rows) {
        const Cell& time = row[*choices.timeColumn];
        if (time.kind != CellKind::Missing && !time.value(mark)) {
            return row.numericCount() == 0 ? problemAt(TableProblemCode::SecondTable, time)
                                           : notANumber(time);
        }
        for (std::size_t i = 0; i < choices.variables->size(); ++i) {
            const std::optional<std::size_t> variable = (*choices.variables)[i];
            if (!variable || row[i].kind == CellKind::Missing) {
                continue;
            }
            if (!row[i].value(mark)) {
                return notANumber(row[i]);
            }
            if (!time.value(mark)) {
                return problemAt(TableProblemCode::MissingTime, row[i]);
            }
            observations.push_back({*time.value(mark), *variable, *row[i].value(mark)});
        }
    }
    std::ranges::sort(observations);
    return observations.empty() ? MaybeProblem({TableProblemCode::NoObservations, {}}) : std::nullopt;
}

MaybeProblem checkMarks(const Grid& rows, const TableChoices& choices) {
    for (std::size_t i = 0; i < choices.variables->size(); ++i) {
        const bool used = (*choices.variables)[i] || i == choices.timeColumn;
        if (const Cell* cell =
                used ? findAmbiguousNumber(rows, i, *choices.separator, *choices.decimalMark) : nullptr) {
            return problemAt(TableProblemCode::AmbiguousNumber, *cell);
        }
    }
    return std::nullopt;
}

MaybeProblem readInto(DataTable& result, std::string_view text, const Model& model) {
    TableChoices& choices = result.choices;
    if (!choices.separator) {
        choices.separator = table::detectSeparator(text);
    }
    std::optional<Grid> grid = table::splitCells(text, *choices.separator);
    if (!grid) {
        return pastLimit(TableProblemCode::TooManyCells, limits::kTableCells);
    }
    if (std::ranges::none_of(*grid, &Row::holdsData)) {
        return whyNoData(*grid);
    }
    const table::Headings headings(model);
    const std::optional<bool> across =
        choices.across ? choices.across : detectAcross(*grid, headings, model.dimension());
    choices.across = across.value_or(false);
    table::Sheet sheet = layOut(std::move(*grid), *choices.across, *choices.separator, headings);
    if (sheet.headers.size() < 2) {
        return sheet.problem.value_or(TableProblem{TableProblemCode::OneColumn, {}});
    }
    const bool markGiven = choices.decimalMark.has_value();
    choices.decimalMark = choices.decimalMark.value_or(detectDecimalMark(sheet.rows, *choices.separator));
    result.columns = columnsOf(sheet, *choices.decimalMark);
    const MaybeProblem roles = assignRoles(result, sheet, headings, model.dimension());
    dropNotes(sheet.rows, choices);
    for (TableColumn& column : result.columns) {
        column.values.resize(sheet.rows.size());
    }
    // Each of these would make nonsense of the next.
    const std::array problems{sheet.problem,
                              across ? MaybeProblem() : TableProblem{TableProblemCode::AmbiguousLayout, {}},
                              roles, collect(sheet.rows, choices, result.observations),
                              markGiven ? MaybeProblem() : checkMarks(sheet.rows, choices)};
    const auto first =
        std::ranges::find_if(problems, [](const MaybeProblem& problem) { return problem.has_value(); });
    return first == problems.end() ? std::nullopt : *first;
}

}  // namespace

DataTable readTable(std::string_view text, const Model& model, const TableChoices& choices) {
    DataTable result;
    result.choices = choices;
    result.problem = checkText(text);
    if (!result.problem) {
        // Text from the clipboard has not had its line ends made uniform.
        result.problem = readInto(result, decodeText(text), model);
    }
    if (result.problem) {
        result.observations.clear();
    }
    return result;
}

}  // namespace phasescope
