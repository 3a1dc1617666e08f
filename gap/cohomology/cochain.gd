# Cochains: sparse vectors that know their complex and their degree.

DeclareCategory( "IsLieCochain", IsVector );
_LSAC.IsCochainCollection := CategoryCollections( IsLieCochain );

DeclareGlobalFunction( "LieCochain" );
DeclareGlobalFunction( "LieCochainTerms" );
DeclareGlobalFunction( "LieCochainVector" );
DeclareGlobalFunction( "LieCochainDegree" );
DeclareGlobalFunction( "LieDifferential" );
DeclareGlobalFunction( "LiePrimitive" );
