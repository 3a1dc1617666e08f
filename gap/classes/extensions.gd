# Extensions from 2-cocycles, and derivations from 1-cocycles.

DeclareGlobalFunction( "LieExtensionByClass" );
DeclareAttribute( "LieExtensionProjection", IsFLMLOR );

DeclareGlobalFunction( "LieDerivationByClass" );
DeclareGlobalFunction( "LieOuterDerivations" );
