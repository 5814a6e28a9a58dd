#include "numerics/threads.hpp"

#include <algorithm>
#include <atomic>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <thread>
#include <vector>

#include "checks.hpp"

namespace {

using namespace ductilis::numerics;

bool every_item_is_taken_once(std::size_t count, std::size_t threads) {
  std::vector<std::atomic<int>> taken(count);
  WorkQueue queue(count, threads);
  std::atomic<bool> stop{false};
  const auto work = [&](std::size_t /*thread*/) {
    WorkQueue::Consumer consumer(queue);
    while (const auto chunk = consumer.next()) {
      for (std::size_t item = chunk->begin; item < chunk->end; ++item) ++taken.at(item);
    }
  };
  run_threads(threads, work, {}, stop);
  return !stop && std::ranges::all_of(taken, [](const auto& times) { return times == 1; });
}

bool an_exception_stops_every_thread(bool from_watch) {
  std::atomic<bool> stop{false};
  const auto work = [&](std::size_t thread) {
    if (!from_watch && thread == 1) throw std::domain_error("work");
    while (!stop) std::this_thread::yield();
  };
  const auto watch = [&] {
    if (from_watch) throw std::domain_error("watch");
  };
  try {
    run_threads(3, work, watch, stop);
  } catch (const std::domain_error&) {
    return stop;
  }
  return false;
}

bool the_tightest_quota_counts() {
  const std::filesystem::path mount = "threads_test_cgroups";
  std::filesystem::create_directories(mount / "limited/inner/leaf");
  std::filesystem::create_directories(mount / "old/free");
  std::ofstream(mount / "cpu.max") << "max 100000\n";
  std::ofstream(mount / "limited/cpu.max") << "150000 100000\n";
  std::ofstream(mount / "limited/inner/cpu.max") << "400000 100000\n";
  std::ofstream(mount / "old/cpu.cfs_quota_us") << "300000\n";
  std::ofstream(mount / "old/cpu.cfs_period_us") << "100000\n";
  std::ofstream(mount / "old/free/cpu.cfs_quota_us") << "-1\n";
  std::ofstream(mount / "old/free/cpu.cfs_period_us") << "100000\n";
  const bool right = cgroup_quota(mount, "/limited/inner/leaf") == 1.5 &&
                     cgroup_quota(mount, "/old/free") == 3.0 && !cgroup_quota(mount, "/");
  std::filesystem::remove_all(mount);
  return right;
}

}  // namespace

int main() {
  Checks check;
  try {
    check.that(every_item_is_taken_once(0, 2), "no items");
    check.that(every_item_is_taken_once(3, 8), "fewer items than threads");
    check.that(every_item_is_taken_once(100003, 4), "many items");
    check.that(an_exception_stops_every_thread(false), "a worker throws");
    check.that(an_exception_stops_every_thread(true), "the watch throws");
    check.that(the_tightest_quota_counts(), "cgroup quotas");
  } catch (const std::exception& error) {
    check.that(false, error.what());
  }
  return check.exit_code();
}
