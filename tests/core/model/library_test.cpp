#include <filesystem>

#include <gmock/gmock.h>

#include "core/expression/evaluator.h"
#include "tests/support/models.h"

namespace phasescope {
namespace {

void expectTranslated(const LocalText& text) {
    EXPECT_TRUE(text.empty() || text.translations.contains("fr")) << text.text;
}

TEST(Library, EveryModelIsCompleteAndReadsWithoutAWarning) {
    int count = 0;
    for (const auto& file : std::filesystem::directory_iterator(PHASESCOPE_SOURCE_DIR "/resources/models")) {
        SCOPED_TRACE(file.path().stem().string());
        const ReadResult result = readModel(librarySource(file.path().stem().string()));
        ASSERT_THAT(result.diagnostics, testing::IsEmpty());
        const Model& model = *result.model;
        EXPECT_FALSE(model.title.empty() || model.subtitle.empty() || model.topic.empty() ||
                     model.starts.empty());
        expectTranslated(model.subtitle);
        expectTranslated(model.about);
        for (std::size_t i = 0; i < model.dimension(); ++i) {
            const Variable& variable = model.variables[i];
            expectTranslated(variable.meaning);
            EXPECT_TRUE(variable.viewGiven);
            for (const State& start : model.starts) {
                EXPECT_TRUE(variable.view.contains(start[i])) << variable.name;
            }
        }
        for (const Parameter& parameter : model.parameters) {
            expectTranslated(parameter.meaning);
            EXPECT_TRUE(parameter.rangeGiven && !parameter.meaning.empty()) << parameter.name;
        }
        for (const std::string& text : {model.lyapunov, model.dulac}) {
            EXPECT_TRUE(text.empty() || readExpression(model, text, {.equilibrium = true}).expression)
                << text;
        }
        ++count;
    }
    EXPECT_GE(count, 16);
}

TEST(Library, TheBionomicOutputsAreAnEquilibriumWithoutRent) {
    const ModelPtr model = libraryModel("fishery-reserve");
    const std::vector<double> outputs = evaluate(model->outputTape, model->parameterValues());
    const std::vector<double> parameters = parametersOf(*model, {{"E", outputs[2]}});
    const State state{outputs[0], outputs[1]};
    EXPECT_THAT(evaluate(model->rateTape, parameters, state), testing::Each(testing::DoubleNear(0, 1e-12)));
    EXPECT_NEAR(evaluate(model->auxiliaryTape, parameters, state)[1], 0, 1e-12);
}

}  // namespace
}  // namespace phasescope
