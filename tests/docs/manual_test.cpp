// Keeps the manual's tables and links true.
#include <gmock/gmock.h>

#include <cctype>
#include <sstream>

#include "models/core/rule_table.h"
#include "models/core/text.h"
#include "models/profiles/profile.h"
#include "tb/causes/causes.h"
#include "tb/options/option_table.h"
#include "tests/docs/pages.h"
#include "tests/support/scratch_folder.h"

namespace lcdcheck {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

TEST(Manual, TheRulesPageHasTheRuleTable) {
  const std::string page = contents_of(in_source("docs/rules.md"));
  for (const RuleInfo& rule : rule_table()) {
    std::ostringstream row;
    row << "| `" << rule.id << "` | " << rule.meaning << " | " << rule.advice << " |\n";
    const std::size_t at = page.find(row.str());
    ASSERT_NE(at, std::string::npos) << "docs/rules.md lacks this row:\n" << row.str();
    EXPECT_EQ(at > page.find("## Warnings"), rule.severity == Severity::kWarning) << rule.id;
  }
}

TEST(Manual, TheRulesPageHasTheTableOfCauses) {
  const std::string page = contents_of(in_source("docs/rules.md"));
  for (const CauseInfo& cause : cause_table()) {
    if (cause.id.empty()) continue;
    std::ostringstream row;
    row << "| `" << cause.id << "` | " << cause.meaning << " | " << cause.advice << " |\n";
    EXPECT_THAT(page.substr(page.find("## Notes")), HasSubstr(row.str()));
  }
}

TEST(Manual, DescribesEveryOption) {
  std::string text;
  for (const std::string& name : page_names()) text += contents_of(in_source(name));
  for (const OptionRow& row : option_table()) {
    if (row.flag[0] != '-') continue;
    EXPECT_NE(text.find("`" + std::string(row.flag)), std::string::npos) << row.flag;
  }
}

TEST(Manual, HasTheDatasheetOfEveryLimit) {
  std::vector<testing::Matcher<std::string>> known = {testing::StartsWith("assumed")};
  for (const std::string& sheet : between(read_page("docs/datasheets.md").prose, "\n| `", "`")) {
    known.push_back(testing::StartsWith(sheet));
  }
  for (const std::string& name : built_in_profiles()) {
    for (const std::optional<Limit>& limit : load_profile({name}).limits) {
      if (!limit) continue;
      EXPECT_THAT(limit->source, testing::AnyOfArray(known)) << name;
    }
  }
}

TEST(Manual, TheReadmeLeadsToEveryPage) {
  const std::string readme = read_page("README.md").prose;
  const std::string table = readme.substr(readme.find("## The manual"));
  for (const std::string& name : page_names()) {
    if (name == "README.md") continue;
    EXPECT_THAT(table, HasSubstr("](" + name + ")"));
  }
}

std::vector<std::string> anchors_of(const fs::path& page) {
  std::vector<std::string> anchors;
  for (const std::string& heading : between("\n" + read_page(page).prose, "\n#", "\n")) {
    std::string& anchor = anchors.emplace_back();
    for (const unsigned char c : lower_case(heading.substr(heading.find(' ') + 1))) {
      if (std::isalnum(c) != 0 || c == '-' || c == ' ') anchor += c == ' ' ? '-' : c;
    }
  }
  return anchors;
}

TEST(Manual, EveryLinkLeadsSomewhere) {
  for (const fs::path page : page_names()) {
    for (const std::string& link : between(read_page(page).prose, "](", ")")) {
      if (starts_with(link, "https://")) continue;
      const std::size_t hash = link.find('#');
      const fs::path target = hash == 0 ? page : page.parent_path() / link.substr(0, hash);
      ASSERT_TRUE(fs::exists(in_source(target))) << page << ": " << link;
      if (hash == std::string::npos) continue;
      EXPECT_THAT(anchors_of(target), testing::Contains(link.substr(hash + 1))) << page;
    }
  }
}

}  // namespace
}  // namespace lcdcheck
