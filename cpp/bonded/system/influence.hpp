#pragma once

#include <span>
#include <vector>

namespace ductilis::bonded {

/// How every yield front acts on every other, in memory and time linear in the number of groups.
///
/// A group holds the fronts of strips that overlap. Groups act on each other only through a few
/// numbers that pass along the beam between them: `forward` to the next group, and `backward` to
/// the last. Each has a dense block, with
///
///     rows:     its fronts, what it sends forward, what it sends backward
///     columns:  its fronts, what later fronts send backward, what earlier fronts send forward
class Influence {
 public:
  struct Group {
    int first = 0;  ///< The index of its first front.
    int fronts = 0;
    int forward_in = 0;
    int forward_out = 0;
    int backward_in = 0;
    int backward_out = 0;
    int offset = 0;

    [[nodiscard]] int rows() const { return fronts + forward_out + backward_out; }
    [[nodiscard]] int columns() const { return fronts + backward_in + forward_in; }
  };

  void clear() { groups_.clear(); }

  /// Appends a group, and leaves its entries unset.
  void add(Group group);

  [[nodiscard]] std::span<const Group> groups() const { return groups_; }
  [[nodiscard]] double& at(const Group& group, int row, int column) {
    return entries_[group.offset + row * group.columns() + column];
  }

  /// Replaces a right-hand side with its solution, and spoils the entries. Fronts are eliminated in
  /// order. Each pivot is raised to `least_pivot`, and until its step is within its trust radius.
  void solve_within(std::span<const double> radius, std::span<const double> least_pivot,
                    std::span<double> steps);

 private:
  void condense_earlier(const Group& earlier, const Group& group);
  void eliminate(const Group& group, std::span<const double> radius,
                 std::span<const double> least_pivot);

  std::vector<Group> groups_;
  std::vector<double> entries_;
  std::vector<double> local_;   ///< A value for each row, or each column, of the present group.
  std::vector<double> passed_;  ///< What the group before it left.
};

}  // namespace ductilis::bonded
