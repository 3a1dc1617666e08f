// The stage in which each task lists and solves one slab.
#pragma once

#include "complexes/slabs.h"
#include "runs/schedule.h"

namespace lsac {

// The results of solve(the complex of a slab, its orbits), whose own stages are not supervised.
template <class Result>
std::vector<Result> solve_slabs(
    const Slabs& slabs, DegreeRange wanted, const Description& describe,
    const std::function<Result(SplitComplex&, const std::vector<Orbit>&)>& solve) {
  Work work(slabs.blocks(), wanted, [&](Writer& writer) {
    put(writer, std::string("slabs"));
    describe(writer);
    put_weights(writer, slabs.splitting().weights);
    // The hash decides which slab counts an orbit.
    put(writer, slabs.maps(), Random::hash(std::array<Word, 2>{1, 2}));
  });
  work.noun = "slabs";
  work.least_bytes_per_cell = 0;
  work.add_all(wanted);
  return solve_tasks<Result>(work, [&]() -> Solver<Result> {
    return [&](Index slab) {
      SplitComplex complex = slabs.open(slab);
      return solve(complex, slabs.orbits(complex));
    };
  });
}

}  // namespace lsac
