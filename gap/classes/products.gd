# Cup products of cochains.

DeclareGlobalFunction( "LieCupProduct" );
