#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>

namespace ductilis::numerics {

/// The cores that this process may use: its affinity mask, capped by any cgroup CPU quota.
[[nodiscard]] std::size_t usable_cores();

/// The tightest CPU quota, in cores, of cgroup `group` and its parents under the folder `mount`.
[[nodiscard]] std::optional<double> cgroup_quota(const std::string& mount, std::string group);

/// Calls `work(0)` ... `work(count - 1)`, each on a new thread, while the caller's thread calls
/// `watch` about twenty times a second. If any of these throws, `stop` is set, which `work` must
/// watch for, and the first exception is thrown again once every thread has ended.
void run_threads(std::size_t count, const std::function<void(std::size_t)>& work,
                 const std::function<void()>& watch, std::atomic<bool>& stop);

/// Items 0 ... count - 1, shared out among threads. It has cache lines of its own, since all of
/// them write to it.
class alignas(128) WorkQueue {
 public:
  WorkQueue(std::size_t count, std::size_t threads) : count_(count), threads_(threads) {}

  struct Chunk {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  /// One thread's end of the queue. It sizes each chunk by the time that the last one took, so that
  /// quick items rarely touch the queue and slow ones are spread evenly. Its chunks ascend.
  class Consumer {
   public:
    explicit Consumer(WorkQueue& queue) : queue_(&queue) {}

    [[nodiscard]] std::optional<Chunk> next();

   private:
    WorkQueue* queue_;
    std::size_t size_ = 0;
    std::chrono::steady_clock::time_point taken_;
  };

 private:
  std::atomic<std::size_t> next_{0};
  std::size_t count_;
  std::size_t threads_;
};

}  // namespace ductilis::numerics
