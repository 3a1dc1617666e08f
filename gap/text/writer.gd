DeclareGlobalFunction( "LieAlgebraText" );
DeclareOperation( "LieLaTeX", [ IsObject ] );
