#pragma once

#include <functional>

#include <QWidget>

#include "ui/document/document_state.h"

namespace phasescope {

/// Without an ending: the name of the document's own file, or else one made from its title.
QString proposedFileName(const DocumentState& state);

struct SaveQuestion {
    QString title;
    QString filter;
    QString folder;  ///< by default, the last one visited
    QString name;
    QString suffix;
};

/// The path that it gets ends in the suffix.
using PathChosen = std::function<void(const QString&)>;

void askWhereToSave(QWidget& parent, const SaveQuestion& question, const PathChosen& chosen);
void askWhereToExport(QWidget& parent, const QString& name, const QString& suffix, const PathChosen& chosen);

void askBeforeReplacing(QWidget& parent, const QString& path, const std::function<void()>& agreed);

}  // namespace phasescope
