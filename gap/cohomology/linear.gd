# Groebner bases of linear forms, given as row vectors or as polynomials.

DeclareGlobalFunction( "LinearGroebnerBasis" );
DeclareGlobalFunction( "LinearNormalForm" );
DeclareGlobalFunction( "LinearElimination" );
DeclareGlobalFunction( "LinearSolutionBasis" );
DeclareGlobalFunction( "LinearQuotientBasis" );
