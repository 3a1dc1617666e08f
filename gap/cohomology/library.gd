# Exchange with the type Cochain of GAP's library.

DeclareGlobalFunction( "LibraryCochain" );
