#include "core/fit/table/headings.h"

#include <algorithm>

#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/unicode.h"

namespace phasescope::table {
namespace {

/// Split at ASCII punctuation.
WordList wordsOf(std::string_view text) {
    WordList words(1);
    for (const char character : text) {
        if (std::string_view(" _-.,;:/'\"()[]#*").find(character) == std::string_view::npos) {
            words.back() += character;
        } else if (!words.back().empty()) {
            words.emplace_back();
        }
    }
    std::erase(words, "");
    return words;
}

/// What lies past the length of two names is prose.
std::string_view beginningOf(std::string_view heading) {
    return heading.substr(0, 2 * limits::kNameLength);
}

/// The words without capitals, accents or the s of a plural.
WordList allStemsOf(std::string_view text) {
    // Latin-1's letters from à on; its capitals lie 32 before them.
    constexpr std::string_view kBare = "aaaaaaaceeeeiiiidnooooo ouuuuypy";
    std::string bare;
    for (const char32_t character : toUtf32(text)) {
        if (character >= 0xC0 && character <= 0xFF) {
            bare += kBare[character % 32];
        } else if (character < 0x300 || character > 0x36F) {
            appendUtf8(bare, character);
        }
    }
    WordList stems = wordsOf(lowerCase(bare));
    for (std::string& stem : stems) {
        if (stem.size() > 2 && stem.back() == 's') {
            stem.pop_back();
        }
    }
    return stems;
}

WordList stemsOf(std::string_view heading) {
    return allStemsOf(beginningOf(heading));
}

std::vector<WordList> stemsInEachLanguage(const LocalText& text) {
    std::vector<WordList> all{stemsOf(text.text)};
    for (const auto& [language, translation] : text.translations) {
        all.push_back(stemsOf(translation));
    }
    std::erase(all, WordList());
    return all;
}

bool holdsWord(const WordList& words, const std::string& word) {
    return std::ranges::find(words, word) != words.end();
}

bool holdsAll(const WordList& words, const WordList& wanted) {
    return !wanted.empty() &&
           std::ranges::all_of(wanted, [&](const auto& word) { return holdsWord(words, word); });
}

bool sharesWord(const WordList& a, const WordList& b) {
    return std::ranges::find_first_of(a, b) != a.end();
}

/// The animals and the compartments that textbooks' data are about.
const std::vector<WordList>& families() {
    static const std::vector<WordList> all{
        allStemsOf(
            "prey proie hare lièvre rabbit lapin moose orignal orignaux élan elk wapiti caribou deer cerf "
            "chevreuil mouse mice souris vole campagnol lemming sardine aphid puceron paramecium paramécie"),
        allStemsOf(
            "predator prédateur lynx fox foxes renard wolf wolves loup coyote owl chouette hibou weasel "
            "belette stoat hermine shark requin sélacien ladybird ladybug coccinelle didinium"),
        allStemsOf("susceptible sain healthy"),
        allStemsOf(
            "infected infecté infectious infectieux infective contaminé case cas malade sick ill bed alité"),
        allStemsOf("recovered rétabli guéri removed retiré immune immunisé convalescent")};
    return all;
}

/// "N" from "N(t)" or "N [thousands]".
std::string_view withoutUnit(std::string_view heading) {
    heading = heading.substr(0, std::min(heading.find_first_of("(["), heading.find("（")));
    return heading.substr(0, heading.find_last_not_of(' ') + 1);
}

}  // namespace

Headings::Headings(const Model& model) : model_(model) {
    static const WordList years = allStemsOf("year yr année an");
    static const WordList units = allStemsOf(
        "year yr année an date day jour month mois week semaine hour heure minute second seconde generation");
    timeUnits_ = units;
    for (const Variable& variable : model.variables) {
        meanings_.push_back(stemsInEachLanguage(variable.meaning));
    }
    for (const WordList& unit : stemsInEachLanguage(model.timeUnit)) {
        timeUnits_.push_back(unit.back());
        countsInYears_ = countsInYears_ || holdsWord(years, unit.back());
    }
}

VariableMatch Headings::variable(std::string_view heading) const {
    const std::string_view name = withoutUnit(beginningOf(heading));
    // "t" is the time, even beside a variable T.
    if (const auto index = name.empty() || name == "t" ? std::nullopt : model_.findVariable(name)) {
        return {Likeness::Name, *index};
    }
    const WordList words = wordsOf(beginningOf(heading));
    const WordList stems = stemsOf(heading);
    const WordList nameStems = stemsOf(name);
    VariableMatch best;
    bool tied = false;
    for (std::size_t i = 0; i < meanings_.size(); ++i) {
        Likeness likeness = holdsWord(words, model_.variables[i].name) ? Likeness::Partial : Likeness::None;
        for (const WordList& meaning : meanings_[i]) {
            if (meaning == nameStems) {
                likeness = Likeness::Meaning;
            } else if (holdsAll(stems, meaning) || holdsAll(meaning, nameStems)) {
                likeness = std::max(likeness, Likeness::Partial);
            }
        }
        if (likeness >= best.likeness) {
            tied = likeness == best.likeness;
            best = {likeness, i};
        }
    }
    return tied ? VariableMatch() : best;
}

Likeness Headings::time(std::string_view heading) const {
    const WordList stems = stemsOf(heading);
    if (stems.empty() || variable(heading).likeness >= Likeness::Meaning) {
        return Likeness::None;
    }
    const bool alone = stemsOf(withoutUnit(heading)).size() == 1;
    if (stems[0] == "time" || (alone && stems[0] == "t") || lowerCase(heading).starts_with("temps")) {
        return Likeness::Name;
    }
    if (holdsWord(timeUnits_, stems[0])) {
        return Likeness::Meaning;
    }
    const bool isRate =
        holdsWord(stems, "per") || holdsWord(stems, "par") || heading.find('/') != heading.npos;
    return !isRate && (stems[0] == "t" || stems.back() == "time" || holdsWord(timeUnits_, stems.back()))
               ? Likeness::Partial
               : Likeness::None;
}

bool Headings::isKnown(std::string_view heading) const {
    return time(heading) != Likeness::None || variable(heading).likeness != Likeness::None;
}

std::vector<std::size_t> Headings::kin(std::string_view heading) const {
    const WordList stems = stemsOf(heading);
    std::vector<std::size_t> variables;
    for (std::size_t i = 0; i < meanings_.size(); ++i) {
        if (std::ranges::any_of(families(), [&](const WordList& family) {
                return sharesWord(stems, family) &&
                       std::ranges::any_of(meanings_[i], [&](const WordList& meaning) {
                           return sharesWord(meaning, family);
                       });
            })) {
            variables.push_back(i);
        }
    }
    return variables;
}

bool isRowNumberHeading(std::string_view heading) {
    static const WordList words = allStemsOf("id index row no n° num numéro ligne rang rank obs unnamed");
    const WordList stems = stemsOf(heading);
    return stems.empty() || holdsWord(words, stems[0]);
}

bool isDerivedHeading(std::string_view heading) {
    static const WordList first = allStemsOf("ln log log10 logit sum somme");
    static const WordList anywhere =
        allStemsOf("sd se sem std stdev deviation error erreur écart variance incertitude uncertainty ±");
    const WordList stems = stemsOf(heading);
    return !stems.empty() &&
           (holdsWord(first, stems[0]) || sharesWord(stemsOf(withoutUnit(heading)), anywhere) ||
            stemsOf(withoutUnit(heading)) == WordList{"total"});
}

bool isSummaryLabel(std::string_view label) {
    static const WordList words = allStemsOf(
        "total totaux subtotal sous sum somme ensemble mean average moyenne median médiane min "
        "minimum max maximum sd écart variance source note");
    const WordList stems = stemsOf(label);
    return !stems.empty() && holdsWord(words, stems[0]);
}

}  // namespace phasescope::table
