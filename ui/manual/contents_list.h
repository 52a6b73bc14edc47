#pragma once

#include <optional>
#include <vector>

#include <QListWidget>

#include "ui/manual/pages.h"
#include "ui/style/theme.h"

namespace phasescope {

/// The pages, with the sections of the open one; or, during a search, the sections that hold every word.
class ContentsList : public QListWidget {
public:
    /// Reads the pages of the present language.
    void fill(const Theme& theme);

    /// Selects the place, and lists what suits it and the folded words.
    void follow(const QUrl& place, const QStringList& words);

    QUrl placeOf(const QListWidgetItem* item) const { return sections_[row(item)].place; }

    /// The match after this place; those with the words in their titles come first.
    std::optional<QUrl> nextMatch(const QUrl& after, const QStringList& words) const;

private:
    std::vector<ManualSection> sections_;  ///< one for each row
};

}  // namespace phasescope
