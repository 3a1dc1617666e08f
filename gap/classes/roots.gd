# Simple roots of a split reductive Lie algebra.

DeclareGlobalFunction( "LieRootData" );
