# Cohomology as a sum of irreducible modules of a reductive algebra.

DeclareGlobalFunction( "LieHighestWeights" );
