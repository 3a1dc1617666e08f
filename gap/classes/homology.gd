# Chains and homology.

DeclareGlobalFunction( "LieChainComplex" );
DeclareGlobalFunction( "LieHomology" );
