#include "core/fit/data_table.h"

#include <algorithm>
#include <random>

#include <gmock/gmock.h>

#include "core/model/decode_text.h"
#include "tests/support/models.h"

namespace phasescope {
namespace {

using enum TableProblemCode;

const Model& oneSpecies() {
    static const Model model = [] {
        Model made = *modelFrom("N' = N");
        made.variables[0].meaning = {"elephants", {{"fr", "éléphants"}}};
        return made;
    }();
    return model;
}

const Model& twoSpecies() {
    static const Model model = [] {
        Model made = *modelFrom("x' = x\ny' = y");
        made.variables[0].meaning = {"prey", {{"fr", "proies"}}};
        made.variables[1].meaning = {"predators", {{"fr", "prédateurs"}}};
        return made;
    }();
    return model;
}

void expectRead(const Model& model, const Observations& expected, std::initializer_list<const char*> texts) {
    for (const char* text : texts) {
        const DataTable table = readTable(text, model);
        EXPECT_TRUE(table.observations == expected)
            << text << "\nproblem " << (table.problem ? static_cast<int>(table.problem->code) : -1);
    }
}

void expectProblem(const std::string& text, const TableProblem& expected, const Model& model = oneSpecies()) {
    SCOPED_TRACE(text.substr(0, 200));
    const DataTable table = readTable(text, model);
    ASSERT_TRUE(table.problem);
    EXPECT_EQ(table.problem->code, expected.code);
    EXPECT_EQ(table.problem->arguments, expected.arguments);
    EXPECT_EQ(std::pair(table.problem->line, table.problem->cell), std::pair(expected.line, expected.cell));
    EXPECT_TRUE(table.observations.empty());
}

TEST(DataTable, FindsTheNumbersAmongWhatSurroundsThem) {
    expectRead(
        oneSpecies(), {{1905, 0, 10}, {1945, 0, 980}, {1950, 0, 3010}},
        {"1905 10\n1945   980\n 1950\t3010",
         "year,N\r1950,3010\r1905,10\r1945,980\r2005,NA\r2010,\r",
         "Elephants in the park,\n,\n1905,10\n1945,980\n1950,3010\n,\n",
         "Census 1905 2000\nYear Number of elephants\n1905 10\n1945 980\n1950 3010\nSource: park, 2001",
         "sep=;\nannées;effectif\nans;têtes\n1905;10,0\n1945;980,0\n1950;3\u202F010,0\nTotal;4000",
         "# Exported 2024, 12\n# t N\n1905 10\n# 1923 13\n1945 980\n1950 3010",
         "\"year\",\"count,\n\"\"all\"\"\"\n1905,10\n1945, \"980\" \n1950,\"3,010\"",
         "year,N,note\n1905,10,\"\n1945,980,\"\n1950,3010,see p. 3",
         "\"\",\"year\",\"count\"\n\"1\",1905,10\n\"2\",1945,980\n\"3\",1950,3.01e3",
         "year count\n1 1905 10\n2 1945 980\n3 1950 3010",
         "#,year,count,note\n1,1905,10,=1+1\n2,1945,980,<5\n3,1950,3010,dry",
         "first,1905,10\nsecond,1945,980\nthird,1950,3010",
         ";;\n;year;count\n;1905;10\n;1945;980\n;1950;3'010",
         "rain,Éléphants (têtes),Année\n1,10,1905\n5,980,1945\n2,3010,1950",
         "count,census year\n10,1905\n980,1945\n3010,1950",
         "date,t,N\n1905-01-01,1905,10\n1945-01-01,1945,980\n1950-01-01,1950,3010",
         "Kruger\nannées\t1905\t1945\t1950\neffectif\t10\t980\t3 010\nSource\t2001",
         "1905 1945 1950\nNumber of elephants 10 980 3010",
         ",1905,1945,1950\nN,10,980,3010",
         "1905,1945,1950\n10,980,3010"});
}

TEST(DataTable, MatchesColumnsByNameMeaningOrOrder) {
    expectRead(
        twoSpecies(), {{0, 0, 1.5}, {0, 1, -2}, {1, 1, 4}, {1, 1, 5}},
        {"t,y,x\n0,-2,1.5\n1,5,\n1,4,?", "Y(t);X(t);temps\n−2;1,5;0\n4;;1\n5;-;1",
         "jour\tPREDATEURS\tnombre de proies\n0\t-2\t1,5\n1\t4\n1\t5", "t,lynx,prey\n0,-2,1.5\n1,4,\n1,5,",
         "t,hare,lynx\n0,1.5,-2\n1,,4\n1,,5", "time (d) y x\n0 -2 1.5\n1 4 NA\n1 5 NA",
         "t,y,x,5%\n0,-2,1.5,1\n1,4,,1\n1,5,,1", "t,x,y,y\n0,1.5,-2,\n1,,4,5"});
    expectRead(twoSpecies(), {{0, 1, 2}, {1, 1, 3}}, {"t,y\n0,2\n1,3", "t,hare,lynx\n0,,2\n1,,3"});
}

TEST(DataTable, NamesTheCellThatIsWrong) {
    expectProblem("year,N\n\n1905,10\n1945,98O\n1950,3010", {NotANumber, {"98O"}, 4, 2});
    expectProblem("t,N\n#DIV/0!,10\n2,980\n3,30", {NotANumber, {"#DIV/0!"}, 2, 1});
    expectProblem("t;N\n1;10\n####;980\n3;30", {NotANumber, {"####"}, 3, 1});
    expectProblem("19O5,10\n1945,980\n1950,3010", {NotANumber, {"19O5"}, 1, 1});
    expectProblem("1905,ten\n1945,980\n1950,3010", {NotANumber, {"ten"}, 1, 2});
    expectProblem("year,N\nl905,10\n1945,980\n1950,3010", {NotANumber, {"l905"}, 2, 1});
    expectProblem("year,N\n1905,10\n1945,980\n2OOO,7310", {NotANumber, {"2OOO"}, 4, 1});
    expectProblem("t;1;2;3\nN;10;1e999;30", {NotANumber, {"1e999"}, 2, 3});
    expectProblem("t;N\n1;2,5\n2;3,5\n3;4.5", {NotANumber, {"4.5"}, 4, 2});
    expectProblem("date;N\n01/02/2024;5\n01/03/2024;6", {Date, {"01/02/2024"}, 2, 1});
    expectProblem("month,x,y\nJan,5,1\nFeb,9,2", {NotANumber, {"Jan"}, 2, 1}, twoSpecies());
    expectProblem("t,N\n1,5\n2,6\n,7", {MissingTime, {"7"}, 4, 2});
    expectProblem("t,N\n1,5\n2,6\nSecond site\n1,7", {SecondTable, {"Second site"}, 4, 1});
    expectProblem("year,N\n1945,980\n1950,3,010", {UnevenRow, {"3", "2"}, 3, 0});
    expectProblem("t,N\n1,10,5\n2,12,5", {UnevenRow, {"3", "2"}, 2, 0});
    expectProblem("1905 10\n1945 980\n1950 3 010\n1960 12", {UnevenRow, {"3", "2"}, 3, 0});
    expectProblem("t x y\n0 1 2\n1 3\n2 4 5", {UnevenRow, {"2", "3"}, 3, 0}, twoSpecies());
}

TEST(DataTable, AsksRatherThanGuesses) {
    expectProblem("t\tN\n1\t980\n2\t3,010", {AmbiguousNumber, {"3,010"}, 3, 2});
    expectProblem("t;N\n1;980\n2;3.010", {AmbiguousNumber, {"3.010"}, 3, 2});
    expectProblem("t;N\n1;2,5\n2;3.125", {AmbiguousNumber, {"3.125"}, 3, 2});
    expectProblem("1,2\n3,4", {AmbiguousLayout, {}});
    expectProblem("t,rain,count\n1,2,3\n2,3,4", {AmbiguousColumns, {"2", "1"}});
    expectProblem("year,month,N\n2000,1,3\n2000,2,4", {AmbiguousTime, {}});
    expectProblem("when,a,b\nJan,5,1\nFeb,9,2\nMar,7,1", {AmbiguousTime, {}}, twoSpecies());
    expectProblem("x,y\n1,2\n2,3", {AmbiguousTime, {}}, twoSpecies());
    expectProblem("t,species,count\n0,hare,5\n0,lynx,2\n1,hare,6\n1,lynx,3", {Stacked, {"hare"}, 2, 2},
                  twoSpecies());
}

TEST(DataTable, FollowsTheUsersChoices) {
    TableChoices choices;
    choices.decimalMark = DecimalMark::Point;
    choices.timeColumn = 2;
    choices.variables = {{1, 7, 0, 0}};
    const DataTable table = readTable("a\tb\tc\n3,010\toops\t1\n980\t5\t2", twoSpecies(), choices);
    EXPECT_TRUE(table.observations == (Observations{{1, 1, 3010}, {2, 1, 980}}));
    EXPECT_EQ(table.choices.separator, Separator::Tab);
    EXPECT_EQ(table.columns[1], (TableColumn{"b", {std::nullopt, 5}}));
}

TEST(DataTable, RefusesWhatIsNoTable) {
    expectProblem("", {NoNumbers, {}});
    expectProblem("N\n1\n2\n3", {OneColumn, {}});
    for (const std::string signature : {"PK\x03\x04", "\xD0\xCF\x11\xE0"}) {
        expectProblem(decodeText(signature + std::string(400, '\0')), {Spreadsheet, {}});
        expectProblem(decodeText(signature + std::string(400, '\xFF')), {Spreadsheet, {}});
    }
    expectProblem("\x01\x02 1 2", {NotText, {}});
    expectProblem(std::string(limits::kTableBytes + 1, '1'), {TooManyBytes, {"8000000"}});
    expectProblem(std::string(limits::kTableLines + 1, '\n'), {TooManyLines, {"100000"}});
    expectProblem("1,2\n" + std::string(limits::kTableCells, ','), {TooManyCells, {"1000000"}});
}

/// One table, spelt in a way that the seed chooses.
class Spelling {
public:
    explicit Spelling(unsigned seed) : random_(seed) {}

    std::string write(Observations& observations) {
        const bool headed = chance();
        std::vector<std::vector<std::string>> rows;
        for (std::size_t i = 0, count = 7 + random_() % 9; i < count; ++i) {
            rows.push_back({std::to_string(1900 + 3 * i)});
            for (std::size_t variable = 0; variable < 2; ++variable) {
                const bool missing = i > 0 && random_() % 8 == 0;
                const std::size_t quarters = i == 0 ? 4001 : random_() % 400'000;
                rows.back().push_back(missing ? gap_ : number(quarters));
                if (!missing) {
                    observations.push_back(
                        {1900.0 + 3.0 * static_cast<double>(i), variable, static_cast<double>(quarters) / 4});
                }
            }
        }
        if (headed) {
            std::ranges::shuffle(rows, random_);
            rows.insert(rows.begin(), {pick({"t", "Year", "années"}), pick({"x", "Prey", "proies"}),
                                       pick({"Y", "y(t)", "prédateurs"})});
        }
        if (headed && chance()) {
            std::ranges::for_each(rows, std::ranges::reverse);
        }
        return pick({"", "\uFEFF"}) + pick({"", "Counts\n", "Survey of 1999\n\n"}) + joined(rows) +
               pick({"", "\n\n", "Source: the park\n"});
    }

private:
    bool chance() { return random_() % 2 == 0; }
    std::string pick(const std::vector<std::string>& options) { return options[random_() % options.size()]; }

    std::string number(std::size_t quarters) const {
        std::string text = std::to_string(quarters / 4);
        text.insert(text.size() > 3 ? text.size() - 3 : 0, text.size() > 3 ? grouping_ : "");
        return quarters % 4 == 0 ? text : text + mark_ + std::to_string(quarters % 4 * 25);
    }

    std::string joined(const std::vector<std::vector<std::string>>& rows) {
        const bool across = random_() % 4 == 0;
        const bool quoted = chance();
        const std::string end = pick({"\n", "\r\n", "\r", "\n\n", separator_ + "\n"});
        std::string text;
        for (std::size_t line = 0; line < (across ? 3 : rows.size()); ++line) {
            for (std::size_t place = 0; place < (across ? rows.size() : 3); ++place) {
                const std::string& cell = across ? rows[place][line] : rows[line][place];
                const std::string quote = quoted || cell.find(separator_) != std::string::npos ? "\"" : "";
                text.append(place > 0 ? separator_ : "").append(quote).append(cell).append(quote);
            }
            text += end;
        }
        return text;
    }

    std::mt19937 random_;
    std::string separator_ = pick({",", ";", "\t", " "});
    std::string mark_ = pick({".", ","});
    std::string grouping_ = pick({"", " ", "\u00A0", "'", mark_ == "." ? "," : "."});
    std::string gap_ = pick({"NA", "-", separator_ == " " ? "?" : ""});
};

TEST(DataTable, ReadsEverySpellingAlike) {
    for (unsigned seed = 0; seed < 2000; ++seed) {
        Observations expected;
        const std::string text = Spelling(seed).write(expected);
        const DataTable table = readTable(text, twoSpecies());
        ASSERT_TRUE(table.observations == expected)
            << text << "\nproblem " << (table.problem ? static_cast<int>(table.problem->code) : -1);
        ASSERT_TRUE(readTable(text, twoSpecies(), table.choices) == table) << text;
    }
}

TEST(DataTable, GivesObservationsOrAProblemForAnyText) {
    const std::vector<std::string> pieces{"1",  "20", ",", ",", ";",  "\t", " ", "\n", "\n",
                                          "\"", ".",  "t", "x", "NA", "#",  "(", "é"};
    std::mt19937 random(1);
    for (int i = 0; i < 20'000; ++i) {
        std::string text;
        for (std::size_t count = random() % 40; count > 0; --count) {
            text += pieces[random() % pieces.size()];
        }
        TableChoices choices;
        choices.across = i % 3 == 0 ? std::nullopt : std::optional(i % 3 == 1);
        const DataTable table = readTable(text, twoSpecies(), choices);
        ASSERT_EQ(table.observations.empty(), table.problem.has_value()) << text;
    }
}

}  // namespace
}  // namespace phasescope
