#include "tb/report/ci/junit.h"

#include <algorithm>
#include <pugixml.hpp>
#include <sstream>

#include "models/core/rule_table.h"
#include "models/core/text.h"
#include "models/core/units.h"
#include "tb/report/diagnosis/diagnosis.h"
#include "tb/report/terminal/terminal.h"

// Only what Jenkins' xUnit schema allows is written. GitLab shows a failure's body alone, so that
// repeats the message.

namespace lcdcheck {
namespace {

void set(pugi::xml_node node, const char* attribute, std::string_view text) {
  node.append_attribute(attribute) = spelled_out(text).c_str();
}

/// GitLab drops cases of the same class and name, so the class tells one check from another.
/// Jenkins takes what comes before its last dot for a package.
std::string class_of(const Report& report) {
  std::string name = title_of(report) + (report.clock ? " at " + to_string(*report.clock) : "");
  std::replace(name.begin(), name.end(), '.', '_');
  return "lcdcheck." + name;
}

pugi::xml_node add_case(pugi::xml_node suite, std::string_view name) {
  pugi::xml_node test = suite.append_child("testcase");
  set(test, "classname", suite.attribute("name").value());
  set(test, "name", name);
  set(test, "time", "0");
  return test;
}

std::string text_of(const Report& report, const Diagnosis& diagnosis) {
  std::ostringstream text;
  print_diagnosis(report, diagnosis, text, {});
  return text.str();
}

void add_outcome(pugi::xml_node test, const Report& report, const Diagnosis& diagnosis) {
  pugi::xml_node outcome =
      test.append_child(diagnosis.status == Status::kFail ? "failure" : "system-out");
  if (diagnosis.status == Status::kFail) {
    set(outcome, "type", id_of(diagnosis.rule));
    set(outcome, "message", diagnosis.message);
  }
  outcome.text() = text_of(report, diagnosis).c_str();
}

void add_rules(pugi::xml_node suite, const Report& report) {
  const std::vector<Diagnosis> diagnoses = diagnose(report);
  for (std::size_t index = 0; index < report.result.rules.size(); ++index) {
    const RuleResult& rule = report.result.rules[index];
    pugi::xml_node test = add_case(suite, id_of(rule.rule));
    if (rule.status == Status::kUnchecked) {
      set(test.append_child("skipped"), "message", "there was nothing to measure");
    } else if (rule.status == Status::kUncertain) {
      set(test.append_child("skipped"), "message", "uncertain: " + doubt_about(report, index));
    }
    for (const Diagnosis& diagnosis : diagnoses) {
      if (diagnosis.rule == rule.rule) add_outcome(test, report, diagnosis);
    }
  }
}

void add_completion(pugi::xml_node suite, const Report& report) {
  pugi::xml_node test = add_case(suite, "run-completed");
  if (!report.aborted) return;
  const std::string message = spelled_out("the run was cut short: " + report.ending);
  pugi::xml_node error = test.append_child("error");
  set(error, "type", "incomplete");
  set(error, "message", message);
  error.text() = message.c_str();
}

void add_count(pugi::xml_node suite, const char* attribute, const char* outcome) {
  unsigned count = 0;
  for (const pugi::xml_node test : suite.children("testcase")) {
    if (outcome == nullptr || !test.child(outcome).empty()) ++count;
  }
  suite.append_attribute(attribute) = count;
}

}  // namespace

void write_junit(const Report& report, std::ostream& out) {
  pugi::xml_document document;
  pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  set(declaration, "version", "1.0");
  set(declaration, "encoding", "UTF-8");

  pugi::xml_node suite = document.append_child("testsuites").append_child("testsuite");
  set(suite, "name", class_of(report));
  add_rules(suite, report);
  add_completion(suite, report);
  add_count(suite, "tests", nullptr);
  add_count(suite, "failures", "failure");
  add_count(suite, "errors", "error");
  add_count(suite, "skipped", "skipped");
  set(suite, "time", "0");

  std::ostringstream whole;
  print_report(report, whole, {});
  suite.append_child("system-out").text() = whole.str().c_str();
  document.save(out, "  ");
}

}  // namespace lcdcheck
