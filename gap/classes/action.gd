# The action of an algebra that normalises g.

DeclareGlobalFunction( "LieCochainAction" );
DeclareGlobalFunction( "LieCohomologyModule" );
