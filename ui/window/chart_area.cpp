#include "ui/window/chart_area.h"

#include <algorithm>

#include <QSplitter>

#include "ui/panels/chart_controls.h"
#include "ui/panels/controls/widgets.h"
#include "ui/panels/results/criterion_bar.h"
#include "ui/panels/results/inspector.h"
#include "ui/panels/sliders/parameter_player.h"
#include "ui/panels/tab_stack.h"
#include "ui/panels/value_dialogs.h"
#include "ui/text/headline.h"

namespace phasescope {
namespace {

constexpr double kParticleLife = 3200;  // milliseconds

/// Its height is fixed, so that the portrait holds still whatever it says.
TextView* makeHeadline(const Workbench& bench) {
    auto* sentence = new TextView(1.2 * bench.theme.textSize, bench.theme.ink);
    sentence->setObjectName("headline");
    sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    sentence->setFixedHeight(qRound(3.4 * bench.theme.textSize));
    bench.followResults(sentence,
                        [sentence](const SnapshotPtr& snapshot) { sentence->setText(headline(*snapshot)); });
    return sentence;
}

}  // namespace

ChartArea::ChartArea(const Workbench& bench, const ParameterPlayer& player, QWidget* parent)
    : QWidget(parent),
      bench_(bench),
      player_(player),
      upper_(new TabStack(bench)),
      lower_(new TabStack(bench)) {
    setObjectName("charts");
    setAttribute(Qt::WA_StyledBackground);
    auto* portrait = new QWidget;
    QVBoxLayout* portraitColumn = column(portrait, 0);
    portraitColumn->addWidget(chartControls(bench, ChartKind::Portrait), 0, Qt::AlignHCenter);
    portraitColumn->addWidget(makePane(ChartKind::Portrait), 1);
    auto* split = new QSplitter;
    split->addWidget(portrait);
    split->addWidget(makeSideColumn());
    split->setCollapsible(0, false);
    split->setSizes({6000, 4000});

    QVBoxLayout* top = column(nullptr, 2);
    top->setContentsMargins(12, 0, 12, 4);
    top->addWidget(makeHeadline(bench));
    top->addWidget(new CriterionBar(bench, CriterionBar::Kind::Lyapunov));
    top->addWidget(new CriterionBar(bench, CriterionBar::Kind::Dulac));
    QVBoxLayout* layout = column(this, 0);
    layout->setContentsMargins(18, 4, 8, 8);
    layout->addLayout(top);
    layout->addWidget(split, 1);

    flowTimer_.setInterval(20);
    flowClock_.start();
    connect(&flowTimer_, &QTimer::timeout, this, &ChartArea::showOverlay);
    connect(&bench.document, &Document::gestureEnded, this, &ChartArea::showSnapshot);
    connect(&player, &ParameterPlayer::changed, this, &ChartArea::showSnapshot);
    bench.followResults(this, [this](const SnapshotPtr&) { showSnapshot(); });
    bench.followDocument(this, [this] { followSelection(); });
    arrangeSideColumn();
}

Pane* ChartArea::makePane(ChartKind kind) {
    Pane* pane = panes_.emplace_back(new Pane(kind));
    pane->setTheme(bench_.theme);
    const Tool* tool = Tool::attach(*pane, bench_.document);
    connect(tool, &Tool::startEditRequested, this,
            [this](std::size_t orbit) { openStartDialog(bench_, orbit, this); });
    connect(tool, &Tool::pointed, this, [this](const Pointing& pointing) {
        instant_ = pointing.instant;
        showOverlay();
        emit pointed(pointing);
    });
    return pane;
}

void ChartArea::addChartPage(TabStack& stack, ChartKind kind) {
    stack.addPage({makePane(kind), [kind](const Scenario& scenario) { return chartTitle(kind, scenario); },
                   [kind](const Scenario& scenario) { return chartApplies(kind, scenario); },
                   chartControls(bench_, kind)});
}

QWidget* ChartArea::makeSideColumn() {
    auto* page = new QWidget;
    page->setObjectName("paper");
    QVBoxLayout* pageLayout = column(page, 0);
    pageLayout->setContentsMargins(12, 6, 12, 6);
    pageLayout->addWidget(new Inspector(bench_));
    pageLayout->addStretch(1);
    inspector_ = scrolling(page);

    addChartPage(*upper_, ChartKind::Time);
    addChartPage(*upper_, ChartKind::LyapunovAlongOrbit);
    upper_->addPage({inspector_, [](const Scenario&) { return tr("Inspector"); },
                     [](const Scenario& scenario) { return scenario.model->autonomous; }});
    for (const ChartKind kind :
         {ChartKind::Bifurcation, ChartKind::TraceDeterminant, ChartKind::PerHead, ChartKind::ParameterMap}) {
        addChartPage(*lower_, kind);
    }
    side_ = new QSplitter(Qt::Vertical);
    for (TabStack* stack : {upper_, lower_}) {
        side_->addWidget(stack);
        connect(stack, &TabStack::pageChanged, this, &ChartArea::arrangeSideColumn);
    }
    return side_;
}

Pane& ChartArea::pane(ChartKind kind) const {
    return **std::ranges::find(panes_, kind, &Pane::kind);
}

std::vector<ChartKind> ChartArea::visibleCharts() const {
    std::vector<ChartKind> kinds;
    for (const Pane* each : panes_) {
        if (each->hasChart()) {
            kinds.push_back(each->kind());
        }
    }
    return kinds;
}

void ChartArea::showChart(ChartKind kind) {
    upper_->showPage(&pane(kind));
    lower_->showPage(&pane(kind));
}

void ChartArea::showInspector() {
    upper_->showPage(inspector_);
}

void ChartArea::arrangeSideColumn() {
    upper_->setHidden(upper_->isEmpty());
    lower_->setHidden(lower_->isEmpty());
    if (side_->parentWidget() != nullptr) {
        side_->setHidden(upper_->isEmpty() && lower_->isEmpty());
    }
    const bool reading = upper_->currentPage() == inspector_;
    if (side_->property("reading") != QVariant(reading)) {
        side_->setProperty("reading", reading);
        side_->setSizes({reading ? 5800 : 4500, reading ? 4200 : 5500});
    }
    bench_.results.wantSweeps(true, true, lower_->currentPage() == &pane(ChartKind::ParameterMap));
}

void ChartArea::followSelection() {
    const std::optional<State>& selection = bench_.document.scenario().selectedEquilibrium;
    if (std::exchange(selection_, selection) == selection) {
        return;
    }
    if (selection) {
        showInspector();
    } else if (upper_->currentPage() == inspector_) {
        showChart(ChartKind::Time);
    }
}

void ChartArea::showSnapshot() {
    const SnapshotPtr& snapshot = bench_.results.snapshot();
    if (!snapshot) {
        return;
    }
    for (Pane* each : panes_) {
        each->setSnapshot(snapshot, bench_.document.inGesture() || player_.playing());
    }
    if (flowTimer_.isActive() != (snapshot->particles != nullptr)) {
        snapshot->particles ? flowTimer_.start() : flowTimer_.stop();
        showOverlay();
    }
}

void ChartArea::showOverlay() {
    for (Pane* each : panes_) {
        const bool flowing = flowTimer_.isActive() && each->kind() == ChartKind::Portrait;
        each->setOverlay(
            {instant_, flowing ? std::optional(static_cast<double>(flowClock_.elapsed()) / kParticleLife)
                               : std::nullopt});
    }
}

}  // namespace phasescope
