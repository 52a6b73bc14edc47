#include "core/model/reading/outline/options.h"

#include <algorithm>

#include "core/model/names.h"
#include "core/model/reading/report.h"
#include "core/model/reading/text/plain_signs.h"

namespace phasescope::reading {

void addOptions(Text text, std::vector<Option>& options) {
    const Line plain = plainSigns(text);
    const auto separates = [](char32_t code) { return isSpace(code) || code == U',' || code == U'='; };
    for (auto equals = plain.begin();
         (equals = std::ranges::find(equals, plain.end(), U'=', &Character::code)) != plain.end(); ++equals) {
        const Text before = trimmed(Text(plain.begin(), equals));
        const Text after = trimmed(Text(equals + 1, plain.end()));
        const auto keyStart =
            std::ranges::find_if(before.rbegin(), before.rend(), separates, &Character::code).base();
        Option option{lowerCase(utf8(Text(keyStart, before.end()))),
                      Line(after.begin(), std::ranges::find_if(after, separates, &Character::code))};
        // The decimal comma of `dt=0,01`.
        if (const Text rest = after.subspan(option.value.size());
            rest.size() > 1 && rest[0].code == U',' && isDigit(rest[1].code)) {
            option.value.push_back({U'.', rest[0].line, rest[0].column});
            option.value.insert(option.value.end(), rest.begin() + 1,
                                std::ranges::find_if(rest.subspan(1), separates, &Character::code));
        }
        if (option.key.starts_with("meth") && lowerCase(utf8(option.value)).starts_with('d')) {
            refuse(DiagnosticCode::UnsupportedMap, spanOf(option.value), {"meth=discrete"});
        }
        options.push_back(std::move(option));
    }
}

}  // namespace phasescope::reading
