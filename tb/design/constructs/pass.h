#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lcdcheck/error.h"
#include "tb/design/constructs/table.h"
#include "tb/os/memo.h"
#include "tb/os/process.h"

namespace lcdcheck {

/// Verilator would refuse the design, or simulate it wrongly. Icarus may do better.
class WrongEngine : public Error {
 public:
  WrongEngine(const std::string& message, std::string why) : Error(message), why_(std::move(why)) {}

  /// One line, which begins with the place.
  const std::string& why() const { return why_; }

 private:
  std::string why_;
};

/// A front end that elaborates a text.
class Parser {
 public:
  virtual ~Parser() = default;

  /// The result lasts until a call with another text. Throws Error.
  virtual const Circuit& parse(const SourceText& text) = 0;

  /// Its keys cover all that bears on a circuit but the text.
  virtual Memo memo() const = 0;

  /// What `work` makes of the circuit of `text` and of `inputs`. The circuit of a large design is
  /// slow to come by, so the answer is remembered: `work` may use nothing else, nor change
  /// anything.
  template <class Work, class... Inputs>
  auto ask(const std::string& question, const SourceText& text, Work work,
           const Inputs&... inputs) {
    return memo().about(question, text.digest(), inputs...).recall([&] {
      return work(parse(text));
    });
  }
};

/// A construct that a design holds.
struct Occurrence {
  const Construct* construct;
  std::string place;  ///< The first: "lcd.v:12".
  std::string name{};
  std::size_t others = 0;  ///< How many more places have it.
  std::string more_cure{};

  /// "the sensitivity list leaves out 'n'"
  std::string what() const;
  /// The same, after the place.
  std::string line() const;
};

/// The signals that a harness is wired to, by their paths within the top.
struct Attachments {
  std::vector<std::string> pins{};
  std::vector<std::string> clocks{};
  std::vector<std::string> tapped{};  ///< By a host, whose next step depends on them.
  std::set<std::string> driven{};     ///< The outputs of stubs that options stand in for.
  /// If it is given, this is all else that is read from outside, and the rest may be left out.
  std::optional<std::vector<std::string>> also_read{};
};

/// Looks for the constructs of the table in one design, and takes the route for each.
class Pass {
 public:
  /// With `only_look`, a construct that has no route is kept like any other, and not thrown.
  explicit Pass(Setting setting, bool only_look = false)
      : setting_(std::move(setting)), only_look_(only_look) {}

  const Setting& setting() const { return setting_; }

  /// Both throw WrongEngine, or Error if no engine would be right.
  void mend_text(SourceText& text, bool refused, const Memo& memo = {});
  /// With no `parser`, only what the text alone shows is mended.
  void mend_circuit(SourceText& text, Parser* parser, const Attachments& attachments);
  /// What mend_circuit() last had elaborated: its text before the edits of the last stage.
  const SourceText& surveyed() const { return *surveyed_; }

  /// For a construct that has no search.
  void add(std::string_view id, std::string place, std::string name = "");

  const std::vector<Occurrence>& occurrences() const { return occurrences_; }
  bool has(std::string_view id) const;
  bool hides_unknown_levels() const;
  Words verilator_options() const;
  std::vector<std::string> notes() const;

 private:
  template <class Work>
  Words recall(const Memo& memo, Work work);
  void search_text(SourceText& text, bool refused);
  /// Returns the text with the edits of the last stage too.
  std::string search_circuit(SourceText& text, Parser* parser, const Attachments& attachments);
  Survey survey_of(const SourceText& text, Parser* parser, const Attachments& attachments) const;
  void search(const Construct& construct, const Survey& survey, Edits& edits);
  void refuse(const Occurrence& occurrence) const;

  Setting setting_;
  bool only_look_;
  std::vector<Occurrence> occurrences_;
  std::optional<SourceText> surveyed_;
};

}  // namespace lcdcheck
