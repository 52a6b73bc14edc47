#pragma once

#include <QDialog>

#include "core/analysis/course/predator_prey.h"
#include "ui/style/theme.h"

class QComboBox;
class QDialogButtonBox;
class QLineEdit;

namespace phasescope {

class TextView;
class TypesetView;

/// Composes a predator–prey model from a growth law, a functional response and harvesting.
class BuilderDialog : public QDialog {
    Q_OBJECT

public:
    BuilderDialog(const Theme& theme, QWidget* parent);

signals:
    void built(const std::string& text);

private:
    PredatorPreyChoice choice() const;
    void refresh();

    Theme theme_;
    QComboBox* growth_;
    QComboBox* response_;
    QComboBox* harvesting_;
    QLineEdit* typedGrowth_;
    QLineEdit* typedResponse_;
    TypesetView* equations_;
    TextView* problem_;
    QDialogButtonBox* buttons_;
};

}  // namespace phasescope
