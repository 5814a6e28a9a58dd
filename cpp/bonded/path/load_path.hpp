#pragma once

#include <atomic>
#include <cstdint>

#include "bonded/path/equilibrium.hpp"
#include "bonded/path/flow_rates.hpp"

namespace ductilis::bonded {

/// Takes a beam through its stages: loaded bare, bonded, prestressed, then from one load factor to
/// the next. Where the result depends on the way there, it chooses its own steps.
class LoadPath {
 public:
  /// Goes as far as a load factor of zero. Keeps a pointer to `input`, which must be valid.
  /// `residual` may be called only if it is `wanted`.
  void start(const Case& input, const Wanted& wanted, const std::atomic<bool>* interrupt);

  /// Throws SolveError if the beam collapses on the way, or the solver fails.
  void go_to(double load_factor);

  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const Segmentation& segmentation() const { return equilibrium_.segmentation(); }
  [[nodiscard]] const Loading& loading() const { return equilibrium_.loading(); }
  [[nodiscard]] const PlasticState& plastic_state() const { return plastic_state_; }
  [[nodiscard]] const ActiveSet& active_set() const { return active_set_; }

  /// Where a layer's adhesive is at its yield stress. Back at a load where the path once turned,
  /// that is more than what flows: whole zones arrive at yield together.
  [[nodiscard]] const std::vector<Zone>& zones_at_yield(int layer) const {
    return (is_back_at_reversal_ ? at_yield_ : active_set_).adhesives[layer].zones;
  }

  /// The bare beam as the strips were bonded; nothing if it carried no load then.
  [[nodiscard]] const Segmentation* at_bonding() const {
    return preloaded_ ? &at_bonding_ : nullptr;
  }

  [[nodiscard]] bool by_shooting() const { return by_shooting_; }
  [[nodiscard]] bool exact() const { return !by_shooting_ && largest_step_error_ == 0; }

  /// The most flow that any step may have missed, over what the tolerance allows.
  [[nodiscard]] double largest_step_error() const { return largest_step_error_; }

  [[nodiscard]] std::int64_t load_steps() const { return load_steps_; }
  [[nodiscard]] std::int64_t iterations() const {
    return earlier_iterations_ + equilibrium_.iterations();
  }
  [[nodiscard]] double residual() {
    return active_set_.flowing() ? residual_ : equilibrium_.residual();
  }

 private:
  /// A load factor at which the path turned while something flowed.
  struct Reversal {
    double load_factor;
    double arrival;  ///< The sign of the change with which it is reached again.
    ActiveSet active_set;
  };

  void record_reversal(double change);
  void restore_zones_of_reversals(double change);
  void begin_stage(const Case& input, bool bonded, const std::atomic<bool>* interrupt);
  void preload(const Case& input, const std::atomic<bool>* interrupt);
  /// Solves at `to`: at once if nothing yields on the way, and otherwise in steps.
  void advance(const Level& to);
  void advance_in_steps(const Level& to, double first_step);
  /// The error of the step just solved, over what is allowed. Nothing if it cannot be found.
  [[nodiscard]] std::optional<double> step_error(const Level& from, const Level& to, double reached,
                                                 double step);
  /// Solves into `trial_`, from the present active set. If that fails, `cold_start` tries again
  /// with nothing yielding.
  [[nodiscard]] bool solve_step(const Level& level, bool cold_start);
  /// Makes the trial the present state, and keeps its plastic flow.
  void commit_step();
  void clear_active_set();
  void check_collapse(const Level& to);

  Model model_;
  Equilibrium equilibrium_;
  PlasticState plastic_state_;
  ActiveSet active_set_;
  ActiveSet trial_;
  std::vector<Reversal> reversals_;
  ActiveSet at_yield_;  ///< The zones at yield, once back at a reversal.
  bool is_back_at_reversal_ = false;
  FlowRates rates_;
  FlowRates trial_rates_;
  Segmentation probed_;
  Segmentation at_bonding_;

  Level level_;
  double since_reversal_ = 0;  ///< How far the load factor has gone since it turned; signed.
  std::array<double, 2> safe_factors_{};  ///< A range known to be short of collapse.
  bool can_flow_ = false;
  bool solved_ = false;
  bool preloaded_ = false;
  bool by_shooting_ = false;
  double largest_step_error_ = 0;
  bool residual_wanted_ = false;
  double residual_ = 0;
  std::int64_t load_steps_ = 0;
  std::int64_t earlier_iterations_ = 0;
};

}  // namespace ductilis::bonded
