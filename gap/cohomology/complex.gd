# A complex: g, V and options, checked once.

DeclareCategory( "IsLieCochainComplex", IsComponentObjectRep );

DeclareGlobalFunction( "LieCochainComplex" );
