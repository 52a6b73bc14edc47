#pragma once

#include <optional>

#include "ui/panels/controls/typeset_view.h"
#include "ui/panels/workbench.h"

namespace phasescope {

/// Shows the working for the selected equilibrium, from the Jacobian to the type; with none selected, the
/// numbers of the cycles.
class Inspector : public TypesetView {
    Q_OBJECT

public:
    explicit Inspector(const Workbench& bench, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    const Workbench& bench_;
    ModelPtr model_;
    std::optional<MathBox> jacobianFormulas_;  ///< of `model_`, if they are short enough to read
};

}  // namespace phasescope
