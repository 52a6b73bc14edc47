#include "ui/window/sidebar.h"

#include "ui/document/edits.h"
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
        title->setText(titleOf(model));
        about->setText(localText(model.about));
        showIf(*explain, !model.about.empty());
        subtitle->setText(localText(model.subtitle));
        showIf(*subtitle, !model.subtitle.empty());
    });
}

void addPresets(QVBoxLayout& layout, const Workbench& bench) {
    QComboBox* box = namedComboBox(Sidebar::tr("Presets"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setPlaceholderText(Sidebar::tr("Presets…"));
    layout.addWidget(box);
    QObject::connect(box, &QComboBox::activated, box, [&bench, box](int index) {
        const Preset preset = bench.document.model().presets[static_cast<std::size_t>(index)];
        bench.document.edit(box->itemText(index),
                            [&](DocumentState& state) { applyPreset(state.scenario, preset); });
    });
    bench.followDocument(box, [&bench, box] {
        const Scenario& scenario = bench.document.scenario();
        const std::vector<Preset>& presets = scenario.model->presets;
        QStringList names;
        std::ranges::transform(presets, std::back_inserter(names),
                               [](const Preset& preset) { return localText(preset.name); });
        const auto current = std::ranges::find_if(presets, [&](const Preset& preset) {
            Scenario applied = scenario;
            applyPreset(applied, preset);
            return applied.parameters == scenario.parameters && applied.starts == scenario.starts;
        });
        showChoices(*box, names, static_cast<std::size_t>(current - presets.begin()));
        box->setHidden(presets.empty());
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
    auto* content = new QWidget;
    content->setObjectName("sidebar");
    auto* equations = new EquationsView(bench);
    auto* equilibria = new EquilibriaList(bench);
    QVBoxLayout* layout = column(content, 3);
    layout->setContentsMargins(17, 14, 5, 8);
    addTitles(*layout, bench);
    layout->addSpacing(9);
    layout->addWidget(editor_);
    layout->addWidget(equations);
    layout->addSpacing(9);
    addPresets(*layout, bench);
    layout->addWidget(new SliderPanel(bench, player));
    layout->addWidget(new OutputsView(bench));
    layout->addWidget(new ConditionsView(bench));
    layout->addSpacing(14);
    addEquilibriaHeading(*layout, bench);
    layout->addWidget(equilibria);
    layout->addStretch(1);
    QScrollArea* area = scrolling(content);
    area->setObjectName("sidebar");
    column(this, 0)->addWidget(area);
    setMinimumWidth(qRound(19 * bench.theme.textSize));

    editor_->hide();
    connect(equations, &TypesetView::clicked, this, &Sidebar::editingRequested);
}

void Sidebar::setEditing(bool editing) {
    editor_->setVisible(editing);
    if (editing) {
        editor_->beginEditing();
    }
}

}  // namespace phasescope
