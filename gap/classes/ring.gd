# The ring of cohomology with trivial coefficients.

DeclareGlobalFunction( "LieCupProductTable" );
DeclareGlobalFunction( "LieCohomologyGenerators" );
DeclareGlobalFunction( "LieMasseyProduct" );
