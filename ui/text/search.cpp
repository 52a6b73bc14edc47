#include "ui/text/search.h"

#include <algorithm>

namespace phasescope {

QString folded(QString text) {
    for (QChar& character : text) {
        if (character == QChar(u'’')) {
            character = '\'';
        } else if (character == QChar(u'–')) {
            character = '-';
        } else if (character.decompositionTag() == QChar::Canonical ||
                   character.decomposition().size() == 1) {
            character = character.decomposition().front();
        }
        character = character.toCaseFolded();
    }
    return text;
}

QStringList searchWords(const QString& query) {
    return folded(query.normalized(QString::NormalizationForm_C)).split(' ', Qt::SkipEmptyParts);
}

bool holdsAll(const QString& foldedText, const QStringList& words) {
    return std::ranges::all_of(words,
                               [&foldedText](const QString& word) { return foldedText.contains(word); });
}

}  // namespace phasescope
