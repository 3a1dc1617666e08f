# The Nijenhuis-Richardson bracket, and formal deformations.

DeclareGlobalFunction( "LieNijenhuisRichardsonBracket" );
DeclareGlobalFunction( "LieObstruction" );
DeclareGlobalFunction( "LieDeformation" );
DeclareGlobalFunction( "LieDeformedAlgebra" );
