DeclareGlobalFunction( "LieAlgebraByName" );
