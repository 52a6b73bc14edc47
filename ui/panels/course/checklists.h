#pragma once

#include "ui/panels/controls/typeset_view.h"
#include "ui/panels/workbench.h"

namespace phasescope {

/// The conditions that the model's text states, each ticked if it holds.
class ConditionsView : public TypesetView {
    Q_OBJECT

public:
    explicit ConditionsView(const Workbench& bench, QWidget* parent = nullptr);
};

class KolmogorovView : public TypesetView {
    Q_OBJECT

public:
    explicit KolmogorovView(const Workbench& bench, QWidget* parent = nullptr);
};

}  // namespace phasescope
