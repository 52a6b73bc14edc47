#include "ui/window/sidebar.h"

#include <QEvent>
#include <QMenu>

#include "ui/document/edits.h"
#include "ui/panels/controls/bindings.h"
#include "ui/panels/controls/widgets.h"
#include "ui/panels/course/checklists.h"
#include "ui/panels/equations/equation_editor.h"
#include "ui/panels/equations/equations_view.h"
#include "ui/panels/results/equilibria_list.h"
#include "ui/panels/sliders/slider_panel.h"
#include "ui/text/headline.h"
#include "ui/text/names.h"

namespace phasescope {
namespace {

QToolButton* presetsButton(const Workbench& bench) {
    QToolButton* button = flatButton(Sidebar::tr("Presets") + QStringLiteral(" ▾"), Sidebar::tr("Presets"));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [&document = bench.document, menu] {
        menu->clear();
        for (const Preset& preset : document.model().presets) {
            const QString name = localText(preset.name);
            QAction* action =
                menu->addAction(QString(name).replace('&', "&&"), menu, [&document, name, preset] {
                    document.edit(name, [&](DocumentState& state) { applyPreset(state.scenario, preset); });
                });
            Scenario applied = document.scenario();
            applyPreset(applied, preset);
            action->setCheckable(true);
            action->setChecked(applied.parameters == document.scenario().parameters &&
                               applied.starts == document.scenario().starts);
        }
    });
    showWhile(bench, *button, [](const Scenario& scenario) { return !scenario.model->presets.empty(); });
    return button;
}

/// A scrolling part of the sidebar, and the layout to fill it through.
std::pair<QScrollArea*, QVBoxLayout*> sidebarPart(int topMargin) {
    auto* content = new QWidget;
    content->setObjectName("sidebar");
    QVBoxLayout* layout = column(content, 3);
    layout->setContentsMargins(17, topMargin, 5, 0);
    QScrollArea* area = scrolling(content);
    area->setObjectName("sidebar");
    return {area, layout};
}

int wantedHeight(const QScrollArea& area) {
    return area.widget()->layout()->totalHeightForWidth(area.viewport()->width());
}

void addTitles(QVBoxLayout& layout, const Workbench& bench) {
    const Theme& theme = bench.theme;
    auto* title = new TextView(1.27 * theme.textSize, theme.ink, true);
    auto* subtitle = new TextView(0.93 * theme.textSize, theme.softInk);
    auto* about = new TextView(0.87 * theme.textSize, theme.ink);
    QToolButton* explain = flatButton(" ? ", Sidebar::tr("About this model"));
    explain->setCheckable(true);
    QObject::connect(explain, &QToolButton::toggled, about, &QWidget::setVisible);
    title->setObjectName("title");
    QHBoxLayout* heading = row(nullptr, 4);
    heading->addWidget(title, 1);
    heading->addWidget(explain);
    layout.addLayout(heading);
    layout.addWidget(subtitle);
    layout.addWidget(about);
    about->hide();
    bench.followDocument(title, [&bench, title, subtitle, about, explain] {
        const Model& model = bench.document.model();
        const LocalText& named = bench.document.state().title;
        title->setText(model.title.empty() && !named.empty() ? localText(named) : titleOf(model));
        about->setText(localText(model.about));
        showIf(*explain, !model.about.empty());
        subtitle->setText(localText(model.subtitle));
        showIf(*subtitle, !model.subtitle.empty());
    });
}

void addEquilibriaHeading(QVBoxLayout& layout, const Workbench& bench) {
    const Theme& theme = bench.theme;
    auto* heading = new TextView(theme.textSize, theme.ink, true);
    heading->setText(Sidebar::tr("Equilibria"));
    auto* badge = new TextView(0.87 * theme.textSize, theme.softInk);
    badge->setObjectName("proofBadge");
    QHBoxLayout* line = row(nullptr, 8);
    line->addWidget(heading);
    line->addStretch();
    line->addWidget(badge);
    layout.addLayout(line);
    bench.followResults(badge, [badge](const SnapshotPtr& snapshot) {
        badge->setText(proofBadge(*snapshot));
        badge->setToolTip(literalTip(proofExplanation(*snapshot)));
    });
}

}  // namespace

Sidebar::Sidebar(const Workbench& bench, ParameterPlayer& player, QWidget* parent)
    : QWidget(parent), editor_(new EquationEditor(bench)) {
    auto* equations = new EquationsView(bench);
    const auto [model, upper] = sidebarPart(14);
    addTitles(*upper, bench);
    upper->addSpacing(9);
    upper->addWidget(editor_);
    upper->addWidget(equations);
    upper->addWidget(presetsButton(bench), 0, Qt::AlignRight);
    upper->addSpacing(2);
    upper->addWidget(new SliderPanel(bench, player));
    upper->addStretch(1);

    const auto [results, lower] = sidebarPart(8);
    lower->addWidget(new OutputsView(bench));
    lower->addWidget(new ConditionsView(bench));
    lower->addSpacing(6);
    addEquilibriaHeading(*lower, bench);
    lower->addWidget(new EquilibriaList(bench));
    lower->addStretch(1);

    model_ = model;
    results_ = results;
    QVBoxLayout* layout = column(this, 0);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    for (QScrollArea* area : {model_, results_}) {
        layout->addWidget(area);
        area->widget()->installEventFilter(this);
    }
    setMinimumWidth(qRound(19 * bench.theme.textSize));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);

    editor_->hide();
    connect(equations, &TypesetView::clicked, this, &Sidebar::editingRequested);
}

void Sidebar::setEditing(bool editing) {
    editor_->setVisible(editing);
    if (editing) {
        editor_->beginEditing();
    }
}

/// When both do not fit, the sliders give up to a third of the height, so that the equilibria stay in sight.
void Sidebar::shareHeight() {
    model_->setFixedHeight(
        std::min(wantedHeight(*model_), height() - std::min(wantedHeight(*results_), height() / 3)));
}

void Sidebar::resizeEvent(QResizeEvent* /*event*/) {
    shareHeight();
}

bool Sidebar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) {
        shareHeight();
    }
    return false;
}

}  // namespace phasescope
