#include "ui/panels/course/builder_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include "ui/document/document_state.h"
#include "ui/panels/controls/widgets.h"
#include "ui/panels/equations/equations_view.h"
#include "ui/text/diagnostic_text.h"
#include "ui/text/names.h"

namespace phasescope {
namespace {

/// A named law fills its box with its formula, and typing in the box makes the law "Typed".
template <typename Law>
QLayout* lawRow(QComboBox* laws, QLineEdit* formula, const QString& name) {
    formula->setAccessibleName(name);
    formula->setToolTip(name);
    const auto showFormula = [laws, formula] {
        if (const auto law = static_cast<Law>(laws->currentIndex()); law != Law::Typed) {
            formula->setText(QString::fromStdString(formulaOf(law)));
        }
    };
    showFormula();
    QObject::connect(laws, &QComboBox::activated, formula, showFormula);
    QObject::connect(formula, &QLineEdit::textEdited, laws,
                     [laws] { laws->setCurrentIndex(static_cast<int>(Law::Typed)); });
    QHBoxLayout* line = row(nullptr, 8);
    line->addWidget(laws, 1);
    line->addWidget(formula, 1);
    return line;
}

}  // namespace

BuilderDialog::BuilderDialog(const Theme& theme, QWidget* parent)
    : QDialog(parent),
      theme_(theme),
      growth_(namedComboBox(tr("Growth of the prey"))),
      response_(namedComboBox(tr("Functional response"))),
      harvesting_(namedComboBox(tr("Harvesting"))),
      typedGrowth_(new QLineEdit),
      typedResponse_(new QLineEdit),
      equations_(new TypesetView),
      problem_(new TextView(0.87 * theme.textSize, theme.error)),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Build a predator–prey model"));
    setAttribute(Qt::WA_DeleteOnClose);
    const PredatorPreyChoice usual;
    showChoices(*growth_, {tr("Malthus"), tr("Logistic"), tr("Allee effect"), tr("Typed")},
                static_cast<std::size_t>(usual.growth));
    showChoices(*response_,
                {tr("Linear"), tr("Gause’s power"), tr("Holling I"), tr("Holling II"), tr("Holling III"),
                 tr("Typed")},
                static_cast<std::size_t>(usual.response));
    showChoices(
        *harvesting_,
        {tr("None"), tr("A constant catch of prey"), tr("Effort on the prey"), tr("Effort on both species")},
        0);
    problem_->setObjectName("builderProblem");
    equations_->setMinimumHeight(qRound(10 * theme.textSize));

    auto* form = new QFormLayout;
    form->addRow(growth_->accessibleName(),
                 lawRow<GrowthLaw>(growth_, typedGrowth_, tr("Growth per head, as a function of x")));
    form->addRow(
        response_->accessibleName(),
        lawRow<Response>(response_, typedResponse_, tr("Prey eaten by one predator, as a function of x")));
    form->addRow(harvesting_->accessibleName(), harvesting_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(equations_, 1);
    layout->addWidget(problem_);
    layout->addWidget(buttons_);
    resize((QSizeF(42, 23) * theme.textSize).toSize());

    for (QComboBox* box : {growth_, response_, harvesting_}) {
        connect(box, &QComboBox::activated, this, &BuilderDialog::refresh);
    }
    for (QLineEdit* box : {typedGrowth_, typedResponse_}) {
        connect(box, &QLineEdit::textEdited, this, &BuilderDialog::refresh);
    }
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { emit built(buildPredatorPrey(choice()).text); });
    refresh();
}

PredatorPreyChoice BuilderDialog::choice() const {
    return {static_cast<GrowthLaw>(growth_->currentIndex()), static_cast<Response>(response_->currentIndex()),
            static_cast<Harvesting>(harvesting_->currentIndex()), typedGrowth_->text().toStdString(),
            typedResponse_->text().toStdString()};
}

void BuilderDialog::refresh() {
    const PredatorPreyText result = buildPredatorPrey(choice());
    const ModelPtr model = result.text.empty() ? nullptr : readEditorText(result.text).model;
    QString problem;
    if (!result.growthDiagnostics.empty()) {
        problem = placed(growth_->accessibleName(), describe(result.growthDiagnostics.front()));
    } else if (!result.responseDiagnostics.empty()) {
        problem = placed(response_->accessibleName(), describe(result.responseDiagnostics.front()));
    }
    problem_->setText(problem);
    buttons_->button(QDialogButtonBox::Open)->setEnabled(model != nullptr);
    if (model) {
        equations_->setContent([this, model](double width) { return equationBlocks(*model, theme_, width); });
    }
}

}  // namespace phasescope
