#include "ui/panels/sliders/slider_panel.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include <QGridLayout>
#include <QPainter>

#include "ui/panels/controls/widgets.h"
#include "ui/panels/sliders/parameter_row.h"
#include "ui/plots/frame_decor.h"
#include "ui/plots/styles.h"
#include "ui/text/names.h"

namespace phasescope {

SliderPanel::SliderPanel(const Workbench& bench, ParameterPlayer& player, QWidget* parent)
    : QWidget(parent), bench_(bench), player_(player) {
    column(this, 0);
    // Connected before any row is, so that rows of the last model are gone before they could hear of this
    // one.
    bench.followDocument(this, [this] { rebuild(); });
    bench.followResults(this, [this](const SnapshotPtr& snapshot) { showRegimes(*snapshot); });
}

void SliderPanel::rebuild() {
    const DocumentState& state = bench_.document.state();
    std::vector<std::size_t> shown = bench_.presenting
                                         ? presentedParameters(state.layout, *state.scenario.model)
                                         : std::vector<std::size_t>(state.scenario.parameters.size());
    if (!bench_.presenting) {
        std::iota(shown.begin(), shown.end(), 0);
    }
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
    legend_.clear();
    makeRoomForLegend();
}

void SliderPanel::showRegimes(const Snapshot& snapshot) {
    std::map<std::pair<RegimeKind, std::vector<std::size_t>>, LegendEntry> entries;
    for (const std::size_t index : snapshot.scenario.model == model_ ? shown_ : std::vector<std::size_t>()) {
        const Shared<Sweep>& sweep = snapshot.sweeps[index];
        for (std::size_t i = 0; sweep && i < sweep->diagram.regimes.size(); ++i) {
            const Regime& regime = sweep->diagram.regimes[i].regime;
            entries[{regime.kind, regime.extinct}] = {
                regimeName(regime, snapshot.model()), {regimeColour(bench_.theme, regime)}, true};
        }
    }
    std::vector<LegendEntry> legend;
    std::ranges::transform(entries, std::back_inserter(legend),
                           [](const auto& entry) { return entry.second; });
    if (legend != legend_) {
        legend_ = std::move(legend);
        makeRoomForLegend();
    }
}

void SliderPanel::makeRoomForLegend() {
    const int room = static_cast<int>(std::ceil(std::max(legendHeight(legend_, width() - 2, bench_.theme),
                                                         shown_.empty() ? 0 : 1.4 * bench_.theme.textSize)));
    layout()->setContentsMargins(0, 0, 0, room);
    update();
}

void SliderPanel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintLegend(painter, QRectF(rect()).adjusted(2, height() - layout()->contentsMargins().bottom(), 0, 0),
                legend_, bench_.theme);
}

void SliderPanel::resizeEvent(QResizeEvent* /*event*/) {
    makeRoomForLegend();
}

}  // namespace phasescope
