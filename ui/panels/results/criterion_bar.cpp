#include "ui/panels/results/criterion_bar.h"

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
    auto* input = new DocumentLineEdit;
    input->setAccessibleName(title);
    input->setPlaceholderText(title);
    auto* verdict = new TextView(0.9 * theme.textSize, theme.ink);
    verdict->setObjectName(lyapunov ? "lyapunovVerdict" : "dulacVerdict");
    verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    verdict->setFixedHeight(qRound(2.7 * theme.textSize));
    QToolButton* close = flatButton(QStringLiteral("✕"), tr("Close"));

    QHBoxLayout* layout = row(this, 10);
    layout->addWidget(name);
    layout->addWidget(input, 2);
    layout->addWidget(verdict, 3);
    layout->addWidget(close);
    setFocusProxy(input);

    connect(input, &QLineEdit::textEdited, this, [&bench, input, function, title](const QString& text) {
        input->setModified(false);
        bench.document.edit(
            title, [&](DocumentState& state) { state.scenario.*function = text.toStdString(); },
            Document::Merge::WithRecent);
    });
    connect(close, &QToolButton::clicked, this, [&bench, layer, title] {
        bench.document.edit(title, [layer](DocumentState& state) { state.scenario.layers.*layer = false; });
    });
    hide();
    bench.followDocument(this, [this, &bench, input, layer, function] {
        const Scenario& scenario = bench.document.scenario();
        if (const QString text = QString::fromStdString(scenario.*function); input->text() != text) {
            input->setText(text);
            input->setCursorPosition(0);
        }
        if (isHidden() == scenario.layers.*layer) {
            setHidden(!(scenario.layers.*layer));
            if (isVisible() && input->text().isEmpty()) {
                input->setFocus();
            }
        }
    });
    bench.followResults(this, [&theme, verdict, lyapunov](const SnapshotPtr& snapshot) {
        const bool unreadable = lyapunov ? snapshot->lyapunov && !snapshot->lyapunov->result
                                         : snapshot->dulac && !snapshot->dulac->result;
        verdict->setColour(unreadable ? theme.error : theme.ink);
        verdict->setText(lyapunov ? lyapunovVerdictText(*snapshot) : dulacVerdictText(*snapshot));
    });
}

}  // namespace phasescope
