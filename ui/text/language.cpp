#include "ui/text/language.h"

#include <QLocale>

namespace phasescope {

std::optional<Language> languageNamed(const QString& code) {
    if (code == "en") {
        return Language::English;
    }
    return code == "fr" ? std::optional(Language::French) : std::nullopt;
}

Language systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (const std::optional<Language> language = languageNamed(name.section('-', 0, 0))) {
            return *language;
        }
    }
    return Language::English;
}

void useLanguage(Language language) {
    QLocale::setDefault(QLocale(language == Language::French ? QLocale::French : QLocale::English));
}

}  // namespace phasescope
