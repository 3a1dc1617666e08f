DeclareGlobalFunction( "LieBettiNumbersJob" );
DeclareGlobalFunction( "LieBasisJob" );
