DeclareGlobalFunction( "LieAlgebraByText" );
DeclareGlobalFunction( "ReadLieAlgebra" );
