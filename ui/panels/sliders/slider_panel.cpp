#include "ui/panels/sliders/slider_panel.h"

#include <numeric>

#include <QGridLayout>

#include "ui/panels/controls/widgets.h"
#include "ui/panels/sliders/parameter_row.h"

namespace phasescope {

std::vector<std::size_t> shownParameters(const Workbench& bench) {
    const DocumentState& state = bench.document.state();
    if (bench.presenting) {
        return presentedParameters(state.layout, *state.scenario.model);
    }
    std::vector<std::size_t> all(state.scenario.parameters.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

SliderPanel::SliderPanel(const Workbench& bench, ParameterPlayer& player, QWidget* parent)
    : QWidget(parent), bench_(bench), player_(player) {
    column(this, 0);
    // Connected before any row is, so that rows of the last model are gone before they could hear of this
    // one.
    bench.followDocument(this, [this] { rebuild(); });
}

void SliderPanel::rebuild() {
    const DocumentState& state = bench_.document.state();
    const std::vector<std::size_t> shown = shownParameters(bench_);
    if (model_ == state.scenario.model && shown_ == shown) {
        return;
    }
    model_ = state.scenario.model;
    shown_ = shown;
    delete rows_;
    rows_ = new QWidget;
    auto* grid = new QGridLayout(rows_);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->setHorizontalSpacing(qRound(1.5 * bench_.theme.textSize));
    const int columns = bench_.presenting ? 2 : 1;
    int place = 0;
    for (const std::size_t index : shown) {
        grid->addWidget(new ParameterRow(bench_, index, player_), place / columns, place % columns);
        grid->setColumnStretch(place++ % columns, 1);
    }
    layout()->addWidget(rows_);
    rows_->show();
}

}  // namespace phasescope
