#pragma once

#include <optional>

#include <QString>

namespace phasescope {

enum class Language { English, French };

std::optional<Language> languageNamed(const QString& code);

/// The first of the user's preferred languages that we have.
Language systemLanguage();

/// For all text and numbers made from now on.
void useLanguage(Language language);

}  // namespace phasescope
