#include "ui/document/document.h"

#include <gtest/gtest.h>

#include "tests/support/models.h"
#include "ui/document/edits.h"

namespace phasescope {
namespace {

TEST(Document, AnEditThatChangesNothingIsNoStep) {
    Document document(openingState(modelFrom("x' = a - x\npar a=1")));
    document.edit("same", [](DocumentState& state) { setParameter(state.scenario, 0, 1); });
    document.beginGesture();
    document.adjust([](DocumentState& state) { state.scenario.selectedEquilibrium = State{1}; });
    document.endGesture();
    EXPECT_EQ(document.history().count(), 0);
}

}  // namespace
}  // namespace phasescope
