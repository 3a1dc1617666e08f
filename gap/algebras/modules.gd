DeclareAttribute( "LieActionTable", IsBasis );

DeclareGlobalFunction( "LieModuleByMatrices" );
DeclareGlobalFunction( "LieTrivialModule" );
DeclareGlobalFunction( "LieAdjointModule" );
DeclareGlobalFunction( "LieNaturalModule" );
