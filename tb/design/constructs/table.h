#pragma once

#include <string_view>
#include <vector>

#include "tb/design/constructs/survey.h"

namespace lcdcheck {

/// Something that simulates otherwise than it synthesises, or that a simulator refuses or gets
/// wrong; and what is done about it.
struct Construct {
  /// When it is looked for.
  enum class Stage {
    kElsewhere,      ///< It comes to light as the files are read or translated.
    kSynthesisView,  ///< The same, where synthesis reads another text than a simulator.
    kText,
    kRefusedText,  ///< Only once a simulator has refused the design as it is.
    kCircuit,      ///< The design is elaborated anew after its edits.
    kLast,         ///< Its edits may name the harness, so nothing is elaborated after them.
  };
  enum class Judged { kAsAChip, kByTheLanguage, kEitherWay };
  enum class Route {
    kEdit,  ///< Where that cannot be made: Icarus if only Verilator is at fault, and else none.
    kOption,
    kIcarus,
    kLeaveOut,   ///< An edit that drops a whole file. Each such file is named.
    kNote,       ///< The simulation is right, but may not be what was meant.
    kUnchecked,  ///< `unknown-level` cannot pass.
    kNone,
  };

  static constexpr int kEveryVerilator = 1'000'000;
  static constexpr int kEveryEngine = kEveryVerilator + 1;
  static constexpr int kIcarusAlone = 0;

  std::string_view id;
  Stage stage;
  Judged judged;
  int wrong_before;  ///< The first release of Verilator that is known to be right.
  Search* search;
  Route route;
  std::string_view what;  ///< With {} for a site's name.
  std::string_view done;  ///< The route in words. Empty if it is not worth a note.
  std::string_view cure;
  std::string_view options{};  ///< For Verilator.

  bool applies_to(const Setting& setting) const;
};

/// In the order in which they are looked for.
const std::vector<Construct>& constructs();

const Construct& construct_called(std::string_view id);

}  // namespace lcdcheck
