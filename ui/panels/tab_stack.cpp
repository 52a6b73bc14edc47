#include "ui/panels/tab_stack.h"

#include <algorithm>

#include <QGridLayout>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/panels/controls/widgets.h"
#include "ui/plots/chart_kind.h"

namespace phasescope {

TabStack::TabStack(const Workbench& bench, Page Layout::* front, QWidget* parent)
    : QWidget(parent),
      bench_(bench),
      front_(front),
      tabs_(new QTabBar),
      header_(new QGridLayout),
      stack_(new QStackedWidget) {
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setElideMode(Qt::ElideRight);
    tabs_->setUsesScrollButtons(false);
    tabs_->setFocusPolicy(Qt::TabFocus);
    tabs_->setAccessibleName(front == &Layout::upper ? tr("Upper panes") : tr("Lower panes"));
    tabs_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    header_->setContentsMargins(10, 0, 12, 0);
    header_->setSpacing(4);
    header_->addWidget(tabs_, 0, 0);
    header_->setColumnStretch(0, 1);
    QVBoxLayout* layout = column(this, 4);
    layout->addLayout(header_);
    layout->addWidget(stack_, 1);
    showIf(*tabs_, !bench.presenting);
    connect(tabs_, &QTabBar::currentChanged, this, [this](int tab) {
        const Page page = offered_[static_cast<std::size_t>(tab)];
        bench_.document.adjust([&](DocumentState& state) { state.layout.*front_ = page; });
    });
}

void TabStack::addPage(const Page& page, QWidget* content, QWidget* controls) {
    stack_->addWidget(content);
    if (controls != nullptr) {
        controls->setParent(this);
        controls->hide();
    }
    entries_.push_back({page, content, controls});
}

QString TabStack::titleOf(const Page& page) const {
    const DocumentState& state = bench_.document.state();
    if (const ChartKind* chart = std::get_if<ChartKind>(&page)) {
        return chartTitle(chartOnPage(state.layout, *chart), state.scenario);
    }
    switch (std::get<Sheet>(page)) {
        case Sheet::Inspector: return tr("Inspector");
        case Sheet::Kolmogorov: return tr("Kolmogorov");
        case Sheet::Fit: break;
    }
    return tr("Fit");
}

void TabStack::refresh() {
    const DocumentState& state = bench_.document.state();
    std::vector<Page> pages;
    std::ranges::transform(entries_, std::back_inserter(pages), &Entry::page);
    const std::optional<Page> front = frontPage(pages, state.layout.*front_, state.scenario);
    const bool presented = front_ == &Layout::upper ? state.layout.presentUpper : state.layout.presentLower;
    wanted_ = front && (presented || !bench_.presenting);
    showIf(*this, wanted_);
    if (!front) {
        return;
    }
    std::erase_if(pages, [&](const Page& page) {
        return page != front &&
               !(pageApplies(page, state.scenario) && isOfferedUnasked(page, state.scenario));
    });
    offered_ = pages;
    QStringList titles;
    std::ranges::transform(pages, std::back_inserter(titles),
                           [this](const Page& page) { return titleOf(page); });
    const QSignalBlocker quiet(tabs_);
    for (int i = 0; i < titles.size(); ++i) {
        if (i == tabs_->count()) {
            tabs_->addTab(titles[i]);
        } else if (tabs_->tabText(i) != titles[i]) {
            tabs_->setTabText(i, titles[i]);
        }
    }
    while (tabs_->count() > titles.size()) {
        tabs_->removeTab(tabs_->count() - 1);
    }
    tabs_->setCurrentIndex(static_cast<int>(std::ranges::find(pages, *front) - pages.begin()));
    const Entry& entry = *std::ranges::find(entries_, *front, &Entry::page);
    stack_->setCurrentWidget(entry.content);
    if (QWidget* controls = bench_.presenting ? nullptr : entry.controls; controls != controls_) {
        if (controls_ != nullptr) {
            header_->removeWidget(controls_);
            controls_->hide();
        }
        controls_ = controls;
    }
    placeControls();
}

/// Beside the tabs if there is room, or else below them.
void TabStack::placeControls() {
    if (controls_ == nullptr) {
        return;
    }
    const bool wide = controls_->sizePolicy().horizontalPolicy() == QSizePolicy::Expanding;
    const bool beside = !wide && tabs_->sizeHint().width() + controls_->sizeHint().width() + 26 <= width();
    if (const QLayoutItem* item = header_->itemAtPosition(beside ? 0 : 1, 1);
        item == nullptr || item->widget() != controls_) {
        header_->removeWidget(controls_);
        header_->addWidget(controls_, beside ? 0 : 1, beside ? 1 : 0, 1, beside ? 1 : 2,
                           wide ? Qt::Alignment() : Qt::AlignRight);
        controls_->show();
    }
}

/// Wide enough for whole titles, up to what the smallest screen can take from the portrait.
QSize TabStack::minimumSizeHint() const {
    constexpr int mostAsked = 330;
    const QMargins margins = header_->contentsMargins();
    const int titles = tabs_->sizeHint().width() + margins.left() + margins.right() + header_->spacing();
    return QWidget::minimumSizeHint().expandedTo({tabs_->isHidden() ? 0 : std::min(titles, mostAsked), 0});
}

void TabStack::resizeEvent(QResizeEvent* /*event*/) {
    placeControls();
}

}  // namespace phasescope
