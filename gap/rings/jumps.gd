DeclareGlobalFunction( "LieCohomologyJumps" );
