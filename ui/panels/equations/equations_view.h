#pragma once

#include "ui/panels/controls/typeset_view.h"
#include "ui/panels/workbench.h"

namespace phasescope {

/// The model's equations and definitions as they were read, each equation in its variable's colour.
std::vector<TypesetBlock> equationBlocks(const Model& model, const Theme& theme, double width);

class EquationsView : public TypesetView {
    Q_OBJECT

public:
    explicit EquationsView(const Workbench& bench, QWidget* parent = nullptr);

private:
    ModelPtr model_;
};

/// The derived parameters with their present values.
class OutputsView : public TypesetView {
    Q_OBJECT

public:
    explicit OutputsView(const Workbench& bench, QWidget* parent = nullptr);
};

}  // namespace phasescope
