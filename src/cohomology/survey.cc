#include "cohomology/survey.h"

#include <memory>

#include "cohomology/schedule.h"

namespace lsac {
namespace {

void add(Dimensions& sum, const Dimensions& part, std::uint64_t copies) {
  sum.cochains += copies * part.cochains;
  sum.coboundaries += copies * part.coboundaries;
  sum.cohomology += copies * part.cohomology;
}

void record(const SplitComplex& complex, const Orbit& orbit, const RankChain& chain,
            Survey& survey) {
  const DegreeRange wanted = complex.wanted;
  const DegreeRange extent = complex.blocks.extent(orbit.block);
  const Word* weight = complex.blocks.weight(orbit.block);
  std::vector<Dimensions>& sums =
      survey[{complex.blocks.weights().homogeneity(weight), complex.splitting.is_odd(weight)}];
  sums.resize(wanted.highest - wanted.lowest + 1);
  for (Index degree = std::max(wanted.lowest, extent.lowest); degree <= extent.highest; ++degree) {
    add(sums[degree - wanted.lowest], chain.dimensions(degree), orbit.size);
    if (orbit.dual == Orbit::Dual::kAnother) {
      add(sums[wanted.highest - degree], chain.dimensions(degree), orbit.size);
    }
  }
}

}  // namespace

Survey survey(const RankProblem& problem, const SplitComplex& complex, const Settings& settings,
              std::optional<Index> self_dual) {
  const std::vector<Orbit> orbits =
      orbits_of(complex.blocks,
                orbit_leaders(complex, problem.pattern, problem.signed_constants, settings.grading),
                self_dual);
  std::vector<double> sizes;
  sizes.reserve(orbits.size());
  for (const Orbit& orbit : orbits) {
    sizes.push_back(complex.blocks.size(orbit.block));
  }
  const auto make_solver = [&]() -> ChunkSolver<Survey> {
    auto chain = std::make_shared<RankChain>(problem, complex);
    return [&, chain](std::span<const Index> chunk) {
      Survey part;
      for (const Index task : chunk) {
        const Orbit& orbit = orbits[task];
        chain->solve(orbit.block, settings.proof,
                     orbit.dual == Orbit::Dual::kItself ? self_dual : std::nullopt);
        record(complex, orbit, *chain, part);
      }
      return part;
    };
  };
  Survey total;
  for (const Survey& part : solve_chunks<Survey>(make_chunks(sizes), make_solver)) {
    for (const auto& [key, dimensions] : part) {
      std::vector<Dimensions>& sums = total[key];
      sums.resize(dimensions.size());
      for (std::size_t at = 0; at < sums.size(); ++at) {
        add(sums[at], dimensions[at], 1);
      }
    }
  }
  return total;
}

}  // namespace lsac
