#pragma once

#include <QDialog>

#include "ui/style/theme.h"

namespace phasescope {

/// Offers the models that come with the program.
class LibraryDialog : public QDialog {
    Q_OBJECT

public:
    LibraryDialog(const Theme& theme, QWidget* parent);

signals:
    void modelChosen(const QString& id);
};

}  // namespace phasescope
