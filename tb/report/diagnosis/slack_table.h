#pragma once

#include <string>
#include <vector>

#include "tb/report/report.h"

namespace lcdcheck {

/// The worst check of each timed rule, as in a static timing report.
struct SlackTable {
  struct Row {
    Rule rule;
    Status status;
    std::vector<std::string> figures;  ///< One for each heading.
  };

  std::vector<std::string> headings{};  ///< Of the figures, which lie between rule and status.
  std::vector<Row> rows{};
  std::string clock{};  ///< A sentence on the highest clock. Empty without a clock.
};

SlackTable slack_table_of(const Report& report);

}  // namespace lcdcheck
