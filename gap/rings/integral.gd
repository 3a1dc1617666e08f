DeclareGlobalFunction( "LieIntegralHomology" );
DeclareGlobalFunction( "LieIntegralCohomology" );
