#include "tb/host/access_log.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace lcdcheck {
namespace {

bool is_a_read(const HostRequest& request) { return request.kind == HostRequest::Kind::kRead; }

}  // namespace

std::string AccessLog::label_of(const HostRequest& request) {
  if (request.kind == HostRequest::Kind::kSet) return request.label;
  return is_a_read(request) ? fmt::format("read 0x{:X}", request.address)
                            : fmt::format("write 0x{:X} 0x{:02X}", request.address, request.value);
}

void AccessLog::begin(Time now, const HostRequest& request) {
  const std::size_t findings = rig_.findings_before(now);
  if (std::exchange(findings_, findings) != findings) kept_.push_back(latest_);

  const std::optional<Access>& last = latest_.access;
  polled_.reset();
  if (last && !is_a_read(last->request)) {
    latest_.cause = last;
  } else if (last && is_a_read(request) && last->request.address == request.address) {
    polled_ = last->data;
  }
  latest_.access = {request, now};
  if (observer_ != nullptr && !polled_ && request.kind != HostRequest::Kind::kSet) {
    observer_->on_host(now, label_of(request) + " ...");
  }
}

// A poll is shown only as its answer changes, or it would be most of the waveform.
void AccessLog::end(Time now, std::uint64_t data) {
  if (!latest_.access) return;
  Access& access = *latest_.access;
  access.end = now;
  access.data = data;
  if (observer_ == nullptr || polled_ == data) return;
  rig_.findings_before(now);
  observer_->on_host(now, label_of(access.request) +
                              (is_a_read(access.request) ? fmt::format(" = 0x{:02X}", data) : ""));
}

std::string AccessLog::cited(const Access& access) const {
  return label_of(access.request) + program_.at_place(access.request.origin);
}

// A peripheral may take a write at once and send it later, so the write before is named too.
std::vector<std::string> AccessLog::accesses_at(Time time) const {
  const auto began_by_then = [&](const Episode& each) {
    return each.access && each.access->start <= time;
  };
  const auto kept = std::find_if(kept_.rbegin(), kept_.rend(), began_by_then);
  const Episode episode = began_by_then(latest_) ? latest_
                          : kept != kept_.rend() ? *kept
                                                 : Episode{};
  if (!episode.access) return {"before the first access"};
  const Access& access = *episode.access;
  const bool under_way = time <= access.end && access.start != access.end;
  std::vector<std::string> lines = {(under_way ? "during " : "after ") + cited(access)};
  if (episode.cause && (under_way || is_a_read(access.request)))
    lines.push_back("after " + cited(*episode.cause));
  return lines;
}

}  // namespace lcdcheck
