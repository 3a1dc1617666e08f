# Dimensions, classes, and the dense results of the paper.

DeclareGlobalFunction( "LSAC" );
DeclareGlobalFunction( "LieBettiNumbers" );
DeclareGlobalFunction( "LieCohomologyTable" );
DeclareGlobalFunction( "LieClassCoefficients" );
DeclareGlobalFunction( "LieCocycleEquations" );
DeclareGlobalFunction( "LieCoboundaryEquations" );
DeclareGlobalFunction( "LieDifferentialMatrix" );
