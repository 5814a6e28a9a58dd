#include "numerics/threads.hpp"

#include <algorithm>
#include <cmath>
#include <condition_variable>
#include <exception>
#include <fstream>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace ductilis::numerics {
namespace {

constexpr std::chrono::milliseconds kWatchPeriod{50};
constexpr std::chrono::microseconds kChunkTime{250};
// Bounds the work that one thread is left with when quick items give way to slow ones.
constexpr std::size_t kLargestChunk = 256;

std::size_t affinity_cores() {
#ifdef __linux__
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return std::thread::hardware_concurrency();
}

/// No limit is written "max" in version 2 of cgroups, and -1 in version 1.
std::optional<double> quota_in(const std::string& folder) {
  double quota = 0;
  double period = 0;
  if (!(std::ifstream(folder + "/cpu.max") >> quota >> period)) {
    std::ifstream(folder + "/cpu.cfs_quota_us") >> quota;
    std::ifstream(folder + "/cpu.cfs_period_us") >> period;
  }
  return quota > 0 && period > 0 ? std::optional(quota / period) : std::nullopt;
}

}  // namespace

std::optional<double> cgroup_quota(const std::string& mount, std::string group) {
  std::optional<double> tightest;
  while (true) {
    if (const auto quota = quota_in(mount + group)) {
      tightest = std::min(*quota, tightest.value_or(*quota));
    }
    const std::size_t slash = group.rfind('/');
    if (slash == std::string::npos) return tightest;
    group.resize(slash);
  }
}

std::size_t usable_cores() {
  std::size_t cores = affinity_cores();
  std::ifstream groups("/proc/self/cgroup");
  std::string id;
  std::string controllers;
  std::string group;
  while (std::getline(groups, id, ':') && std::getline(groups, controllers, ':') &&
         std::getline(groups, group)) {
    const bool limits_cpu =
        controllers.empty() || (',' + controllers + ',').find(",cpu,") != std::string::npos;
    if (!limits_cpu) continue;
    if (const auto quota = cgroup_quota("/sys/fs/cgroup/" + controllers, group)) {
      cores = std::min(cores, static_cast<std::size_t>(std::ceil(*quota)));
    }
  }
  return std::max<std::size_t>(cores, 1);
}

void run_threads(std::size_t count, const std::function<void(std::size_t)>& work,
                 const std::function<void()>& watch, std::atomic<bool>& stop) {
  std::mutex mutex;
  std::condition_variable changed;
  std::size_t finished = 0;
  std::exception_ptr first_error;
  const auto guarded = [&](const auto& task) {
    try {
      task();
    } catch (...) {
      const std::scoped_lock lock(mutex);
      if (!first_error) first_error = std::current_exception();
      stop = true;
    }
  };
  const auto run = [&](std::size_t index) {
    guarded([&] { work(index); });
    const std::scoped_lock lock(mutex);
    ++finished;
    changed.notify_one();
  };
  const auto all_finish_soon = [&] {
    std::unique_lock lock(mutex);
    return changed.wait_for(lock, kWatchPeriod, [&] { return finished == count; });
  };

  std::vector<std::thread> threads;
  guarded([&] {
    threads.reserve(count);
    for (std::size_t index = 0; index < count; ++index) threads.emplace_back(run, index);
    while (!all_finish_soon()) {
      if (watch) watch();
    }
  });
  for (std::thread& thread : threads) thread.join();
  if (first_error) std::rethrow_exception(first_error);
}

std::optional<WorkQueue::Chunk> WorkQueue::Consumer::next() {
  const auto now = std::chrono::steady_clock::now();
  const std::size_t count = queue_->count_;
  const std::size_t left = count - std::min(count, queue_->next_.load(std::memory_order_relaxed));
  // Chunks shrink toward the end, so that the threads finish together.
  const std::size_t limit = std::clamp<std::size_t>(left / queue_->threads_ / 4, 1, kLargestChunk);
  size_ = std::clamp<std::size_t>(now - taken_ < kChunkTime ? 2 * size_ : size_ / 2, 1, limit);
  taken_ = now;
  const std::size_t begin = queue_->next_.fetch_add(size_, std::memory_order_relaxed);
  if (begin >= count) return std::nullopt;
  return Chunk{begin, std::min(begin + size_, count)};
}

}  // namespace ductilis::numerics
