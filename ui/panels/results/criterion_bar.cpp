#include "ui/panels/results/criterion_bar.h"

#include "ui/panels/controls/bindings.h"
#include "ui/panels/controls/number_box.h"
#include "ui/panels/controls/typeset_view.h"
#include "ui/panels/controls/widgets.h"
#include "ui/text/markup.h"
#include "ui/text/verdict_text.h"

namespace phasescope {

CriterionBar::CriterionBar(const Workbench& bench, Kind kind, QWidget* parent) : QWidget(parent) {
    const bool lyapunov = kind == Kind::Lyapunov;
    const auto layer = lyapunov ? &Layers::lyapunov : &Layers::dulac;
    const auto function = lyapunov ? &Scenario::lyapunov : &Scenario::dulac;
    const QString title = lyapunov ? tr("Lyapunov function") : tr("Dulac function");
    const Theme& theme = bench.theme;

    auto* name = new TextView(theme.textSize, theme.ink);
    name->setText(maths(symbol(lyapunov ? "V" : "B") + " ="));
    name->setFixedWidth(qRound(2.4 * theme.textSize));
    QLineEdit* input = textBox(
        bench, title, [function](const Scenario& scenario) { return scenario.*function; },
        [function](Scenario& scenario, std::string text) { scenario.*function = std::move(text); });
    auto* verdict = new TextView(0.9 * theme.textSize, theme.ink);
    verdict->setObjectName(lyapunov ? "lyapunovVerdict" : "dulacVerdict");
    verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    verdict->setFixedHeight(qRound(2.7 * theme.textSize));

    QHBoxLayout* layout = row(this, 10);
    layout->addWidget(name);
    layout->addWidget(input, 2);
    layout->addWidget(verdict, 3);
    layout->addWidget(layerCloseButton(bench, layer, title));
    setFocusProxy(input);

    bench.followResults(this, [&theme, verdict, lyapunov](const SnapshotPtr& snapshot) {
        const bool unreadable = lyapunov ? snapshot->lyapunov && !snapshot->lyapunov->result
                                         : snapshot->dulac && !snapshot->dulac->result;
        verdict->setColour(unreadable ? theme.error : theme.ink);
        verdict->setText(lyapunov ? lyapunovVerdictText(*snapshot) : dulacVerdictText(*snapshot));
    });
}

void CriterionBar::showEvent(QShowEvent* event) {
    if (!event->spontaneous() && findChild<QLineEdit*>()->text().isEmpty()) {
        setFocus();
    }
}

}  // namespace phasescope
