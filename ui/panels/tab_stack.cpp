#include "ui/panels/tab_stack.h"

#include <algorithm>

#include <QStackedWidget>
#include <QTabBar>

#include "ui/panels/controls/widgets.h"

namespace phasescope {

TabStack::TabStack(const Workbench& bench, QWidget* parent)
    : QWidget(parent),
      bench_(bench),
      tabs_(new QTabBar),
      header_(row(nullptr, 6)),
      stack_(new QStackedWidget) {
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setElideMode(Qt::ElideRight);
    tabs_->setUsesScrollButtons(false);
    tabs_->setFocusPolicy(Qt::TabFocus);
    header_->setContentsMargins(10, 0, 12, 0);
    header_->addWidget(tabs_, 1);
    QVBoxLayout* layout = column(this, 4);
    layout->addLayout(header_);
    layout->addWidget(stack_, 1);
    connect(tabs_, &QTabBar::currentChanged, this, [this](int tab) {
        preferred_ = offered_[static_cast<std::size_t>(tab)];
        refresh();
    });
    connect(&bench.document, &Document::changed, this, &TabStack::refresh);
}

void TabStack::addPage(Page page) {
    stack_->addWidget(page.content);
    if (page.controls != nullptr) {
        header_->addWidget(page.controls);
    }
    pages_.push_back(std::move(page));
    refresh();
}

void TabStack::showPage(const QWidget* content) {
    if (const auto page = std::ranges::find(pages_, content, &Page::content); page != pages_.end()) {
        preferred_ = static_cast<std::size_t>(page - pages_.begin());
        refresh();
    }
}

const QWidget* TabStack::currentPage() const {
    return isEmpty() ? nullptr : stack_->currentWidget();
}

bool TabStack::isEmpty() const {
    return offered_.empty();
}

void TabStack::refresh() {
    const Scenario& scenario = bench_.document.scenario();
    const QWidget* before = currentPage();
    QStringList titles;
    offered_.clear();
    for (std::size_t i = 0; i < pages_.size(); ++i) {
        if (pages_[i].applies(scenario)) {
            offered_.push_back(i);
            titles << pages_[i].title(scenario);
        }
    }
    const QSignalBlocker quiet(tabs_);
    if (tabs_->property("titles").toStringList() != titles) {
        tabs_->setProperty("titles", titles);
        while (tabs_->count() > 0) {
            tabs_->removeTab(0);
        }
        for (const QString& title : titles) {
            tabs_->addTab(title);
        }
    }
    if (!isEmpty()) {
        const auto preferred = std::ranges::find(offered_, preferred_);
        const auto shown = preferred == offered_.end() ? offered_.begin() : preferred;
        tabs_->setCurrentIndex(static_cast<int>(shown - offered_.begin()));
        stack_->setCurrentWidget(pages_[*shown].content);
    }
    for (const Page& page : pages_) {
        if (page.controls != nullptr) {
            page.controls->setVisible(page.content == currentPage());
        }
    }
    if (currentPage() != before) {
        emit pageChanged();
    }
}

}  // namespace phasescope
