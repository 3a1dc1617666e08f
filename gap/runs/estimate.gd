DeclareGlobalFunction( "LieCostEstimate" );
