DeclareGlobalFunction( "LieSuperalgebraByMatrices" );
