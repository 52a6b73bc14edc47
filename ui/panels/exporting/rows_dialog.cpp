#include "ui/panels/exporting/rows_dialog.h"

#include <utility>

#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

#include "core/live/round_numbers.h"
#include "ui/export/orbit_rows.h"
#include "ui/panels/controls/typeset_view.h"
#include "ui/panels/controls/widgets.h"
#include "ui/text/names.h"
#include "ui/text/numbers.h"

namespace phasescope {
namespace {

constexpr double kSuggestedRows = 100;

}  // namespace

RowsDialog::RowsDialog(Scenario scenario, const Theme& theme, QWidget* parent)
    : QDialog(parent),
      scenario_(std::move(scenario)),
      regular_(new QRadioButton(tr("A row at &regular times, every"))),
      every_(new QLineEdit(editableNumber(roundStep(scenario_.duration / kSuggestedRows)))),
      problem_(new TextView(0.87 * theme.textSize, theme.error)),
      save_(new QPushButton(tr("&Save…"))) {
    setWindowTitle(tr("Export the orbits as CSV"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* drawn = new QRadioButton(tr("A row for each &point that is drawn"));
    drawn->setChecked(true);
    every_->setAccessibleName(tr("Time between rows"));
    every_->setAlignment(Qt::AlignRight);
    every_->setFixedWidth(qRound(6 * theme.textSize));
    const LocalText& timeUnit = scenario_.model->timeUnit;
    auto* unit = new QLabel(timeUnit.empty() ? QString() : '(' + localText(timeUnit) + ')');
    unit->setTextFormat(Qt::PlainText);
    problem_->setObjectName("rowsProblem");
    problem_->setMinimumHeight(qRound(2.6 * theme.textSize));  // two lines, so that the buttons hold still
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(save_, QDialogButtonBox::AcceptRole);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(drawn);
    QHBoxLayout* line = row(nullptr, 6);
    layout->addLayout(line);
    line->addWidget(regular_);
    line->addWidget(every_);
    line->addWidget(unit, 1);
    layout->addWidget(problem_, 1);
    layout->addWidget(buttons);
    save_->setDefault(true);

    connect(regular_, &QRadioButton::toggled, this, &RowsDialog::refresh);
    connect(every_, &QLineEdit::textEdited, this, [this] {
        regular_->setChecked(true);
        refresh();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

std::optional<double> RowsDialog::every() const {
    return regular_->isChecked() ? parseNumber(every_->text()) : std::nullopt;
}

QString RowsDialog::fault() const {
    if (!regular_->isChecked()) {
        return {};
    }
    const double typed = every().value_or(0);
    if (typed <= 0) {
        return tr("The time between rows must be a positive number.");
    }
    return rowsOfOrbits(scenario_, typed) > kMostRows
               ? tr("That is more than the limit of %1 rows. Choose a longer time between them.")
                     .arg(kMostRows)
               : QString();
}

void RowsDialog::refresh() {
    const QString problem = fault();
    problem_->setText(problem);
    save_->setEnabled(problem.isEmpty());
}

}  // namespace phasescope
