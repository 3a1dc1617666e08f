DeclareGlobalFunction( "LieSuperalgebraByStructureConstants" );
