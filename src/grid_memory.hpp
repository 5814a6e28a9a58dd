#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>

#include <atomic>
#include <cstddef>
#include <memory>
#include <utility>

namespace ductilis::bindings {

/// Numbers for the arrays of a grid. They start on a cache line, since stores that straddle two are
/// slower. The last small block to be freed is kept for the next grid of its size, since fetching
/// fresh pages from the system takes longer than filling them.
class GridMemory {
 public:
  explicit GridMemory(std::size_t count) {
    count += kLine / sizeof(double);
    void* start = nullptr;
    if (count < kHugePages) {
      std::unique_ptr<Block> block(spare().exchange(nullptr));
      if (!block || block->count != count) {
        block =
            std::make_unique<Block>(Block{count, std::make_unique_for_overwrite<double[]>(count)});
      }
      start = block->numbers.get();
      owner_ = pybind11::capsule(
          block.release(), [](void* dead) { delete spare().exchange(static_cast<Block*>(dead)); });
    } else {
      pybind11::array_t<double> array(static_cast<pybind11::ssize_t>(count));
      start = array.mutable_data();
      owner_ = std::move(array);
    }
    std::size_t room = kLine;
    numbers_ = static_cast<double*>(std::align(kLine, 0, start, room));
  }

  [[nodiscard]] double* numbers() const { return numbers_; }
  /// The base for arrays of these numbers, which keeps them alive.
  [[nodiscard]] pybind11::handle owner() const { return owner_; }

 private:
  struct Block {
    std::size_t count;
    std::unique_ptr<double[]> numbers;
  };

  static constexpr std::size_t kLine = 64;
  /// From this many numbers on, NumPy asks for huge pages.
  static constexpr std::size_t kHugePages = std::size_t{1} << 19;

  static std::atomic<Block*>& spare() {
    static std::atomic<Block*> block;
    return block;
  }

  double* numbers_;
  pybind11::object owner_;
};

}  // namespace ductilis::bindings
