#include "ui/document/document_limits.h"

#include <QTemporaryDir>

#include "tests/support/models.h"
#include "tests/ui/says.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/document/files/document_file.h"

namespace phasescope {
namespace {

QByteArray listOf(const QByteArray& item, std::size_t count) {
    return '[' + (item + ',').repeated(static_cast<qsizetype>(count) - 1) + item + ']';
}

QString errorOf(const QByteArray& fields, const QByteArray& scene = {}) {
    return decodeDocument(R"({"format": "phasescope", "version": 1, )" + fields + R"("screen": {)" + scene +
                              R"("model": "x' = -x"}})",
                          "d")
        .error;
}

TEST(DocumentLimits, AFileOpensAtEachLimitAndIsRefusedPastIt) {
    const QByteArray label = R"({"text": "a", "at": [0, 0]})";
    for (const std::size_t more : {0U, 1U}) {
        const auto expect = [more](const QString& error, const char* words) {
            EXPECT_TRUE(more > 0 ? error.contains(words) : error.isEmpty())
                << words << ": " << error.toStdString();
        };
        expect(errorOf("\"steps\": " + listOf("{}", limits::kLessonSteps + more) + ','),
               "d: steps: more than the limit of 500");
        expect(errorOf({}, "\"orbits\": " + listOf("{}", limits::kOrbits + more) + ','),
               "screen.orbits: more than the limit of 2000");
        expect(errorOf({}, "\"labels\": " + listOf(label, limits::kLabels + more) + ','),
               "screen.labels: more than the limit of 500");
        expect(errorOf("\"title\": \"" + QByteArray(static_cast<qsizetype>(limits::kProseBytes + more), 'a') +
                       "\","),
               "20000 bytes");
        expect(errorOf("\"steps\": " + listOf("{\"orbits\": " + listOf("{}", 2000) + '}', 50 + more) + ','),
               "a lesson to 100000");
    }
}

TEST(DocumentLimits, WhatWouldFillTheMemoryIsRefused) {
    EXPECT_THAT(errorOf("\"x\": " + listOf("[]", limits::kDocumentValues) + ','), Says("3000000 values"));
    EXPECT_EQ(errorOf("\"x\": \"\\\"" + QByteArray(limits::kDocumentValues, ',') + "\","), "");
    EXPECT_THAT(errorOf("\"x\": " + QByteArray(100'000, '[')), Says("nested"));
    QByteArray steps;
    for (int i = 0; i < 400; ++i) {
        steps +=
            R"-({"model": ["f(u) = sin(sin(sin(sin(u))))", "g(u) = f(f(f(f(u))))", "h(u) = g(g(u)+1) + g(g(u)+2) + g(g(u)+3) + g(g(u)+4)",)-"
            R"-("k(u) = h(h(u)+1) + h(h(u)+2) + h(h(u)+3)", "x' = k(x) + k(x+1) + k(x+2) + k(x+3) + k(x+4) + )-" +
            QByteArray::number(i) + "\"]},";
    }
    EXPECT_THAT(errorOf("\"steps\": [" + steps + "{}],"), Says("2000000 operations"));
}

TEST(DocumentLimits, AnEditPastALimitIsRefusedAndLosesNothing) {
    DocumentState full = openingState(modelFrom("x' = -x"));
    full.scenario.starts.resize(limits::kOrbits, {{1}});
    full.scenario.annotations.resize(limits::kLabels);
    full.steps.resize(limits::kLessonSteps, {openingScenario(full.scenario.model)});
    Document document(full);
    QStringList reasons;
    QObject::connect(&document, &Document::refused, [&](const QString& reason) { reasons << reason; });
    document.edit("", [](DocumentState& state) { addStart(state.scenario, {2}, 0); });
    document.edit("", [](DocumentState& state) { state.scenario.annotations.emplace_back(); });
    document.edit("", [](DocumentState& state) { state.steps.push_back(state.steps.front()); });
    EXPECT_THAT(reasons, testing::ElementsAre(Says("2000 orbits"), Says("500 labels"), Says("500 steps")));
    EXPECT_TRUE(document.state() == full);
    EXPECT_TRUE(decodeDocument(encodeDocument(full), "d").state);
}

TEST(DocumentLimits, WhatCouldNotBeOpenedIsNotSaved) {
    const QTemporaryDir folder;
    DocumentState state = openingState(modelFrom("x' = -x"));
    ASSERT_FALSE(saveDocument(state, folder.filePath("d")));
    state.text = std::string(limits::kDocumentBytes, 'a');
    EXPECT_THAT(saveDocument(state, folder.filePath("d")).value_or(""), Says("50000000 bytes"));
    EXPECT_EQ(loadDocument(folder.filePath("d")).state.value().text, "x' = -x");
}

}  // namespace
}  // namespace phasescope
