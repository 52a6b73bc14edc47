#include "core/fit/table/roles.h"

#include <algorithm>
#include <functional>
#include <set>

namespace phasescope::table {
namespace {

using Indices = std::vector<std::size_t>;

/// What a column's heading and cells say of it.
struct ColumnFacts {
    enum class Content { Nothing, Words, Numbers };

    Content content = Content::Nothing;
    VariableMatch match;
    Likeness time = Likeness::None;
    std::vector<double> values;
    bool countsRows = false;

    bool rises() const { return std::ranges::adjacent_find(values, std::greater_equal()) == values.end(); }
    bool isOrdered() const {
        return std::ranges::is_sorted(values) || std::ranges::is_sorted(values, std::greater());
    }
};

std::vector<ColumnFacts> factsOf(const DataTable& table, const Sheet& sheet, const Headings& headings) {
    std::vector<ColumnFacts> all(table.columns.size());
    const bool headed =
        std::ranges::any_of(sheet.headers, [](const auto& header) { return !header.empty(); });
    for (std::size_t column = 0; column < all.size(); ++column) {
        ColumnFacts& facts = all[column];
        std::size_t numbers = 0;
        std::size_t words = 0;
        for (const Row& row : sheet.rows) {
            numbers += row[column].isNumeric() ? 1U : 0U;
            words += row[column].kind == CellKind::Text && row.numericCount() > 0 ? 1U : 0U;
        }
        for (const std::optional<double>& value : table.columns[column].values) {
            if (value) {
                facts.values.push_back(*value);
            }
        }
        using enum ColumnFacts::Content;
        const bool wordy = words > (facts.values.empty() ? 0 : numbers);
        facts.content = wordy ? Words : numbers > 0 ? Numbers : Nothing;
        const std::string& header = sheet.headers[column];
        if (!header.empty()) {
            facts.time = headings.time(header);
            facts.match = facts.time >= Likeness::Meaning ? VariableMatch() : headings.variable(header);
        }
        facts.countsRows = headed && facts.match.likeness == Likeness::None && isRowNumberHeading(header) &&
                           facts.content == Numbers && (column == 0 || !header.empty());
    }
    // An untitled first column is the time, unless another one is.
    if (sheet.headers[0].empty() &&
        std::ranges::count(all, Likeness::None, &ColumnFacts::time) == std::ssize(all)) {
        all[0].countsRows = false;
    }
    return all;
}

struct TimeGuess {
    std::size_t column = 0;
    bool sure = false;
};

TimeGuess guessTime(const std::vector<ColumnFacts>& facts) {
    Indices numeric;
    Indices named;
    for (std::size_t column = 0; column < facts.size(); ++column) {
        const Likeness time = facts[column].time;
        if (facts[column].content == ColumnFacts::Content::Numbers && !facts[column].countsRows) {
            numeric.push_back(column);
        }
        if (time != Likeness::None &&
            (time != Likeness::Partial || facts[column].match.likeness == Likeness::None)) {
            named.push_back(column);
        }
    }
    if (!named.empty()) {
        // A column of dates gives way to one of numbers.
        const auto rank = [&](std::size_t column) {
            return std::pair(!facts[column].values.empty(), facts[column].time);
        };
        const std::size_t best = std::ranges::max(named, {}, rank);
        return {best, std::ranges::count(named, rank(best), rank) == 1};
    }
    const auto isSpare = [&](std::size_t column) { return facts[column].match.likeness == Likeness::None; };
    const auto first = std::ranges::find_if(numeric, isSpare);
    if (first == numeric.end()) {
        return {numeric.empty() ? 0 : numeric.front(), false};
    }
    if (first != numeric.begin()) {
        // The heading before it may be only a title with a comma in it.
        return {*first, facts[numeric.front()].match.likeness == Likeness::Name && facts[*first].isOrdered()};
    }
    constexpr std::size_t kTellingLength = 5;
    const bool rivalled = !facts[*first].isOrdered() && std::ranges::any_of(numeric, [&](std::size_t column) {
        return isSpare(column) && facts[column].values.size() >= kTellingLength && facts[column].rises();
    });
    // The times may be the words before it, such as the names of months.
    const bool followsWords = !facts[*first].isOrdered() && facts[0].content == ColumnFacts::Content::Words;
    return {*first, !rivalled && !followsWords};
}

/// Several series in one column, each row labelled with its own.
std::optional<TableProblem> checkStacked(const std::vector<ColumnFacts>& facts, const Sheet& sheet,
                                         std::size_t time) {
    const std::vector<double>& times = facts[time].values;
    if (4 * std::set(times.begin(), times.end()).size() > 3 * times.size()) {
        return std::nullopt;
    }
    for (std::size_t column = 0; column < facts.size(); ++column) {
        const Cell& first = sheet.rows.front()[column];
        if (facts[column].content == ColumnFacts::Content::Words &&
            std::ranges::any_of(sheet.rows, [&](const Row& row) {
                return row.holdsData() && row[column].text != first.text;
            })) {
            return problemAt(TableProblemCode::Stacked, first);
        }
    }
    return std::nullopt;
}

/// By name or meaning, and what is left by order.
std::optional<TableProblem> guessVariables(TableChoices& choices, const std::vector<ColumnFacts>& facts,
                                           const Sheet& sheet, std::size_t variableCount) {
    const std::size_t time = *choices.timeColumn;
    auto& variables = choices.variables.emplace(facts.size());
    std::vector<Indices> best(variableCount);
    Indices spare;
    for (std::size_t column = 0; column < facts.size(); ++column) {
        const auto [likeness, variable] = facts[column].match;
        const bool hasWords = facts[column].content == ColumnFacts::Content::Words;
        const bool isMargin = facts[column].content == ColumnFacts::Content::Nothing && column < time;
        if (column == time || facts[column].countsRows || facts[column].time >= Likeness::Meaning ||
            isMargin || (hasWords && likeness < Likeness::Meaning)) {
            continue;
        }
        Indices& rivals = likeness == Likeness::None ? spare : best[variable];
        if (!rivals.empty() && likeness > facts[rivals[0]].match.likeness) {
            rivals.clear();
        }
        if (rivals.empty() || likeness == facts[rivals[0]].match.likeness) {
            rivals.push_back(column);
        }
    }
    const auto ambiguous = [](std::size_t columns, std::size_t wanted) {
        return TableProblem{TableProblemCode::AmbiguousColumns,
                            {std::to_string(columns), std::to_string(wanted)}};
    };
    std::optional<TableProblem> problem;
    Indices left;
    for (std::size_t variable = 0; variable < variableCount; ++variable) {
        const Indices& columns = best[variable];
        if (columns.empty()) {
            left.push_back(variable);
        } else if (std::ranges::any_of(columns, [&](std::size_t column) {
                       return sheet.headers[column] != sheet.headers[columns[0]];
                   })) {
            problem = ambiguous(columns.size(), 1);
        }
        for (const std::size_t column : columns) {
            variables[column] = variable;
        }
    }
    if (spare.size() > left.size()) {
        std::erase_if(spare, [&](std::size_t column) {
            return facts[column].content == ColumnFacts::Content::Nothing;
        });
    }
    for (std::size_t i = 0; i < std::min(spare.size(), left.size()); ++i) {
        variables[spare[i]] = left[i];
    }
    const bool noneNamed = left.size() == variableCount;
    if (!left.empty() && !spare.empty() &&
        (spare.size() > left.size() || (spare.size() < left.size() && !noneNamed))) {
        return ambiguous(spare.size(), left.size());
    }
    return noneNamed && spare.size() < left.size() ? checkStacked(facts, sheet, time) : problem;
}

}  // namespace

std::optional<TableProblem> assignRoles(DataTable& table, const Sheet& sheet, const Headings& headings,
                                        std::size_t variableCount) {
    TableChoices& choices = table.choices;
    std::vector<ColumnFacts> facts = factsOf(table, sheet, headings);
    std::optional<TableProblem> problem;
    if (!choices.timeColumn || *choices.timeColumn >= facts.size()) {
        const TimeGuess guess = guessTime(facts);
        choices.timeColumn = guess.column;
        if (!guess.sure) {
            problem = {TableProblemCode::AmbiguousTime, {}};
        }
    }
    if (!choices.variables) {
        const std::optional<TableProblem> found = guessVariables(choices, facts, sheet, variableCount);
        return problem ? problem : found;
    }
    choices.variables->resize(facts.size());
    (*choices.variables)[*choices.timeColumn].reset();
    for (std::optional<std::size_t>& variable : *choices.variables) {
        variable = variable < variableCount ? variable : std::nullopt;
    }
    return problem;
}

}  // namespace phasescope::table
