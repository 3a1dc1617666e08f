# Vector spaces of cochains.  They compute their dimension and their basis when asked.

DeclareSynonym( "IsLieCochainSpace", _LSAC.IsCochainCollection and IsVectorSpace );

DeclareGlobalFunction( "LieCochains" );
DeclareGlobalFunction( "LieCocycles" );
DeclareGlobalFunction( "LieCoboundaries" );
DeclareGlobalFunction( "LieCohomology" );
