# What homomorphisms of algebras and of modules induce.

DeclareGlobalFunction( "LieInducedCochain" );
DeclareGlobalFunction( "LieInducedMap" );
DeclareGlobalFunction( "LieRestriction" );
