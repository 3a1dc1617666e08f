# Cochains as multilinear maps.

DeclareGlobalFunction( "LieCochainValue" );
