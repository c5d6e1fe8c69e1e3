// Writes a VCD like a system simulation's: an HD44780's pins among 2000 signals, of which 20
// change in each cycle of a 50 MHz clock.
// usage: make_dump MEGABYTES > FILE
#include <bitset>
#include <cstdint>
#include <iostream>
#include <random>
#include <string>

namespace {

constexpr int kSignals = 2000;
constexpr int kChangesPerCycle = 20;
constexpr std::uint64_t kCyclesPerByte = 2048;

std::string id_of(std::uint32_t signal) {
  return {static_cast<char>('!' + signal % 94), static_cast<char>('!' + signal / 94)};
}

bool is_vector(std::uint32_t signal) { return signal % 2 == 0; }

std::string header() {
  std::string text = "$timescale 1ns $end\n$scope module top $end\n$var wire 1 c clk $end\n";
  for (std::uint32_t signal = 0; signal < kSignals; ++signal) {
    text += std::string("$var wire ") + (is_vector(signal) ? "32 " : "1 ") + id_of(signal) +
            " net" + std::to_string(signal) + " $end\n";
  }
  return text +
         "$var wire 1 e lcd_e $end\n$var wire 1 r lcd_rs $end\n$var wire 8 d lcd_db $end\n"
         "$upscope $end\n$enddefinitions $end\n#0\n0c\n0e\n0r\nb0 d\n";
}

std::string pin_changes(std::uint64_t cycle) {
  const std::uint64_t byte = cycle / kCyclesPerByte;
  switch (cycle % kCyclesPerByte) {
    case 1:
      return byte == 0 ? "b1100 d\n"
                       : "1r\nb" + std::bitset<8>('A' + byte % 26).to_string() + " d\n";
    case 8:
      return "1e\n";
    case 33:
      return "0e\n";
    default:
      return "";
  }
}

}  // namespace

int main(int argc, char* argv[]) {
  if (argc != 2) return 2;
  std::mt19937 random(1);
  std::string text = header();
  std::int64_t left = std::stoll(argv[1]) * 1'000'000;
  for (std::uint64_t cycle = 1; left > 0; ++cycle, text.clear()) {
    text += "#" + std::to_string(cycle * 20) + "\n1c\n" + pin_changes(cycle);
    for (int change = 0; change < kChangesPerCycle; ++change) {
      const std::uint32_t signal = random() % kSignals;
      const std::string bits = std::bitset<32>(random()).to_string();
      text += is_vector(signal) ? "b" + bits.substr(random() % 32) + " " : bits.substr(31);
      text += id_of(signal) + "\n";
    }
    text += "#" + std::to_string(cycle * 20 + 10) + "\n0c\n";
    std::cout << text;
    left -= static_cast<std::int64_t>(text.size());
  }
  return std::cout.flush() ? 0 : 2;
}
